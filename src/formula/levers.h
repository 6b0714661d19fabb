/* A condition's lever curve as formulas see it. */
#ifndef KEELMARK_FORMULA_LEVERS_H
#define KEELMARK_FORMULA_LEVERS_H

#include "input/submission.h"

enum levers_state {
    LEVERS_SOUND,
    LEVERS_ABSENT,
    LEVERS_NOT_FROM_UPRIGHT, /* the table starts too far from 0° */
    LEVERS_SHIFTED, /* a lever above zero at 0°: shifted rows, or the good side of a list */
};

struct levers {
    enum levers_state state;
    struct points points;
    struct curve curve;   /* no pieces where the levers are absent */
    bool upright_assumed; /* the table has no row for 0°, and a lever of zero was put there */
    bool hopeful; /* where the table stops short, take the other extreme of what could follow */
};

struct levers levers_make(struct arena *arena, struct points points, enum interpolation how);
/* Whether the table shows the maximum for certain: it reaches the flooding angle or 180°, or ends
 * falling, either below zero or at 60° and more. */
bool levers_settled(const struct levers *levers, double flooding_angle);

#endif
