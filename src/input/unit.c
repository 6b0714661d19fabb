#include "input/unit.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static struct unit unit_of(struct bytes key)
{
    struct unit unit = {0};
    memcpy(unit.key, key.data, key.size < sizeof unit.key ? key.size : 0);
    return unit;
}

bool unit_in(struct unit *unit, struct lexicon lexicon, const struct folded *folded, size_t from,
             size_t to)
{
    const struct bytes key = folded_part(folded, from, to);
    if (key.size < sizeof unit->key && lexicon_find(lexicon, key, "unit.").key.data) {
        *unit = unit_of(key);
        return true;
    }
    return to > from + 1 && lexicon_says(lexicon, folded_part(folded, from, from + 1), "filler") &&
           unit_in(unit, lexicon, folded, from + 1, to);
}

bool unit_parse(struct unit *unit, struct lexicon lexicon, const char *text)
{
    struct folded folded;
    fold(&folded, text);
    return *text != '\'' && unit_in(unit, lexicon, &folded, 0, folded.count);
}

struct unit unit_named(const char *text)
{
    struct folded folded;
    fold(&folded, text);
    return unit_of(folded_whole(&folded));
}

/* Of the kinds that have this unit, the one that is measured in it, else the first. */
static struct entry home_of(struct lexicon lexicon, struct bytes key)
{
    const struct entry first = lexicon_find(lexicon, key, "unit.");
    for (struct entry entry = first; entry.key.data && bytes_equal(entry.key, key);
         entry = lexicon_next(lexicon, entry))
        if (strncmp(entry.group.data, "unit.", 5) == 0 &&
            bytes_equal(entry.meaning, text_bytes("1")))
            return entry;
    return first;
}

double unit_factor(struct lexicon lexicon, const struct unit *unit, const char *wanted)
{
    if (!*unit->key)
        return 1;
    if (!wanted)
        return lexicon_find(lexicon, text_bytes(unit->key), "unit.count").key.data != NULL;
    const struct unit target = unit_named(wanted);
    if (strcmp(target.key, unit->key) == 0)
        return 1;
    /* Letter case alone tells knots from kilonewtons. */
    const struct entry home = strcmp(wanted, "kn") == 0
                                  ? lexicon_find(lexicon, text_bytes(wanted), "unit.speed")
                                  : home_of(lexicon, text_bytes(target.key));
    if (!home.key.data)
        return 0;
    char kind[40];
    snprintf(kind, sizeof kind, "%.*s", (int)home.group.size, home.group.data);
    const struct entry given = lexicon_find(lexicon, text_bytes(unit->key), kind);
    if (!given.key.data)
        return 0;
    const double size = strtod(given.meaning.data, NULL),
                 home_size = strtod(home.meaning.data, NULL);
    return size > 0 && home_size > 0 ? size / home_size : UNIT_AMBIGUOUS;
}
