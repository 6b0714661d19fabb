/* A view through a template, to a manuscript. */
#ifndef KEELMARK_REPORT_RENDER_H
#define KEELMARK_REPORT_RENDER_H

#include "base/words.h"
#include "paper/manuscript.h"
#include "report/json.h"

/* The manuscript that the template `name`, such as "report.md", makes of a view. It needs the view
 * no longer. */
bool render_manuscript(struct manuscript *manuscript, struct arena *arena, const char *name,
                       const json_t *view, const struct words *words, struct problems *problems);
/* A figure of a view, such as "curve/0" or "timeline/0". False where it has none of that name. */
bool render_figure(struct drawing *drawing, struct arena *arena, const char *name,
                   const json_t *view, const struct words *words);

#endif
