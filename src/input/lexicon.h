/* The names, units and words that users write, as the build sorts them from lexicon/. */
#ifndef KEELMARK_INPUT_LEXICON_H
#define KEELMARK_INPUT_LEXICON_H

#include "input/fold.h"

/* Lines of "key TAB group TAB meaning TAB spelling", in byte order. Searched in place, so there
 * is nothing to load. */
struct lexicon {
    struct bytes lines;
};

/* No key where there is no entry. */
struct entry {
    struct bytes key, group, meaning, spelling;
};

struct lexicon lexicon_get(void);

/* The first entry for a folded key in a group. A `group` that ends in a point stands for all
 * that start with it. */
struct entry lexicon_find(struct lexicon lexicon, struct bytes key, const char *group);
/* The entry after `entry`, or the first of all after one with no key. */
struct entry lexicon_next(struct lexicon lexicon, struct entry entry);
/* Whether the key has that meaning among the plain words: "yes", "missing", "filler"… */
bool lexicon_says(struct lexicon lexicon, struct bytes key, const char *meaning);

struct bytes text_bytes(const char *text);

#endif
