/* What a key or a column's heading names: a field, its unit, and perhaps an angle. */
#ifndef KEELMARK_INPUT_HEADING_H
#define KEELMARK_INPUT_HEADING_H

#include "base/index.h"
#include "input/unit.h"
#include "input/vocabulary.h"

/* What tables are built of, beside the vocabulary's fields. The last five hold nothing to read. */
enum part {
    PART_CONDITION,
    PART_HEEL,
    PART_GZ,
    PART_KN,
    PART_ZONE_TOP,
    PART_ZONE_AREA,
    PART_ZONE_LEVER,
    PART_AMBIGUOUS, /* a symbol or a title that could be two fields */
    PART_ORDINAL,
    PART_KEY,
    PART_VALUE,
    PART_TOTAL,
    PART_ASIDE,
    PART_FIELD, /* one of the vocabulary's */
    PART_UNKNOWN,
};

extern const struct field PARTS[PART_FIELD];

/* All that a submission's names are looked up in. */
struct names {
    const struct vocabulary *vocabulary;
    struct lexicon lexicon;
    struct index fields; /* by folded name: the parts, then the vocabulary */
    struct index titles;
};

struct names names_make(struct arena *arena, const struct vocabulary *vocabulary);

/* The kind of table, which settles a symbol: "l" is a length or a lever. */
enum scope { SCOPE_SHIP, SCOPE_CONDITION, SCOPE_CURVE };

struct heading {
    enum part part;
    const struct field *field; /* NULL for PART_UNKNOWN */
    struct unit unit;
    double angle; /* in degrees, as in "GZ 30" or, with no field, in "30°"; else NAN */
};

struct heading heading_parse(const struct names *names, const char *text, enum scope scope);
bool heading_is(const struct heading *heading, const char *field);
/* Whether it names a column or a row that holds nothing to read. */
bool heading_is_idle(const struct heading *heading);

/* How many of the first words name `part`; 0 where none do. */
size_t names_prefix(const struct names *names, const struct folded *folded, enum part part);
/* The known spelling that is nearest to `text`, or NULL where none is like it. */
const char *names_nearest(const struct names *names, struct arena *arena, const char *text);

/* Whether a user's text would be taken for something else, here or by a spreadsheet. It is then
 * written after an apostrophe, which names_unguard takes off. */
bool names_need_guard(const struct names *names, const char *text);
const char *names_unguard(const struct names *names, const char *text);

#endif
