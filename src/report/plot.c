#include "report/plot.h"

#include "formula/levers.h"
#include "paper/manuscript.h"
#include "report/plot_axes.h"

#include <math.h>

/* The height of one plot, and the room above and below the axes. */
static const double HEIGHT = 170, HEAD = 15, FOOT = 25;
/* Dashes and shades tell them apart in greyscale too. */
static const struct pen CURVE = {.stroke = COLOUR_ACCENT, .width = 1.3},
                        FLOODING = {.stroke = COLOUR_FAIL, .width = 0.9, .dash = 4},
                        HEELING = {.stroke = COLOUR_OPEN, .width = 1, .dash = 1},
                        POINT = {.fill = COLOUR_ACCENT},
                        RING = {.stroke = COLOUR_INK, .width = 0.9};
static const colour_t SHADES[] = {0xE3ECF5, 0xC5D8EA, 0xA3C0DC, 0x84A9CE}, DEFICIT = 0xF0D5B8;

static bool is_balance(const json_t *mark)
{
    return get_is(mark, "kind", "area") && get_text(mark, "label");
}

static void shade(struct plot *plot, double from, double to, double level, colour_t colour,
                  const char *text)
{
    struct path path = plot_trace(plot, from, to);
    *PUSH(plot->arena, &path) = plot_place(plot, to, level);
    *PUSH(plot->arena, &path) = plot_place(plot, from, level);
    draw_path(plot->drawing, plot->arena, SHAPE_POLYGON, path, (struct pen){.fill = colour});
    const struct xy at = plot_legend(plot, text);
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
              SAY(plot->words, plot->arena, "plot.area", plot_angle(plot, widest)));
    }
}

static void draw_heeling(struct plot *plot, double heel, double level)
{
    static const double DASHES[] = {1, 3, 7, 0};
    const double y = plot_place(plot, 0, level).y;
    struct pen pen = HEELING;
    pen.dash = DASHES[plot->heeling_levers++ % (int)COUNT_OF(DASHES)];
    draw_line(plot->drawing, plot->arena, (struct xy){PLOT_LEFT, y}, (struct xy){PLOT_RIGHT, y},
              pen);
    plot_legend_line(plot,
                     SAY(plot->words, plot->arena, isnan(heel) ? "plot.heeling" : "plot.heeling_at",
                         plot_figure(plot, level, 3), isnan(heel) ? NULL : plot_angle(plot, heel)),
                     pen);
}

/* Those with a label lie between the curve and a heeling lever. */
static void shade_balance(struct plot *plot, const json_t *marks)
{
    const json_t *mark;
    EACH_ITEM (mark, marks) {
        if (!is_balance(mark))
            continue;
        const double from = get_number(mark, "from"), to = get_number(mark, "to"),
                     level = get_number(mark, "level");
        const double area =
            curve_area(&plot->curve, from, to) - level * (to - from) * RADIANS_PER_DEGREE;
        shade(plot, from, to, level, area < 0 ? DEFICIT : SHADES[1],
              SAY(plot->words, plot->arena, "plot.labelled_area", get_text(mark, "label"),
                  plot_figure(plot, fabs(area), 4)));
    }
}

static void label_balance(struct plot *plot, const json_t *mark)
{
    const double from = get_number(mark, "from"), to = get_number(mark, "to"),
                 level = get_number(mark, "level");
    /* Towards the thicker end of the area. */
    const bool rises =
        fabs(curve_lever(&plot->curve, to) - level) > fabs(curve_lever(&plot->curve, from) - level);
    const double heel = from + (to - from) * (rises ? 0.68 : 0.25);
    struct xy at = plot_place(plot, heel, (level + curve_lever(&plot->curve, heel)) / 2);
    at.y += 3;
    draw_text(plot->drawing, plot->arena, at, get_text(mark, "label"),
              (struct lettering){9, COLOUR_INK, true, ANCHOR_MIDDLE});
}

static void draw_mark(struct plot *plot, const json_t *mark)
{
    const double heel = get_number(mark, "from"), level = get_number(mark, "level");
    const struct xy at = plot_place(plot, heel, level);
    if (is_balance(mark)) {
        label_balance(plot, mark);
    } else if (get_is(mark, "kind", "maximum")) {
        draw_dot(plot->drawing, plot->arena, at, 3.2, RING);
        draw_dot(plot->drawing, plot->arena,
                 plot_legend(plot, SAY(plot->words, plot->arena, "plot.maximum",
                                       plot_figure(plot, level, 3), plot_angle(plot, heel))),
                 3.2, RING);
    } else if (get_is(mark, "kind", "lever")) {
        const struct xy ends[] = {
            at, plot_legend(plot, SAY(plot->words, plot->arena, "plot.lever_at",
                                      plot_figure(plot, level, 3), plot_angle(plot, heel)))};
        for (size_t i = 0; i < COUNT_OF(ends); i++)
            draw_box(plot->drawing, plot->arena, (struct xy){ends[i].x - 2.6, ends[i].y - 2.6},
                     (struct xy){5.2, 5.2}, RING);
    } else if (get_is(mark, "kind", "heeling")) {
        draw_heeling(plot, heel, level);
    }
}

static void draw_flooding(struct plot *plot, double flooding)
{
    if (isnan(flooding))
        return;
    const double x = plot_place(plot, flooding, 0).x;
    const char *text = SAY(plot->words, plot->arena, "plot.flooding", plot_angle(plot, flooding));
    if (flooding > plot->heel.to) {
        plot_legend(plot, text);
        return;
    }
    draw_line(plot->drawing, plot->arena, (struct xy){x, plot->top}, (struct xy){x, plot->bottom},
              FLOODING);
    plot_legend_line(plot, text, FLOODING);
}

/* Finds the axes for the curve up to `last`, and gives the least heel that is drawn. */
static double frame(struct plot *plot, const struct points *points, const json_t *marks,
                    double last)
{
    double first = last > 0 ? fmax(0, curve_first_heel(&plot->curve)) : points->items[0].heel;
    double high = fmax(0, curve_maximum(&plot->curve, first, last).lever), low = 0;
    const json_t *mark;
    EACH_ITEM (mark, marks) {
        first = fmax(curve_first_heel(&plot->curve), fmin(first, get_number(mark, "from")));
        high = fmax(high, get_number(mark, "level"));
    }
    low = fmin(low, curve_lever(&plot->curve, first));
    for (const struct point *point = points->items; point < points->items + points->count; point++)
        if (point->heel >= first && point->heel <= last)
            low = fmin(low, point->lever);
    plot->heel = axis_over(fmin(first, 0), last, 12);
    plot->lever = axis_over(low, high * 1.04, 9);
    return first;
}

/* One pair of axes, below whatever the drawing has. */
static void draw_panel(struct plot *plot, const struct points *points, const json_t *marks,
                       double flooding)
{
    enum { MOST_DOTS = 100 };
    struct drawing *drawing = plot->drawing;
    plot->top = drawing->height + HEAD;
    plot->bottom = drawing->height + HEIGHT - FOOT;
    plot->legend = plot->top + 4;
    plot->heeling_levers = 0;
    const double last = curve_last_heel(&plot->curve);
    const double first = frame(plot, points, marks, last);
    const bool dotted = points->count <= MOST_DOTS;
    const struct xy key = plot_legend_line(
        plot, SAY(plot->words, plot->arena, dotted ? "plot.curve" : "plot.dense_curve"), CURVE);
    shade_areas(plot, marks);
    shade_balance(plot, marks);
    plot_axes(plot);
    draw_path(drawing, plot->arena, SHAPE_LINE, plot_trace(plot, first, last), CURVE);
    for (size_t i = 0; dotted && i <= points->count; i++)
        if (i == points->count || points->items[i].heel >= first)
            draw_dot(drawing, plot->arena,
                     i < points->count
                         ? plot_place(plot, points->items[i].heel, points->items[i].lever)
                         : key,
                     1.6, POINT);
    const json_t *mark;
    EACH_ITEM (mark, marks)
        draw_mark(plot, mark);
    draw_flooding(plot, flooding);
    drawing->height = fmax(drawing->height + HEIGHT, plot->legend);
}

bool plot_curve(struct drawing *drawing, struct arena *arena, const json_t *condition,
                const struct words *words)
{
    const json_t *heels = json_object_get(condition, "heels"),
                 *levers = json_object_get(condition, "levers");
    const double flooding = get_number(condition, "flooding_angle");
    struct points points = {0};
    json_t *item;
    EACH_ITEM (item, heels)
        *PUSH(arena, &points) = (struct point){
            json_number_value(item), json_number_value(json_array_get(levers, item_index))};
    if (points.count < 2)
        return false;
    *drawing = (struct drawing){.width = TEXT_WIDTH};
    struct plot plot = {drawing, arena, words,
                        .curve = levers_make(arena, points, INTERPOLATION_SPLINE).curve};

    /* Areas against a heeling lever would hide those from upright, so they get axes of their own.
     */
    const json_t *marks = json_object_get(condition, "marks");
    bool two = false;
    EACH_ITEM (item, marks)
        two |= is_balance(item);
    json_t *upper = json_array(), *lower = json_array();
    EACH_ITEM (item, marks)
        json_array_append(
            two && (is_balance(item) || get_is(item, "kind", "heeling")) ? lower : upper, item);
    draw_panel(&plot, &points, upper, flooding);
    if (two)
        draw_panel(&plot, &points, lower, flooding);
    json_decref(upper);
    json_decref(lower);
    return true;
}
