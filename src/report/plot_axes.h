/* The frame of a lever plot: its scales, its grid and its legend. */
#ifndef KEELMARK_REPORT_PLOT_AXES_H
#define KEELMARK_REPORT_PLOT_AXES_H

#include "base/words.h"
#include "paper/drawing.h"
#include "stability/curve.h"

/* The ends of the heel axis, in points. */
enum { PLOT_LEFT = 34, PLOT_RIGHT = 335 };

struct axis {
    double from, to, step;
};

struct plot {
    struct drawing *drawing;
    struct arena *arena;
    const struct words *words;
    struct curve curve;
    struct axis heel, lever;
    double top, bottom; /* of the axes */
    double legend;      /* where its next line goes */
    int heeling_levers; /* drawn so far */
};

struct axis axis_over(double from, double to, double most_steps);
struct xy plot_place(const struct plot *plot, double heel, double lever);
const char *plot_figure(const struct plot *plot, double number, int decimals);
const char *plot_angle(const struct plot *plot, double heel);
struct path plot_trace(const struct plot *plot, double from, double to);
/* Writes a line of the legend, and gives the middle of the room for its symbol. */
struct xy plot_legend(struct plot *plot, const char *text);
struct xy plot_legend_line(struct plot *plot, const char *text, struct pen pen);
void plot_axes(struct plot *plot);

#endif
