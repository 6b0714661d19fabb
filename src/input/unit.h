/* Units of measure, and the factors between them. */
#ifndef KEELMARK_INPUT_UNIT_H
#define KEELMARK_INPUT_UNIT_H

#include "input/lexicon.h"

/* A unit's folded name; empty where none was given. */
struct unit {
    char key[40];
};

/* Whether the words from `from` up to `to` name a unit, perhaps after "in". Sets `unit` if so. */
bool unit_in(struct unit *unit, struct lexicon lexicon, const struct folded *folded, size_t from,
             size_t to);
bool unit_parse(struct unit *unit, struct lexicon lexicon, const char *text);
/* Whatever the text is, taken as a unit's name. */
struct unit unit_named(const char *text);

#define UNIT_AMBIGUOUS (-1.0)

/* What to multiply by to get `wanted`, which is NULL for a bare number. 1 for no unit, 0 for one of
 * another kind, and UNIT_AMBIGUOUS for one such as "tons". */
double unit_factor(struct lexicon lexicon, const struct unit *unit, const char *wanted);

#endif
