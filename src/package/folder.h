/* Writes a folder of files, all or not at all. */
#ifndef KEELMARK_PACKAGE_FOLDER_H
#define KEELMARK_PACKAGE_FOLDER_H

#include "base/file.h"

enum occupant {
    OCCUPANT_NONE,    /* nothing is there, or an empty folder */
    OCCUPANT_PACKAGE, /* a package, with no file that its SHA256SUMS does not vouch for */
    OCCUPANT_OTHER,
};

enum occupant folder_occupant(const char *path);
/* Fills a folder beside `path` and renames it. A file's name may have one folder before it. Only
 * with `replace` may `path` hold anything, and all of that is then removed. */
bool folder_write(const char *path, const struct sources *files, bool replace,
                  struct problems *problems);
/* Removes a folder and all in it, following no link. */
void folder_remove(const char *path);

#endif
