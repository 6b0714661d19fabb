/* Reads each kind of table into the submission that is being built. */
#ifndef KEELMARK_INPUT_TABLES_H
#define KEELMARK_INPUT_TABLES_H

#include "input/read.h"
#include "input/sheet.h"

struct reader {
    struct arena *arena;
    struct submission *submission;
    const struct words *words;
    struct problems *problems;
    bool conditions_listed; /* a conditions table names every condition there is */
};

/* Rows between empty ones. The first is the header, except in the ship table. */
struct table {
    const struct row *rows;
    size_t count;
};

/* In the order in which they are read: later kinds refer to the conditions. */
enum table_kind {
    TABLE_SHIP,
    TABLE_CONDITIONS,
    TABLE_LEVERS_BY_COLUMN,
    TABLE_LEVERS_BY_ROW,
    TABLE_ZONES,
    TABLE_CROSS_CURVES,
    TABLE_UNKNOWN,
};

enum table_kind table_kind(const struct reader *reader, struct table table);
void table_read(struct reader *reader, struct table table, enum table_kind kind);

#endif
