/* Text as plain words, so that letter case, accents, spaces and punctuation do not matter. */
#ifndef KEELMARK_INPUT_FOLD_H
#define KEELMARK_INPUT_FOLD_H

#include "base/buffer.h"

#include <stdbool.h>
#include <stdint.h>

enum { FOLDED_BYTES = 320, FOLDED_WORDS = 32 };

/* A word is a run of letters, a run of digits, or one of ° % № and ?. */
struct folded {
    size_t count; /* none for a text too long to be a name */
    char letters[FOLDED_BYTES];
    uint16_t start[FOLDED_WORDS + 1];  /* of each word in `letters`, and of the end */
    uint16_t source[FOLDED_WORDS + 1]; /* the same in the text */
};

void fold(struct folded *folded, const char *text);
/* The words from `from` up to `to`, run together. */
struct bytes folded_part(const struct folded *folded, size_t from, size_t to);
struct bytes folded_whole(const struct folded *folded);
bool folded_is_digits(const struct folded *folded, size_t word);
bool bytes_equal(struct bytes a, struct bytes b);

/* A gentler key, for names that users coin: it drops letter case, spaces, underscores and the
 * hyphens after letters, and keeps all else. */
void fold_loosely(struct buffer *key, const char *text);
/* How many characters must change to make one key the other; a swap counts as one. */
size_t fold_distance(struct bytes a, struct bytes b);
/* The same, but any count of `bound` or more may stand for another such. Much the quicker. */
size_t fold_distance_below(struct bytes a, struct bytes b, size_t bound);

#endif
