/* Folders, and paths within them. */
#ifndef KEELMARK_BASE_FOLDER_H
#define KEELMARK_BASE_FOLDER_H

#include "base/problems.h"

bool folder_exists(const char *path);
/* Makes it, and those above it, where they do not exist. */
bool folder_make(const char *path, struct problems *problems);
const char *folder_path(struct arena *arena, const char *folder, const char *name);

#endif
