/* Tells a table by its first row. */
#ifndef KEELMARK_INPUT_HEADER_H
#define KEELMARK_INPUT_HEADER_H

#include "input/table.h"

/* The table that starts at that row of the sheet, as yet with that row alone. Its kind is
 * TABLE_NONE where the row is no header. */
struct table header_examine(const struct sheet *sheet, size_t place, const struct names *names);

/* The heading in a row's first cell, past any row number. Sets `column` to its place. */
struct heading header_label(const struct row *row, const struct names *names, size_t *column);

#endif
