/* A condition's lever curve, drawn with what was read off it. */
#ifndef KEELMARK_REPORT_PLOT_H
#define KEELMARK_REPORT_PLOT_H

#include "base/words.h"
#include "paper/drawing.h"
#include "report/json.h"

/* From a condition of the result. False where it has no curve. */
bool plot_curve(struct drawing *drawing, struct arena *arena, const json_t *condition,
                const struct words *words);

#endif
