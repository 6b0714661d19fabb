/* Reads the rows that have no header: keys with their values, among titles and notes. */
#ifndef KEELMARK_INPUT_PAIRS_H
#define KEELMARK_INPUT_PAIRS_H

#include "input/value.h"

struct pair {
    const struct field *field; /* the vocabulary's, or that of PART_CONDITION */
    struct cell cell;
};

struct pairs {
    LIST_OF(struct pair);
};

/* Fills `pairs` from one row of a TABLE_NONE, and reports what it cannot use. `is_title` is for a
 * row that stands right above a header. */
void pairs_read(struct reader *reader, const struct table *table, const struct row *row,
                bool is_title, struct pairs *pairs);

/* Takes the input's KEY=VALUE settings, before any file is read. */
void pairs_read_settings(struct reader *reader);
/* Adds them to a ship's values. */
void pairs_apply_settings(struct reader *reader);

#endif
