#include "fleet/roll.h"

#include "base/folder.h"
#include "base/text.h"
#include "input/read.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

enum { USUAL_BATCH = 8192 };

/* What editors, spreadsheets and file managers leave beside a person's files. */
static bool is_litter(const char *name)
{
    return name[0] == '.' || text_starts(name, "~$") || text_ends(name, "~") ||
           strcasecmp(name, "Thumbs.db") == 0 || strcasecmp(name, "desktop.ini") == 0;
}

static const char *roll_path(const struct roll *roll, struct arena *arena, const char *name)
{
    return folder_path(arena, roll->folder, name);
}

static bool exists(const char *path)
{
    struct stat status;
    return lstat(path, &status) == 0;
}

/* This run's reports, or an earlier run's. */
static bool is_output(const struct roll *roll, const struct dirent *entry)
{
    if (entry->d_type == DT_REG)
        return false;
    struct arena arena = {0};
    const char *path = roll_path(roll, &arena, entry->d_name);
    const bool output = (roll->output && file_same(path, roll->output)) ||
                        (exists(folder_path(&arena, path, "summary.json")) &&
                         exists(folder_path(&arena, path, "summary.csv")));
    arena_release(&arena);
    return output;
}

/* Sorts the batch, and gives back the memory of the names that do not fit in it. */
static void trim(struct roll *roll)
{
    strings_sort(&roll->batch);
    if (roll->batch.count <= roll->batch_size)
        return;
    struct arena arena = {0};
    struct strings kept = {NEW_ARRAY(&arena, const char *, 2 * roll->batch_size), 0,
                           2 * roll->batch_size};
    for (; kept.count < roll->batch_size; kept.count++)
        kept.items[kept.count] = arena_text(&arena, roll->batch.items[kept.count]);
    arena_release(&roll->arena);
    roll->arena = arena;
    roll->batch = kept;
    roll->more = true;
}

static bool cannot_list(const char *path, int error, struct problems *problems)
{
    return fail(problems, IN_FILE(path),
                error == ENOTDIR
                    ? "name the folder that holds the ships; 'keelmark check' takes one"
                    : "check the name, and that you may read the folder",
                "cannot read the folder: %s", strerror(error));
}

/* NULL at the end, where errno is 0 unless the reading failed. */
static const struct dirent *next_entry(DIR *folder)
{
    for (;;) {
        errno = 0;
        const struct dirent *entry = readdir(folder);
        if (!entry || !is_litter(entry->d_name))
            return entry;
    }
}

/* Takes the first names that come after `last`. With none, it also counts the ships. */
static bool read_batch(struct roll *roll, const char *last, struct problems *problems)
{
    arena_release(&roll->arena);
    roll->batch = (struct strings){0};
    roll->next = 0;
    roll->more = false;
    DIR *folder = opendir(roll->folder);
    if (!folder)
        return cannot_list(roll->folder, errno, problems);
    for (const struct dirent *entry; (entry = next_entry(folder));) {
        const char *name = entry->d_name;
        const bool beyond = roll->more && strcmp(name, roll->batch.items[roll->batch_size - 1]) > 0;
        if ((last && (beyond || strcmp(name, last) <= 0)) || is_output(roll, entry))
            continue;
        if (!last) {
            const size_t columns = text_columns(name);
            roll->widest = columns > roll->widest ? columns : roll->widest;
            roll->total++;
        }
        if (!beyond)
            *PUSH(&roll->arena, &roll->batch) = arena_text(&roll->arena, name);
        if (roll->batch.count == 2 * roll->batch_size)
            trim(roll);
    }
    const int error = errno;
    closedir(folder);
    trim(roll);
    return !error || cannot_list(roll->folder, error, problems);
}

bool roll_open(struct roll *roll, struct problems *problems)
{
    roll->batch_size = roll->batch_size ? roll->batch_size : USUAL_BATCH;
    return read_batch(roll, NULL, problems) &&
           (roll->total ||
            fail(problems, IN_FILE(roll->folder), "put a file or a subfolder there for each ship",
                 "the folder holds no ship"));
}

const char *roll_next(struct roll *roll, struct problems *problems)
{
    if (roll->next == roll->batch.count && roll->more) {
        struct buffer last = {0};
        buffer_text(&last, roll->batch.items[roll->next - 1]);
        if (!read_batch(roll, buffer_string(&last), problems)) {
            roll->batch.count = 0;
            roll->more = false;
        }
        buffer_release(&last);
    }
    return roll->next < roll->batch.count ? roll->batch.items[roll->next++] : NULL;
}

void roll_release(struct roll *roll)
{
    arena_release(&roll->arena);
}

/* Nobody is there to write to a pipe, so reading one would hold up the whole fleet. */
static bool read_plain(struct arena *arena, const char *path, struct sources *sources,
                       struct problems *problems)
{
    struct stat status;
    if (stat(path, &status) == 0 && !S_ISREG(status.st_mode))
        return fail(problems, IN_FILE(path),
                    "keep a ship's tables in plain files, at most one folder deep", "this is %s",
                    S_ISDIR(status.st_mode) ? "a folder within a ship's folder"
                                            : "not a plain file");
    return file_read(arena, path, SUBMISSION_FILE_LIMIT, PUSH(arena, sources), problems);
}

/* A ship's folder may hold her drawings and earlier reports too. */
static bool is_pdf(const char *name)
{
    const char *ending = strrchr(name, '.');
    return ending && strcasecmp(ending, ".pdf") == 0;
}

bool roll_sources(const struct roll *roll, struct arena *arena, const char *name,
                  struct sources *sources, struct problems *problems)
{
    const char *path = roll_path(roll, arena, name);
    if (!folder_exists(path))
        return read_plain(arena, path, sources, problems);
    DIR *folder = opendir(path);
    if (!folder)
        return cannot_list(path, errno, problems);
    struct strings paths = {0};
    for (const struct dirent *entry; (entry = next_entry(folder));)
        if (!is_pdf(entry->d_name))
            *PUSH(arena, &paths) = folder_path(arena, path, entry->d_name);
    const int error = errno;
    closedir(folder);
    if (error)
        return cannot_list(path, error, problems);
    strings_sort(&paths);
    bool read = true;
    for (size_t i = 0; i < paths.count; i++)
        read &= read_plain(arena, paths.items[i], sources, problems);
    return read && (paths.count || fail(problems, IN_FILE(path),
                                        "put the ship's tables there, or move the folder away",
                                        "the ship's folder holds no table"));
}

/* Of the names that share a stem, the one whose ending comes first here keeps it. */
static const char *const ENDINGS[] = {".csv", "", ".CSV", ".tsv", ".TSV", ".txt", ".TXT"};

static bool is_claimed(const struct roll *roll, struct arena *arena, const char *stem,
                       size_t endings)
{
    for (size_t i = 0; i < endings; i++)
        if (exists(roll_path(roll, arena, arena_format(arena, "%s%s", stem, ENDINGS[i]))))
            return true;
    return false;
}

const char *roll_stem(const struct roll *roll, struct arena *arena, const char *name)
{
    const char *ending = strrchr(name, '.');
    if (!ending || text_index(ending, ENDINGS, COUNT_OF(ENDINGS)) < 0)
        ending = name + strlen(name);
    const char *stem = arena_span(arena, name, (size_t)(ending - name));
    size_t rivals = (size_t)text_index(ending, ENDINGS, COUNT_OF(ENDINGS));
    for (unsigned copy = 2; is_claimed(roll, arena, stem, rivals); copy++) {
        stem = arena_format(arena, "%s (%u)", name, copy);
        rivals = COUNT_OF(ENDINGS);
    }
    return stem;
}
