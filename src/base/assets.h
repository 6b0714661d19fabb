/* Files built into the program: the shipped store, templates, fonts and example ships. */
#ifndef KEELMARK_BASE_ASSETS_H
#define KEELMARK_BASE_ASSETS_H

#include "base/buffer.h"

/* Named as in the source tree, such as "templates/en/report.md". A NUL follows the bytes. */
struct asset {
    const char *name;
    const char *start, *end;
};

/* Made by the build, sorted by name, and ended by an entry with no name. */
extern const struct asset assets[];

struct bytes asset_bytes(const struct asset *asset);
/* No data where there is no such asset. */
struct bytes asset_find(const char *name);

#endif
