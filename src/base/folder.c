#include "base/folder.h"

#include "base/text.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

bool folder_exists(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

bool folder_make(const char *path, struct problems *problems)
{
    struct arena arena = {0};
    int error = 0;
    for (const char *end = path; *end && !error;) {
        end += strspn(end, "/");
        end += strcspn(end, "/");
        const char *part = arena_span(&arena, path, (size_t)(end - path));
        error = mkdir(part, 0777) == 0 ? 0 : errno;
        error = folder_exists(part) ? 0 : error;
    }
    arena_release(&arena);
    return !error || fail(problems, IN_FILE(path), "name a folder that you may write to",
                          "cannot make the folder: %s",
                          error == EEXIST ? "a file is in the way" : strerror(error));
}

const char *folder_path(struct arena *arena, const char *folder, const char *name)
{
    return arena_format(arena, "%s%s%s", folder, text_ends(folder, "/") ? "" : "/", name);
}
