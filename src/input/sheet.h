/* A file as rows of cells. */
#ifndef KEELMARK_INPUT_SHEET_H
#define KEELMARK_INPUT_SHEET_H

#include "input/heading.h"
#include "input/limits.h"
#include "input/numeral.h"

/* Never empty. Cells are cleaned, and empty ones at the end are dropped. */
struct row {
    const char **cells;
    unsigned count;
    unsigned width; /* with the empty cells at the end */
    unsigned line;
    bool after_gap; /* an empty row, or the start of the file, is above it */
    bool ragged;    /* short of cells in padded columns, with no telling which */
};

struct sheet {
    LIST_OF(struct row);
    const char *file;
    const char *guess; /* the code page, where the text depends on a guess at it */
    char separator;
    struct decimal_marks marks;
};

/* What a submission's files have taken so far of their limits. */
struct spent {
    size_t bytes, rows, cells;
    bool exceeded;
};

/* Notes, ruled lines and empty rows are left out. */
bool sheet_read(struct sheet *sheet, struct arena *arena, const struct source *source,
                const struct names *names, struct spent *spent, struct problems *problems);

/* Trimmed and composed (NFC), with plain spaces for all others and for control characters. */
const char *cell_clean(struct arena *arena, struct bytes bytes);

/* "" past the row's end. */
const char *row_cell(const struct row *row, size_t column);
/* The first cell from `column` on that is not empty; the row's count where there is none. */
size_t row_next(const struct row *row, size_t column);
/* How many cells are numbers. */
size_t row_numbers(const struct row *row);
/* Whether only one cell is not empty. */
bool row_is_single(const struct row *row);
struct origin sheet_origin(const struct sheet *sheet, const struct row *row, size_t column);

#endif
