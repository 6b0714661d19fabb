/* Reads each kind of table into the submission that is being built. */
#ifndef KEELMARK_INPUT_TABLES_H
#define KEELMARK_INPUT_TABLES_H

#include "input/value.h"

/* conditions.c */
/* Whether the table gives conditions their values, and not only their levers. */
bool conditions_are_listed_in(const struct table *table);
/* Whether it is one row of levers, under angles, that names no condition. */
bool conditions_lack_name(const struct table *table);
/* `unnamed` is the condition for such a row. */
void conditions_read(struct reader *reader, const struct table *table, size_t unnamed);
/* Reads a table of ship keys with one row. */
void ship_row_read(struct reader *reader, const struct table *table, size_t record);
/* Reports the columns of such a table that cannot be used. False where the rows cannot be. */
bool ship_columns_check(struct reader *reader, const struct table *table);

/* levers.c */
/* Whether the table has a curve that it gives to no condition. */
bool levers_lack_name(struct reader *reader, const struct table *table);
void levers_read(struct reader *reader, const struct table *table, size_t unnamed);

/* zones.c */
void zones_read(struct reader *reader, const struct table *table);

/* cross_curves.c */
void cross_curves_read(struct reader *reader, const struct table *table);
/* Once all is read: sorts them, and refuses those that are not all at the same heels. */
void cross_curves_finish(struct reader *reader);

#endif
