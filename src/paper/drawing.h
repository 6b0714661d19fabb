/* A picture as a list of shapes, for any output format. Units are points, and y runs down. */
#ifndef KEELMARK_PAPER_DRAWING_H
#define KEELMARK_PAPER_DRAWING_H

#include "base/arena.h"

#include <stdbool.h>
#include <stdint.h>

/* 0xRRGGBB. Zero is "none", so black is never used: INK is as dark as it gets. */
typedef uint32_t colour_t;

enum {
    NO_COLOUR = 0,
    COLOUR_INK = 0x1A1F26,
    COLOUR_QUIET = 0x566070,
    COLOUR_ACCENT = 0x17406B,
    COLOUR_RULE = 0xC3CAD3,
    COLOUR_TINT = 0xEDF1F5,
    COLOUR_WHITE = 0xFFFFFF,
    COLOUR_PASS = 0x1C6434,
    COLOUR_FAIL = 0xAB1D17,
    COLOUR_OPEN = 0x7F4E00,
};

struct xy {
    double x, y;
};

struct path {
    LIST_OF(struct xy);
};

struct pen {
    colour_t stroke, fill;
    double width;
    double dash; /* the length of a dash; 0 for a solid line */
};

enum anchor { ANCHOR_START, ANCHOR_MIDDLE, ANCHOR_END };

struct lettering {
    double size;
    colour_t colour;
    bool bold;
    enum anchor anchor;
};

enum shape_kind { SHAPE_LINE, SHAPE_POLYGON, SHAPE_DOT, SHAPE_TEXT };

struct shape {
    enum shape_kind kind;
    union {
        struct {
            struct pen pen;
            struct path path; /* of a line or a polygon */
            double radius;
        };
        struct {
            struct lettering lettering;
            const char *text;
        };
    };
    struct xy at; /* a dot's centre, or a point on a text's baseline */
};

struct drawing {
    double width, height;
    LIST_OF(struct shape);
};

void draw_path(struct drawing *drawing, struct arena *arena, enum shape_kind kind, struct path path,
               struct pen pen);
void draw_line(struct drawing *drawing, struct arena *arena, struct xy from, struct xy to,
               struct pen pen);
void draw_box(struct drawing *drawing, struct arena *arena, struct xy corner, struct xy size,
              struct pen pen);
void draw_dot(struct drawing *drawing, struct arena *arena, struct xy at, double radius,
              struct pen pen);
void draw_text(struct drawing *drawing, struct arena *arena, struct xy at, const char *text,
               struct lettering lettering);

#endif
