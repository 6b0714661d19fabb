/* A publication's editions and letters, drawn against a ship's dates. */
#ifndef KEELMARK_REPORT_TIMELINE_H
#define KEELMARK_REPORT_TIMELINE_H

#include "base/words.h"
#include "paper/drawing.h"
#include "report/json.h"

/* Adds "timelines" to the view of a trace, each short enough for a page, and to each basis the
 * "figures" that are its own. */
void timeline_view(json_t *view);
/* From an item of "timelines". */
bool timeline_draw(struct drawing *drawing, struct arena *arena, const json_t *timeline,
                   const struct words *words);

#endif
