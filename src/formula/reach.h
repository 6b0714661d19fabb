/* How much of a lever curve a function may read, and what it tells of the rest. */
#ifndef KEELMARK_FORMULA_REACH_H
#define KEELMARK_FORMULA_REACH_H

#include "formula/formula.h"

/* From upright to the flooding angle, or to the end of the table if that comes first. */
struct reach {
    const struct curve *curve;
    double flooding, last;
};

/* Each is false, with the gap noted, where there is nothing to read. */
bool reach_to_flooding(struct evaluation *evaluation, struct reach *reach);
/* As if nothing flooded. */
bool reach_whole(struct evaluation *evaluation, struct reach *reach);

/* Notes that the result depends on what follows the table. True where the other extreme is wanted.
 */
bool reach_hopes(struct evaluation *evaluation);
/* The same, where the table may stop before its maximum; otherwise false. */
bool reach_hopes_for_maximum(struct evaluation *evaluation, const struct reach *reach);

/* The phrase `key`, with the table's last heel and the one that was needed. */
const char *reach_say_short(struct evaluation *evaluation, const char *key, double needed);
/* Notes that gap, and gives the unknown result. */
struct result reach_short(struct evaluation *evaluation, double needed);
void reach_mark(struct evaluation *evaluation, struct mark mark);

#endif
