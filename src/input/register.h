/* A register: the ship keys as a header, and a row a ship. */
#ifndef KEELMARK_INPUT_REGISTER_H
#define KEELMARK_INPUT_REGISTER_H

#include "input/read.h"

/* Ships with no loading conditions. */
struct ship_register {
    LIST_OF(struct submission);
};

/* Whether the file is one table with ship keys as its header. One with a single row is also a
 * submission's ship table, and submission_read takes it as that. */
bool register_recognise(const struct source *source, const struct vocabulary *vocabulary);

/* Every source must be a register. The settings apply to each ship. A ship with a bad value is
 * reported and left out, so that the others are there even when the result is false. */
bool register_read(struct ship_register *ships, struct arena *arena, const struct input *input,
                   const struct vocabulary *vocabulary, const struct words *words,
                   struct problems *problems);

#endif
