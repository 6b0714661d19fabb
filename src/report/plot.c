#include "report/plot.h"

#include "formula/levers.h"
#include "paper/manuscript.h"

#include <math.h>

static const double HEIGHT = 168, LEFT = 34, RIGHT = 345, TOP = 15, BOTTOM = 143, LEGEND = 357,
                    LEGEND_LINE = 12.5;
static const struct lettering SMALL = {7.5, COLOUR_INK, false, ANCHOR_START};
/* Dashes and shades tell them apart in greyscale too. */
static const struct pen CURVE = {.stroke = COLOUR_ACCENT, .width = 1.3},
                        GRID = {.stroke = 0xDDE2E8, .width = 0.4},
                        AXIS = {.stroke = COLOUR_QUIET, .width = 0.6},
                        FLOODING = {.stroke = COLOUR_FAIL, .width = 0.9, .dash = 4},
                        HEELING = {.stroke = COLOUR_OPEN, .width = 1, .dash = 1},
                        POINT = {.fill = COLOUR_ACCENT},
                        RING = {.stroke = COLOUR_INK, .width = 0.9};
static const colour_t SHADES[] = {0xE3ECF5, 0xC5D8EA, 0xA3C0DC, 0x84A9CE};

struct axis {
    double from, to, step;
};

struct plot {
    struct drawing *drawing;
    struct arena *arena;
    const struct words *words;
    struct curve curve;
    struct axis heel, lever;
    double legend; /* where its next line goes */
};

static struct axis axis_over(double from, double to, double most_steps)
{
    const double span = fmax(to - from, 1e-3), unit = pow(10, floor(log10(span / most_steps)));
    const double step = unit * (span <= 2 * unit * most_steps   ? 2
                                : span <= 5 * unit * most_steps ? 5
                                                                : 10);
    return (struct axis){floor(from / step + 1e-9) * step, ceil((from + span) / step - 1e-9) * step,
                         step};
}

static struct xy place(const struct plot *plot, double heel, double lever)
{
    const double x =
        LEFT + (RIGHT - LEFT) * (heel - plot->heel.from) / (plot->heel.to - plot->heel.from);
    const double y =
        BOTTOM - (BOTTOM - TOP) * (lever - plot->lever.from) / (plot->lever.to - plot->lever.from);
    return (struct xy){fmax(LEFT, fmin(RIGHT, x)), fmax(TOP, fmin(BOTTOM, y))};
}

static const char *figure(const struct plot *plot, double number, int decimals)
{
    return words_number(plot->words, plot->arena, number, decimals);
}

static const char *angle(const struct plot *plot, double heel)
{
    return figure(plot, round(heel * 10) / 10, -1);
}

static struct path trace(const struct plot *plot, double from, double to)
{
    const double stride = 4; /* points on the page */
    const int steps = 1 + (int)((place(plot, to, 0).x - place(plot, from, 0).x) / stride);
    struct path path = {0};
    for (int i = 0; i <= steps; i++) {
        const double heel = i == steps ? to : from + (to - from) * i / steps;
        *PUSH(plot->arena, &path) = place(plot, heel, curve_lever(&plot->curve, heel));
    }
    return path;
}

/* Writes a line of the legend, and gives the middle of the room for its symbol. */
static struct xy legend(struct plot *plot, const char *text)
{
    const double y = plot->legend;
    plot->legend += LEGEND_LINE;
    draw_text(plot->drawing, plot->arena, (struct xy){LEGEND + 17, y + 2.6}, text, SMALL);
    return (struct xy){LEGEND + 6, y};
}

static struct xy legend_line(struct plot *plot, const char *text, struct pen pen)
{
    const struct xy at = legend(plot, text);
    draw_line(plot->drawing, plot->arena, (struct xy){at.x - 6, at.y}, (struct xy){at.x + 6, at.y},
              pen);
    return at;
}

static void draw_axes(struct plot *plot)
{
    struct lettering label = {7, COLOUR_QUIET, false, ANCHOR_MIDDLE};
    for (long i = lround(plot->heel.from / plot->heel.step);
         i <= lround(plot->heel.to / plot->heel.step); i++) {
        const double heel = (double)i * plot->heel.step, x = place(plot, heel, 0).x;
        draw_line(plot->drawing, plot->arena, (struct xy){x, TOP}, (struct xy){x, BOTTOM},
                  i ? GRID : AXIS);
        draw_text(plot->drawing, plot->arena, (struct xy){x, BOTTOM + 10}, figure(plot, heel, -1),
                  label);
    }
    draw_text(plot->drawing, plot->arena, (struct xy){(LEFT + RIGHT) / 2, BOTTOM + 21},
              SAY(plot->words, plot->arena, "plot.heel"), label);
    label.anchor = ANCHOR_END;
    const int decimals = (int)fmax(0, ceil(-log10(plot->lever.step) - 1e-9));
    for (long i = lround(plot->lever.from / plot->lever.step);
         i <= lround(plot->lever.to / plot->lever.step); i++) {
        const double lever = (double)i * plot->lever.step, y = place(plot, 0, lever).y;
        draw_line(plot->drawing, plot->arena, (struct xy){LEFT, y}, (struct xy){RIGHT, y},
                  i ? GRID : AXIS);
        draw_text(plot->drawing, plot->arena, (struct xy){LEFT - 4, y + 2.4},
                  figure(plot, lever, decimals), label);
    }
    label.anchor = ANCHOR_START;
    draw_text(plot->drawing, plot->arena, (struct xy){LEFT, TOP - 6},
              SAY(plot->words, plot->arena, "plot.lever"), label);
}

static void shade(struct plot *plot, double from, double to, double level, colour_t colour,
                  const char *text)
{
    struct path path = trace(plot, from, to);
    *PUSH(plot->arena, &path) = place(plot, to, level);
    *PUSH(plot->arena, &path) = place(plot, from, level);
    draw_path(plot->drawing, plot->arena, SHAPE_POLYGON, path, (struct pen){.fill = colour});
    const struct xy at = legend(plot, text);
    draw_box(plot->drawing, plot->arena, (struct xy){at.x - 6, at.y - 4}, (struct xy){12, 8},
             (struct pen){.fill = colour});
}

/* Areas from upright lie inside one another, so the widest goes first and each next is darker. */
static void shade_areas(struct plot *plot, const json_t *marks)
{
    double last = INFINITY;
    for (size_t i = 0; i < COUNT_OF(SHADES); i++) {
        double widest = 0;
        const json_t *mark;
        EACH_ITEM (mark, marks)
            if (get_is(mark, "kind", "area") && !get_text(mark, "label") &&
                get_number(mark, "to") < last)
                widest = fmax(widest, get_number(mark, "to"));
        if (widest <= 0)
            return;
        shade(plot, 0, last = widest, 0, SHADES[i],
              SAY(plot->words, plot->arena, "plot.area", angle(plot, widest)));
    }
}

static void draw_mark(struct plot *plot, const json_t *mark)
{
    const double heel = get_number(mark, "from"), level = get_number(mark, "level");
    const struct xy at = place(plot, heel, level);
    if (get_is(mark, "kind", "maximum")) {
        draw_dot(plot->drawing, plot->arena, at, 3.2, RING);
        draw_dot(plot->drawing, plot->arena,
                 legend(plot, SAY(plot->words, plot->arena, "plot.maximum", figure(plot, level, 3),
                                  angle(plot, heel))),
                 3.2, RING);
    } else if (get_is(mark, "kind", "lever")) {
        const struct xy ends[] = {at, legend(plot, SAY(plot->words, plot->arena, "plot.lever_at",
                                                       figure(plot, level, 3), angle(plot, heel)))};
        for (size_t i = 0; i < COUNT_OF(ends); i++)
            draw_box(plot->drawing, plot->arena, (struct xy){ends[i].x - 2.6, ends[i].y - 2.6},
                     (struct xy){5.2, 5.2}, RING);
    } else if (get_is(mark, "kind", "heeling")) {
        draw_line(plot->drawing, plot->arena, (struct xy){LEFT, at.y}, (struct xy){RIGHT, at.y},
                  HEELING);
        legend_line(plot, SAY(plot->words, plot->arena, "plot.heeling", figure(plot, level, 3)),
                    HEELING);
    }
}

static void draw_flooding(struct plot *plot, double flooding)
{
    if (isnan(flooding))
        return;
    const double x = place(plot, flooding, 0).x;
    const char *text = SAY(plot->words, plot->arena, "plot.flooding", angle(plot, flooding));
    if (flooding > plot->heel.to) {
        legend(plot, text);
        return;
    }
    draw_line(plot->drawing, plot->arena, (struct xy){x, TOP}, (struct xy){x, BOTTOM}, FLOODING);
    legend_line(plot, text, FLOODING);
}

/* Finds the axes, and gives the least heel that is drawn. */
static double frame(struct plot *plot, const struct points *points, const json_t *marks)
{
    const double last = curve_last_heel(&plot->curve);
    double first = fmin(points->items[0].heel, fmax(0, curve_first_heel(&plot->curve))), low = 0;
    double high = fmax(0, curve_maximum(&plot->curve, first, last).lever);
    const json_t *mark;
    EACH_ITEM (mark, marks) {
        first = fmax(curve_first_heel(&plot->curve), fmin(first, get_number(mark, "from")));
        high = fmax(high, get_number(mark, "level"));
    }
    low = fmin(low, curve_lever(&plot->curve, first));
    for (size_t i = 0; i < points->count; i++)
        low = fmin(low, points->items[i].lever);
    plot->heel = axis_over(fmin(first, 0), last, 12);
    plot->lever = axis_over(low, high * 1.04, 9);
    return first;
}

bool plot_curve(struct drawing *drawing, struct arena *arena, const json_t *condition,
                const struct words *words)
{
    enum { MOST_DOTS = 100 };
    const json_t *heels = json_object_get(condition, "heels"),
                 *levers = json_object_get(condition, "levers");
    const json_t *marks = json_object_get(condition, "marks"), *item;
    struct points points = {0};
    EACH_ITEM (item, heels)
        *PUSH(arena, &points) = (struct point){
            json_number_value(item), json_number_value(json_array_get(levers, item_index))};
    if (points.count < 2)
        return false;
    *drawing = (struct drawing){.width = TEXT_WIDTH};
    struct plot plot = {drawing, arena, words,
                        levers_make(arena, points, INTERPOLATION_SPLINE).curve, .legend = TOP + 4};
    const double first = frame(&plot, &points, marks);

    const struct xy key = legend_line(
        &plot, SAY(words, arena, points.count <= MOST_DOTS ? "plot.curve" : "plot.dense_curve"),
        CURVE);
    shade_areas(&plot, marks);
    draw_axes(&plot);
    draw_path(drawing, arena, SHAPE_LINE, trace(&plot, first, curve_last_heel(&plot.curve)), CURVE);
    for (size_t i = 0; points.count <= MOST_DOTS && i <= points.count; i++)
        draw_dot(drawing, arena,
                 i < points.count ? place(&plot, points.items[i].heel, points.items[i].lever) : key,
                 1.6, POINT);
    EACH_ITEM (item, marks)
        draw_mark(&plot, item);
    draw_flooding(&plot, get_number(condition, "flooding_angle"));
    drawing->height = fmax(HEIGHT, plot.legend);
    return true;
}
