/* A blank submission that explains itself. */
#ifndef KEELMARK_INPUT_BLANK_H
#define KEELMARK_INPUT_BLANK_H

#include "base/words.h"
#include "input/vocabulary.h"

/* A loading condition that the rules prescribe. */
struct blank_condition {
    const char *role, *title;
};

struct blank_conditions {
    LIST_OF(struct blank_condition);
};

/* CSV with a note on each value that a ship of this type may give, and a row a condition. */
void blank_write(struct buffer *csv, const char *type, const struct blank_conditions *conditions,
                 const struct vocabulary *vocabulary, const struct words *words);

#endif
