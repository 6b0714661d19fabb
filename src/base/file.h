/* Whole files: read within a limit, written all or not at all. */
#ifndef KEELMARK_BASE_FILE_H
#define KEELMARK_BASE_FILE_H

#include "base/buffer.h"
#include "base/problems.h"

#define MEGABYTES(count) ((size_t)(count) << 20)

/* A file's contents, under the name that messages and documents give it. */
struct source {
    const char *name;
    struct bytes bytes;
};

struct sources {
    LIST_OF(struct source);
};

/* Reads `path`, or standard input for "-". The bytes are followed by a NUL. */
bool file_read(struct arena *arena, const char *path, size_t limit, struct source *source,
               struct problems *problems);
/* Writes beside `path` and renames, so that a reader sees the old file or the new one.
 * A device or a pipe is written directly, and a symbolic link is followed. */
bool file_write(const char *path, struct bytes bytes, struct problems *problems);
/* Whether two paths name one existing file. */
bool file_same(const char *a, const char *b);
/* The part of a path after its last slash. */
const char *file_base_name(const char *path);

/* SHA-256, in hexadecimal. */
const char *bytes_digest(struct arena *arena, struct bytes bytes);

#endif
