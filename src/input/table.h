/* A table that was found in a sheet, seen as records under a header whichever way it runs. */
#ifndef KEELMARK_INPUT_TABLE_H
#define KEELMARK_INPUT_TABLE_H

#include "input/sheet.h"

enum table_kind {
    TABLE_NONE,  /* rows with no header: keys and their values, titles and notes */
    TABLE_SHIPS, /* a register */
    TABLE_CONDITIONS,
    TABLE_LEVERS,
    TABLE_ZONES,
    TABLE_CROSS_CURVES,
};

struct column {
    struct heading heading;
    const char *text;
    const char *group;    /* what a second header row says above or below it, or "" */
    bool filled, numeric; /* whether any record has a cell, and a number, in it */
};

struct table {
    enum table_kind kind;
    bool across;    /* the header runs down the side, and each record is a column of the sheet */
    bool annotated; /* a key and its value, under a header that provides for notes beside them */
    const struct sheet *sheet;
    const struct row *rows;
    size_t count;
    const struct row *title; /* the row above, where that belongs to no table; else NULL */
    size_t titles;           /* how many such rows there are, up to that one */
    size_t key;              /* the sheet's column of heel angles, or of an `across` header */

    /* From table_prepare. Record 0 is the header, and data starts at `first`. */
    struct column *columns;
    size_t width, first, records;
    struct unit unit; /* of the levers, where a title or a heading over them all gives it */
};

struct tables {
    LIST_OF(struct table);
};

/* Reads the header, with its units row and any second row. False where the table would have more
 * cells than the limit. */
bool table_prepare(struct table *table, struct arena *arena, const struct names *names);

/* The unit of length that a text ends in, as "Levers (cm)" does; else none. */
struct unit table_unit_ending(const struct names *names, const char *text);

/* "" where there is none. */
const char *table_cell(const struct table *table, size_t record, size_t column);
struct origin table_origin(const struct table *table, size_t record, size_t column);
/* No cell of the record lies past this many columns. */
size_t table_length(const struct table *table, size_t record);

#define NO_COLUMN SIZE_MAX

/* The first column that is that part, with no angle in its heading. */
size_t table_find(const struct table *table, enum part part);
size_t table_find_field(const struct table *table, const char *name);

#endif
