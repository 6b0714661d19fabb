/* A file's bytes as rows of cells. */
#ifndef KEELMARK_INPUT_SHEET_H
#define KEELMARK_INPUT_SHEET_H

#include "base/file.h"

/* Cells are trimmed, and empty ones at the end are dropped: an empty row has none. */
struct row {
    struct strings cells;
    struct origin origin;
};

struct sheet {
    LIST_OF(struct row);
};

/* Rows that start with '#' are notes, and are left out. */
bool sheet_read(struct sheet *sheet, struct arena *arena, const struct source *source,
                struct problems *problems);

/* "" past the row's end. */
const char *row_cell(const struct row *row, size_t column);
struct origin row_origin(const struct row *row, size_t column);

#endif
