#define _GNU_SOURCE /* NOLINT: the C library's own name, for pipe2 */
#include "base/process.h"

#include "base/text.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { SILENCE_MILLISECONDS = 60 * 1000 };

/* A file with no name, which unlike a pipe can be searched and never fills. NULL on an error. */
static FILE *spool(struct bytes bytes)
{
    FILE *file = tmpfile();
    if (file && (fcntl(fileno(file), F_SETFD, FD_CLOEXEC) != 0 ||
                 (bytes.size && fwrite(bytes.data, 1, bytes.size, file) != bytes.size) ||
                 fflush(file) != 0 || lseek(fileno(file), 0, SEEK_SET) != 0)) {
        const int error = errno;
        fclose(file);
        errno = error;
        return NULL;
    }
    return file;
}

/* `streams` become its standard input, output and error. 0, or an errno value. */
static int start(pid_t *child, const char *const *arguments, const int streams[3])
{
    posix_spawn_file_actions_t actions;
    int error = posix_spawn_file_actions_init(&actions);
    if (error)
        return error;
    for (int i = 0; !error && i < 3; i++)
        error = posix_spawn_file_actions_adddup2(&actions, streams[i], i);
    if (!error)
        error =
            posix_spawnp(child, arguments[0], &actions, NULL, (char *const *)arguments, environ);
    posix_spawn_file_actions_destroy(&actions);
    return error;
}

/* 0, or an errno value: EFBIG past the limit, and ETIMEDOUT after a long silence. */
static int collect(int from, size_t limit, struct buffer *output)
{
    char piece[32 * 1024];
    while (output->size <= limit) {
        const int ready = poll(&(struct pollfd){from, POLLIN, 0}, 1, SILENCE_MILLISECONDS);
        if (ready == 0)
            return ETIMEDOUT;
        const ssize_t got = ready < 0 ? -1 : read(from, piece, sizeof piece);
        if (got == 0)
            return 0;
        if (got > 0)
            buffer_add(output, piece, (size_t)got);
        else if (errno != EINTR)
            return errno;
    }
    return EFBIG;
}

/* Sets `status` as waitpid does. 0, or an errno value. */
static int converse(const struct process *process, FILE *input, FILE *complaints,
                    struct buffer *output, int *status)
{
    /* Close-on-exec is set at once, so that another thread's child gets no copy. */
    int ends[2];
    if (pipe2(ends, O_CLOEXEC) != 0)
        return errno;
    pid_t child = 0;
    int error = start(&child, process->arguments,
                      (const int[]){fileno(input), ends[1], fileno(complaints)});
    close(ends[1]);
    if (!error) {
        error = collect(ends[0], process->limit, output);
        if (error)
            kill(child, SIGKILL);
        while (waitpid(child, status, 0) < 0 && errno == EINTR)
            continue;
    }
    close(ends[0]);
    return error;
}

static const char *first_line(struct arena *arena, FILE *file)
{
    char line[200] = "";
    return fseek(file, 0, SEEK_SET) == 0 && fgets(line, sizeof line, file)
               ? text_trimmed(arena, line, strlen(line))
               : "it gives no reason";
}

bool process_run(const struct process *process, struct arena *arena, struct bytes *output,
                 struct problems *problems)
{
    const char *program = process->arguments[0];
    const struct origin origin = IN_FILE(process->input.name);
    struct buffer printed = {0};
    FILE *input = spool(process->input.bytes),
         *complaints = input ? spool((struct bytes){0}) : NULL;
    int status = 0;
    const int error = complaints ? converse(process, input, complaints, &printed, &status) : errno;
    if (error == ENOENT && complaints)
        fail(problems, origin, arena_format(arena, "install the package %s", process->package),
             "the program '%s' is needed to read the file, and is not installed", program);
    else if (error == EFBIG)
        fail(problems, origin, "check that it is the right file",
             "the file holds more than the limit of %zu MB", process->limit >> 20);
    else if (error || !complaints)
        fail(problems, origin, "check the file, and that there is room for temporary files",
             "cannot run '%s': %s", program, strerror(error));
    else if (status)
        fail(problems, origin, "check that the file is whole, of the right kind and not locked",
             "'%s' cannot read the file: %s", program, first_line(arena, complaints));
    if (input)
        fclose(input);
    if (complaints)
        fclose(complaints);
    const size_t size = printed.size;
    *output = (struct bytes){buffer_finish(&printed, arena), size};
    return complaints && !error && !status;
}
