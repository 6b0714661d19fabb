#include "base/file.h"

#include <errno.h>
#include <fcntl.h>
#include <nettle/base16.h>
#include <nettle/sha2.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* 0, or an errno value: EFBIG past the limit. */
static int read_all(int file, size_t limit, struct buffer *contents)
{
    struct stat status;
    const bool sized = fstat(file, &status) == 0 && S_ISREG(status.st_mode);
    if (sized && (size_t)status.st_size > limit)
        return EFBIG;
    buffer_reserve(contents, sized ? (size_t)status.st_size : 0);
    char piece[32 * 1024];
    while (contents->size <= limit) {
        const ssize_t got = read(file, piece, sizeof piece);
        if (got == 0)
            return 0;
        if (got > 0)
            buffer_add(contents, piece, (size_t)got);
        else if (errno != EINTR)
            return errno;
    }
    return EFBIG;
}

bool file_read(struct arena *arena, const char *path, size_t limit, struct source *source,
               struct problems *problems)
{
    const bool piped = strcmp(path, "-") == 0;
    const char *name = piped ? "standard input" : path;
    const int file = piped ? STDIN_FILENO : open(path, O_RDONLY | O_CLOEXEC);
    struct buffer contents = {0};
    const int error = file < 0 ? errno : read_all(file, limit, &contents);
    if (file >= 0 && !piped)
        close(file);
    if (!error) {
        const size_t size = contents.size;
        *source = (struct source){arena_text(arena, name), {buffer_finish(&contents, arena), size}};
        return true;
    }
    buffer_release(&contents);
    if (error == EFBIG)
        return fail(problems, IN_FILE(name), "check that it is the right file, or split it",
                    "the file is larger than the limit of %zu MB", limit >> 20);
    return fail(problems, IN_FILE(name), "check the name, and that you may read the file",
                "cannot read the file: %s", strerror(error));
}

/* Writes and closes. 0, or an errno value. */
static int write_all(int file, struct bytes bytes)
{
    int error = 0;
    for (size_t done = 0; done < bytes.size && !error;) {
        const ssize_t written = write(file, bytes.data + done, bytes.size - done);
        if (written >= 0)
            done += (size_t)written;
        else if (errno != EINTR)
            error = errno;
    }
    return close(file) != 0 && !error ? errno : error;
}

/* `old` is the file being replaced, whose permissions are kept, or NULL. */
static int replace(const char *path, const struct stat *old, struct bytes bytes)
{
    enum { ATTEMPTS = 1000 };
    struct buffer draft = {0};
    int file = -1, error = EEXIST;
    for (int attempt = 0; error == EEXIST && attempt < ATTEMPTS; attempt++) {
        buffer_clear(&draft);
        buffer_format(&draft, "%.*s.keelmark-%ld-%d.tmp", (int)(file_base_name(path) - path), path,
                      (long)getpid(), attempt);
        file = open(draft.data, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC,
                    old ? old->st_mode & 0777 : 0666);
        error = file < 0 ? errno : 0;
    }
    if (file >= 0) {
        error = write_all(file, bytes);
        if (!error && rename(draft.data, path) != 0)
            error = errno;
        if (error)
            unlink(draft.data);
    }
    buffer_release(&draft);
    return error;
}

bool file_write(const char *path, struct bytes bytes, struct problems *problems)
{
    struct stat old;
    int error = 0;
    if (stat(path, &old) != 0) {
        error = replace(path, NULL, bytes);
    } else if (S_ISREG(old.st_mode)) {
        char *real = realpath(path, NULL);
        error = real ? replace(real, &old, bytes) : errno;
        free(real);
    } else {
        const int file = open(path, O_WRONLY | O_CLOEXEC);
        error = file < 0 ? errno : write_all(file, bytes);
    }
    return !error || fail(problems, IN_FILE(path),
                          "name a file in a folder that exists, has room and may be written to",
                          "cannot write the file: %s", strerror(error));
}

bool file_same(const char *a, const char *b)
{
    struct stat first, second;
    return stat(a, &first) == 0 && stat(b, &second) == 0 && first.st_dev == second.st_dev &&
           first.st_ino == second.st_ino;
}

const char *file_base_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

const char *bytes_digest(struct arena *arena, struct bytes bytes)
{
    struct sha256_ctx context;
    uint8_t digest[SHA256_DIGEST_SIZE];
    sha256_init(&context);
    if (bytes.size)
        sha256_update(&context, bytes.size, (const uint8_t *)bytes.data);
    sha256_digest(&context, sizeof digest, digest);
    char *text = NEW_ARRAY(arena, char, BASE16_ENCODE_LENGTH(sizeof digest) + 1);
    base16_encode_update(text, sizeof digest, digest);
    return text;
}
