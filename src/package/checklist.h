/* The documents that the rules ask for, and what a package still lacks. */
#ifndef KEELMARK_PACKAGE_CHECKLIST_H
#define KEELMARK_PACKAGE_CHECKLIST_H

#include "press/press.h"

/* Adds "package" to a check's result. docs/documents.md describes its keys. */
bool checklist_add(json_t *result, const struct order *order, const struct words *words,
                   struct problems *problems);

/* The name of a publication's checklist in the user's templates folder. */
const char *checklist_file_name(struct arena *arena, const char *rules);
/* No data where none is built in. */
struct source checklist_built_in(struct arena *arena, const char *rules);

#endif
