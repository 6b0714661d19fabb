/* Reads a submission from its files. */
#ifndef KEELMARK_INPUT_READ_H
#define KEELMARK_INPUT_READ_H

#include "base/words.h"
#include "input/calendar.h"
#include "input/limits.h"
#include "input/submission.h"

/* All that decides how a submission is read. */
struct input {
    struct sources sources;
    struct strings settings; /* KEY=VALUE gives or overrides a ship value, and KEY= removes it */
    enum date_order date_order;
};

/* Reports every error that it finds, not just the first. The submission lives in `arena`, and
 * refers to the sources and the vocabulary. */
bool submission_read(struct submission *submission, struct arena *arena, const struct input *input,
                     const struct vocabulary *vocabulary, const struct words *words,
                     struct problems *problems);

#endif
