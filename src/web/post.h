/* The named values of a request: its query, or the form that it posts. */
#ifndef KEELMARK_WEB_POST_H
#define KEELMARK_WEB_POST_H

#include "base/file.h"
#include "report/json.h"

/* A kept file travels in base 64, so a request has room for a third more than its files. */
enum { UPLOAD_MEGABYTES = 20, REQUEST_MEGABYTES = 32, POST_ITEM_LIMIT = 5000 };

struct post_item {
    const char *key;
    const char *file; /* the name of an upload, less any folder; else NULL */
    struct buffer value;
};

/* Ready for use when zeroed. */
struct post {
    struct arena arena;
    LIST_OF(struct post_item);
};

/* Starts an item, or with an `offset` continues the last. False where there are too many. */
bool post_add(struct post *post, const char *key, const char *file, size_t offset,
              struct bytes piece);
void post_release(struct post *post);

/* No data where it is absent or empty. */
struct bytes post_bytes(const struct post *post, const char *key);
/* Trimmed, printable and on one line. NULL where it is absent or empty. */
const char *post_text(const struct post *post, struct arena *arena, const char *key);
/* Those uploaded under `key`, after those that an earlier page kept under "kept.KEY". An upload
 * replaces a kept file of its name, and no two have the same name. */
struct sources post_files(const struct post *post, struct arena *arena, const char *key);
/* Each file's "name", "size" and "kept": the value that brings it back from the next page. */
json_t *post_keep(struct arena *arena, const struct sources *files);
/* "key=value&…", fit for an address. */
const char *post_query(const struct post *post, struct arena *arena);

/* With every byte but letters, digits and "-._" as %XX. */
const char *percent_encoded(struct arena *arena, const char *text);

#endif
