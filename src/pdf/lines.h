/* Breaks styled text into lines. */
#ifndef KEELMARK_PDF_LINES_H
#define KEELMARK_PDF_LINES_H

#include "paper/manuscript.h"
#include "pdf/fonts.h"

/* Text in one style, on one line. */
struct piece {
    const char *text;
    const struct span *span;
    double x;
};

struct line {
    LIST_OF(struct piece);
    double width;
};

struct lines {
    LIST_OF(struct line);
};

/* Breaks at spaces, and inside a word only where it is wider than a whole line. The lettering's
 * weight and colour are for the spans that have none of their own. */
struct lines lines_break(struct fonts *fonts, const struct spans *spans, struct lettering lettering,
                         double width);

struct extent {
    double word, line; /* the widest of each, with no wrapping */
};

struct extent spans_extent(struct fonts *fonts, const struct spans *spans,
                           struct lettering lettering);
double line_height(struct lettering lettering);
/* In a box of `width` whose top left corner is `at`. */
void line_draw(const struct line *line, struct drawing *drawing, struct arena *arena, struct xy at,
               double width, struct lettering lettering);

#endif
