/* A cell's text as the value of a field. */
#ifndef KEELMARK_INPUT_VALUE_H
#define KEELMARK_INPUT_VALUE_H

#include "input/reader.h"

struct cell {
    const char *text;
    struct origin origin;
    struct unit unit;           /* that its heading gives */
    struct decimal_marks marks; /* of its file */
};

struct cell cell_at(const struct table *table, size_t record, size_t column);

enum outcome { VALUE_READ, VALUE_ABSENT, VALUE_REFUSED };

/* Refuses text that is not of the field's kind, and a number that cannot be true. */
enum outcome value_parse(struct reader *reader, const struct field *field, struct cell cell,
                         struct value *value);
/* Parses the cell into `values`, and refuses a second, different value. */
void value_put(struct reader *reader, struct values *values, const struct field *field,
               struct cell cell);
void value_keep(struct reader *reader, struct values *values, struct value value);
/* Refuses a number outside the field's bounds. `text` is how it was written. */
bool value_possible(struct reader *reader, const struct value *value, const char *text);

struct heel {
    double angle; /* below zero to port */
    bool to_port; /* so marked by a letter */
};

enum outcome value_heel(struct reader *reader, struct cell cell, struct heel *heel);
/* Refuses a column whose unit does not suit the field: once, rather than at each cell. */
bool value_unit_fits(struct reader *reader, const struct field *field, const struct unit *unit,
                     struct origin origin);

#endif
