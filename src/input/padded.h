/* Cuts lines whose columns are lined up with spaces. */
#ifndef KEELMARK_INPUT_PADDED_H
#define KEELMARK_INPUT_PADDED_H

#include "input/heading.h"

/* A cell's bytes in its line, and the characters under which it stands. */
struct stretch {
    struct bytes text;
    size_t left, right;
};

struct stretches {
    LIST_OF(struct stretch);
};

/* Zero `above.count` at an empty line. */
struct padded {
    struct stretches cells;
    struct stretches above; /* the widest row since the last empty line */
};

/* Fills `cells`, with an empty one wherever the line has nothing under a cell above. False where
 * the line is short of cells, and their places do not tell which are missing. */
bool padded_cut(struct padded *padded, struct arena *arena, const struct names *names,
                struct bytes line);

#endif
