#include "package/folder.h"

#include "base/text.h"
#include "package/package.h"

#include <dirent.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static bool is_folder(const char *path)
{
    struct stat status;
    return lstat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

/* False where the folder cannot be read. */
static bool list_folder(struct strings *names, struct arena *arena, const char *path)
{
    DIR *folder = opendir(path);
    if (!folder)
        return false;
    for (const struct dirent *entry; (entry = readdir(folder));)
        if (!text_equal(entry->d_name, ".") && !text_equal(entry->d_name, ".."))
            *PUSH(arena, names) = arena_text(arena, entry->d_name);
    closedir(folder);
    return true;
}

void folder_remove(const char *path)
{
    struct arena arena = {0};
    struct strings names = {0};
    if (is_folder(path))
        list_folder(&names, &arena, path);
    for (size_t i = 0; i < names.count; i++)
        folder_remove(arena_format(&arena, "%s/%s", path, names.items[i]));
    remove(path);
    arena_release(&arena);
}

/* Whether each file under ROOT/INNER is as `sums` lists it. `inner` is "" or ends in a slash. */
static bool is_vouched_for(struct arena *arena, const char *root, const char *inner,
                           const char *sums)
{
    struct strings names = {0};
    bool vouched = list_folder(&names, arena, arena_format(arena, "%s/%s", root, inner));
    for (size_t i = 0; vouched && i < names.count; i++) {
        const char *name = arena_format(arena, "%s%s", inner, names.items[i]),
                   *path = arena_format(arena, "%s/%s", root, name);
        struct problems scratch = {0};
        struct source file;
        struct stat status;
        if (is_folder(path))
            vouched = is_vouched_for(arena, root, arena_format(arena, "%s/", name), sums);
        else if (!text_equal(name, PACKAGE_SUMS))
            vouched = lstat(path, &status) == 0 && S_ISREG(status.st_mode) &&
                      file_read(&scratch.arena, path, ENCLOSURE_LIMIT, &file, &scratch) &&
                      strstr(sums, arena_format(arena, "%s  %s\n", bytes_digest(arena, file.bytes),
                                                name));
        problems_release(&scratch);
    }
    return vouched;
}

enum occupant folder_occupant(const char *path)
{
    struct problems scratch = {0};
    struct arena *arena = &scratch.arena;
    struct strings names = {0};
    struct source sums;
    struct stat status;
    enum occupant occupant = OCCUPANT_OTHER;
    if (lstat(path, &status) != 0 || (list_folder(&names, arena, path) && !names.count))
        occupant = OCCUPANT_NONE;
    else if (strings_index(&names, PACKAGE_SUMS) >= 0 &&
             strings_index(&names, "findings.json") >= 0 &&
             file_read(arena, arena_format(arena, "%s/" PACKAGE_SUMS, path), MEGABYTES(1), &sums,
                       &scratch) &&
             is_vouched_for(arena, path, "", sums.bytes.data))
        occupant = OCCUPANT_PACKAGE;
    problems_release(&scratch);
    return occupant;
}

/* Where `path` leads, with no slash at its end. */
static const char *resolved(struct arena *arena, const char *path)
{
    char *real = realpath(path, NULL), *copy = arena_text(arena, real ? real : path);
    free(real);
    for (size_t length = strlen(copy); length > 1 && copy[length - 1] == '/'; length--)
        copy[length - 1] = '\0';
    return copy;
}

/* 0, or an errno value. */
static int fill(struct arena *arena, const char *draft, const struct sources *files)
{
    int error = mkdir(draft, 0777) == 0 ? 0 : errno;
    for (size_t i = 0; !error && i < files->count; i++) {
        const struct source *file = &files->items[i];
        const int inner = (int)(file_base_name(file->name) - file->name);
        if (inner && mkdir(arena_format(arena, "%s/%.*s", draft, inner, file->name), 0777) != 0 &&
            errno != EEXIST)
            return errno;
        FILE *out = fopen(arena_format(arena, "%s/%s", draft, file->name), "wbx");
        if (!out)
            return errno;
        if (file->bytes.size &&
            fwrite(file->bytes.data, 1, file->bytes.size, out) != file->bytes.size)
            error = errno;
        if (fclose(out) != 0 && !error)
            error = errno;
    }
    return error;
}

/* 0, or an errno value. What was at `path` goes back if the new folder cannot take its place. */
static int install(const char *draft, const char *path, const char *aside)
{
    if (aside && rename(path, aside) != 0)
        return errno;
    if (rename(draft, path) == 0)
        return 0;
    const int error = errno;
    if (aside)
        rename(aside, path);
    return error;
}

bool folder_write(const char *path, const struct sources *files, bool replace,
                  struct problems *problems)
{
    struct arena arena = {0};
    const char *target = resolved(&arena, path);
    char *yard = arena_format(&arena, "%.*s.keelmark-XXXXXX",
                              (int)(file_base_name(target) - target), target);
    int error = mkdtemp(yard) ? 0 : errno;
    if (!error) {
        const char *draft = arena_format(&arena, "%s/new", yard),
                   *aside = replace ? arena_format(&arena, "%s/old", yard) : NULL;
        error = fill(&arena, draft, files);
        error = error ? error : install(draft, target, aside);
        if (!error || !aside || !is_folder(aside))
            folder_remove(yard);
    }
    arena_release(&arena);
    return !error ||
           fail(problems, IN_FILE(path),
                "name a new folder inside one that exists, has room and may be written to",
                "cannot write the folder: %s", strerror(error));
}
