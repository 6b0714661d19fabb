/* Gathers points into curves. */
#ifndef KEELMARK_INPUT_CURVES_H
#define KEELMARK_INPUT_CURVES_H

#include "input/value.h"

/* Keeps the points in order of heel, and refuses two levers at one angle. */
void curves_add_point(struct reader *reader, struct points *points, struct point point,
                      struct origin origin);
/* Reads a lever into a condition's curve. With NO_CONDITION it only checks the cell. */
void curves_read_lever(struct reader *reader, size_t condition, struct heel heel, struct cell cell);
/* Once all is read: brings a curve to port over to starboard, and refuses one that is unusable. */
void curves_finish(struct reader *reader, size_t condition);

#endif
