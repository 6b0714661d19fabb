#define _GNU_SOURCE /* NOLINT: O_TMPFILE */
#include "fleet/draft.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* An open file is given a name through here. */
#define OPEN_FILES "/proc/self/fd"

static bool cannot_write(struct draft *draft, int error, struct problems *problems)
{
    fail(problems, IN_FILE(draft->path), "check that the folder has room and may be written to",
         "cannot write the file: %s", strerror(error));
    draft_discard(draft);
    return false;
}

static int folder_length(const struct draft *draft)
{
    return (int)(file_base_name(draft->path) - draft->path);
}

/* These two give 0, or an errno value. */
static int create_as(struct draft *draft, const char *path)
{
    draft->file = open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    return draft->file < 0 ? errno : 0;
}

static int link_as(struct draft *draft, const char *path)
{
    char own[64];
    snprintf(own, sizeof own, OPEN_FILES "/%d", draft->file);
    return linkat(AT_FDCWD, own, AT_FDCWD, path, AT_SYMLINK_FOLLOW) == 0 ? 0 : errno;
}

static int take_hidden_name(struct draft *draft, int (*take)(struct draft *, const char *))
{
    enum { ATTEMPTS = 10000 };
    int error = EEXIST;
    for (int attempt = 0; error == EEXIST && attempt < ATTEMPTS; attempt++) {
        buffer_clear(&draft->hidden_path);
        buffer_format(&draft->hidden_path, "%.*s.keelmark-%ld-%d.tmp", folder_length(draft),
                      draft->path, (long)getpid(), attempt);
        error = take(draft, draft->hidden_path.data);
    }
    if (error)
        buffer_clear(&draft->hidden_path);
    return error;
}

bool draft_open(struct draft *draft, const char *path, struct problems *problems)
{
    *draft = (struct draft){.path = path, .file = -1};
    struct buffer folder = {0};
    buffer_format(&folder, "%.*s.", folder_length(draft), path);
    if (access(OPEN_FILES, X_OK) == 0)
        draft->file = open(buffer_string(&folder), O_WRONLY | O_TMPFILE | O_CLOEXEC, 0666);
    buffer_release(&folder);
    const int error = draft->file < 0 ? take_hidden_name(draft, create_as) : 0;
    return !error || cannot_write(draft, error, problems);
}

bool draft_add(struct draft *draft, struct bytes bytes, struct problems *problems)
{
    for (size_t done = 0; draft->path && done < bytes.size;) {
        const ssize_t written = write(draft->file, bytes.data + done, bytes.size - done);
        if (written >= 0)
            done += (size_t)written;
        else if (errno != EINTR)
            return cannot_write(draft, errno, problems);
    }
    return true;
}

/* A link cannot replace a file, so that takes a hidden name and a renaming. */
static int put_in_place(struct draft *draft)
{
    struct stat old;
    if (lstat(draft->path, &old) == 0 && S_ISREG(old.st_mode))
        fchmod(draft->file, old.st_mode & 0777);
    if (!draft->hidden_path.size) {
        int error = link_as(draft, draft->path);
        if (error != EEXIST)
            return error;
        error = take_hidden_name(draft, link_as);
        if (error)
            return error;
    }
    const int file = draft->file;
    draft->file = -1;
    if (close(file) != 0 || rename(draft->hidden_path.data, draft->path) != 0)
        return errno;
    buffer_clear(&draft->hidden_path);
    return 0;
}

bool draft_publish(struct draft *draft, struct problems *problems)
{
    const int error = draft->path ? put_in_place(draft) : 0;
    if (error)
        return cannot_write(draft, error, problems);
    draft_discard(draft);
    return true;
}

void draft_discard(struct draft *draft)
{
    if (draft->path && draft->file >= 0)
        close(draft->file);
    if (draft->hidden_path.size)
        unlink(draft->hidden_path.data);
    buffer_release(&draft->hidden_path);
    *draft = (struct draft){0};
}

bool draft_write(const char *path, struct bytes bytes, struct problems *problems)
{
    struct draft draft;
    return draft_open(&draft, path, problems) && draft_add(&draft, bytes, problems) &&
           draft_publish(&draft, problems);
}
