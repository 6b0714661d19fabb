/* The shipyard's approval package, as named files in memory. */
#ifndef KEELMARK_PACKAGE_PACKAGE_H
#define KEELMARK_PACKAGE_PACKAGE_H

#include "press/press.h"

#define PACKAGE_SUMS "SHA256SUMS"
#define ENCLOSURE_LIMIT MEGABYTES(1024)

/* `item` may be NULL. */
struct enclosure enclosure_make(struct arena *arena, struct source source, const char *item);

/* Completes the result, and gives each file under its path in the folder, PACKAGE_SUMS last. They
 * live in `arena`, and refer to the order's inputs and enclosures. */
bool package_make(struct sources *files, struct arena *arena, json_t *result,
                  const struct order *order, struct assessor *assessor, struct problems *problems);

/* Adds a cell that a spreadsheet shows as text, whatever it starts with. NULL is an empty one. */
void csv_add_text(struct buffer *out, const char *text);
/* A row for each finding of a check's result. */
void findings_csv(struct buffer *out, const json_t *result);

#endif
