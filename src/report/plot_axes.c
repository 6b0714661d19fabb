#include "report/plot_axes.h"

#include <math.h>

static const double LEGEND = 345, LEGEND_LINE = 12.5;
static const struct lettering SMALL = {7.5, COLOUR_INK, false, ANCHOR_START};
static const struct pen GRID = {.stroke = 0xDDE2E8, .width = 0.4},
                        AXIS = {.stroke = COLOUR_QUIET, .width = 0.6};

struct axis axis_over(double from, double to, double most_steps)
{
    const double span = fmax(to - from, 1e-3), unit = pow(10, floor(log10(span / most_steps)));
    const double step = unit * (span <= 2 * unit * most_steps   ? 2
                                : span <= 5 * unit * most_steps ? 5
                                                                : 10);
    return (struct axis){floor(from / step + 1e-9) * step, ceil((from + span) / step - 1e-9) * step,
                         step};
}

struct xy plot_place(const struct plot *plot, double heel, double lever)
{
    const double x = PLOT_LEFT + (PLOT_RIGHT - PLOT_LEFT) * (heel - plot->heel.from) /
                                     (plot->heel.to - plot->heel.from);
    const double y = plot->bottom - (plot->bottom - plot->top) * (lever - plot->lever.from) /
                                        (plot->lever.to - plot->lever.from);
    return (struct xy){fmax(PLOT_LEFT, fmin(PLOT_RIGHT, x)),
                       fmax(plot->top, fmin(plot->bottom, y))};
}

const char *plot_figure(const struct plot *plot, double number, int decimals)
{
    return words_number(plot->words, plot->arena, number, decimals);
}

const char *plot_angle(const struct plot *plot, double heel)
{
    return plot_figure(plot, round(heel * 10) / 10, -1);
}

struct path plot_trace(const struct plot *plot, double from, double to)
{
    const double stride = 4; /* points on the page */
    const int steps = 1 + (int)((plot_place(plot, to, 0).x - plot_place(plot, from, 0).x) / stride);
    struct path path = {0};
    for (int i = 0; i <= steps; i++) {
        const double heel = i == steps ? to : from + (to - from) * i / steps;
        *PUSH(plot->arena, &path) = plot_place(plot, heel, curve_lever(&plot->curve, heel));
    }
    return path;
}

struct xy plot_legend(struct plot *plot, const char *text)
{
    const double y = plot->legend;
    plot->legend += LEGEND_LINE;
    draw_text(plot->drawing, plot->arena, (struct xy){LEGEND + 17, y + 2.6}, text, SMALL);
    return (struct xy){LEGEND + 6, y};
}

struct xy plot_legend_line(struct plot *plot, const char *text, struct pen pen)
{
    const struct xy at = plot_legend(plot, text);
    draw_line(plot->drawing, plot->arena, (struct xy){at.x - 6, at.y}, (struct xy){at.x + 6, at.y},
              pen);
    return at;
}

void plot_axes(struct plot *plot)
{
    struct lettering label = {7, COLOUR_QUIET, false, ANCHOR_MIDDLE};
    for (long i = lround(plot->heel.from / plot->heel.step);
         i <= lround(plot->heel.to / plot->heel.step); i++) {
        const double heel = (double)i * plot->heel.step, x = plot_place(plot, heel, 0).x;
        draw_line(plot->drawing, plot->arena, (struct xy){x, plot->top},
                  (struct xy){x, plot->bottom}, i ? GRID : AXIS);
        draw_text(plot->drawing, plot->arena, (struct xy){x, plot->bottom + 10},
                  plot_figure(plot, heel, -1), label);
    }
    draw_text(plot->drawing, plot->arena,
              (struct xy){(PLOT_LEFT + PLOT_RIGHT) / 2.0, plot->bottom + 21},
              SAY(plot->words, plot->arena, "plot.heel"), label);
    label.anchor = ANCHOR_END;
    const int decimals = (int)fmax(0, ceil(-log10(plot->lever.step) - 1e-9));
    for (long i = lround(plot->lever.from / plot->lever.step);
         i <= lround(plot->lever.to / plot->lever.step); i++) {
        const double lever = (double)i * plot->lever.step, y = plot_place(plot, 0, lever).y;
        draw_line(plot->drawing, plot->arena, (struct xy){PLOT_LEFT, y}, (struct xy){PLOT_RIGHT, y},
                  i ? GRID : AXIS);
        draw_text(plot->drawing, plot->arena, (struct xy){PLOT_LEFT - 4, y + 2.4},
                  plot_figure(plot, lever, decimals), label);
    }
    label.anchor = ANCHOR_START;
    draw_text(plot->drawing, plot->arena, (struct xy){PLOT_LEFT, plot->top - 6},
              SAY(plot->words, plot->arena, "plot.lever"), label);
}
