/* A file written piece by piece, which gets its name only once it is whole. */
#ifndef KEELMARK_FLEET_DRAFT_H
#define KEELMARK_FLEET_DRAFT_H

#include "base/file.h"

/* Where the file system allows, a draft has no name at all, so that even a killed process leaves
 * nothing of it. Elsewhere it is a hidden file. A zeroed draft is closed, and takes no bytes. */
struct draft {
    const char *path; /* NULL when closed */
    int file;
    struct buffer hidden_path;
};

bool draft_open(struct draft *draft, const char *path, struct problems *problems);
bool draft_add(struct draft *draft, struct bytes bytes, struct problems *problems);
/* Puts it in place of whatever has its name, and closes it. */
bool draft_publish(struct draft *draft, struct problems *problems);
void draft_discard(struct draft *draft);
/* All three steps. */
bool draft_write(const char *path, struct bytes bytes, struct problems *problems);

#endif
