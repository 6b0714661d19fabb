/* Drawings as the operators of a PDF page. */
#ifndef KEELMARK_PDF_PAINT_H
#define KEELMARK_PDF_PAINT_H

#include "paper/drawing.h"
#include "pdf/fonts.h"

/* Zero it for each page, and set the first two. */
struct canvas {
    struct fonts *fonts;
    double height;
    struct buffer content;
    /* What the page's state is known to be, so that it is not set again. */
    struct pen pen;
    enum face face;
    double size;
};

/* With its top left corner at `at`. */
void canvas_paint(struct canvas *canvas, const struct drawing *drawing, struct xy at);

#endif
