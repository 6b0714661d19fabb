#include "formula/functions.h"

#include "base/text.h"

#include <math.h>

/* The part of the curve that counts: from upright to the flooding angle. */
struct reach {
    const struct curve *curve;
    double flooding, last;
    bool hoping; /* the table stops short, and the best that could follow is wanted */
};

static const char *degrees(struct evaluation *evaluation, double angle)
{
    return words_number(evaluation->words, evaluation->arena, angle, -1);
}

static struct result stops_short(struct evaluation *evaluation, double needed)
{
    return evaluation_gap(evaluation,
                          SAY(evaluation->words, evaluation->arena, "gap.short_table",
                              degrees(evaluation, curve_last_heel(&evaluation->levers->curve)),
                              degrees(evaluation, needed)));
}

/* NULL where there is none to use. */
static const struct curve *whole_curve(struct evaluation *evaluation)
{
    static const char *const GAPS[] = {[LEVERS_ABSENT] = "gap.no_levers",
                                       [LEVERS_NOT_FROM_UPRIGHT] = "gap.not_from_upright",
                                       [LEVERS_SHIFTED] = "gap.shifted"};
    const enum levers_state state = evaluation->levers ? evaluation->levers->state : LEVERS_ABSENT;
    if (state != LEVERS_SOUND) {
        evaluation_gap(evaluation, SAY(evaluation->words, evaluation->arena, GAPS[state]));
        return NULL;
    }
    if (evaluation->working)
        evaluation->working->used_curve = true;
    return &evaluation->levers->curve;
}

static bool find_reach(struct evaluation *evaluation, struct reach *reach)
{
    const struct curve *curve = whole_curve(evaluation);
    const struct result flooding = evaluation_input(evaluation, "flooding_angle");
    if (!curve || flooding.kind != RESULT_NUMBER)
        return false;
    *reach = (struct reach){curve, flooding.number, fmin(flooding.number, curve_last_heel(curve)),
                            evaluation->levers->hopeful &&
                                !levers_settled(evaluation->levers, flooding.number)};
    return true;
}

static void mark(struct evaluation *evaluation, enum mark_kind kind, double from, double to,
                 double level)
{
    working_mark(evaluation->working, evaluation->arena,
                 (struct mark){kind, from, to, level, NULL});
}

static struct result area(struct evaluation *evaluation, struct arguments arguments)
{
    struct reach reach;
    if (!find_reach(evaluation, &reach))
        return UNKNOWN;
    const double from = arguments.at[0], to = fmin(arguments.at[1], reach.flooding);
    if (to <= from)
        return result_number(0);
    const double found = curve_area(reach.curve, from, to);
    if (isnan(found))
        return stops_short(evaluation, to);
    mark(evaluation, MARK_AREA, from, to, 0);
    return result_number(found);
}

/* From the first argument on, if there is one. Where flooding comes first there is no lever. */
static bool find_maximum(struct evaluation *evaluation, struct arguments arguments,
                         struct point *maximum)
{
    const double from = arguments.count ? arguments.at[0] : 0, on_her_side = 90;
    struct reach reach;
    if (!find_reach(evaluation, &reach))
        return false;
    if (reach.flooding < from) {
        *maximum = (struct point){reach.flooding, 0};
    } else if (reach.last < from) {
        stops_short(evaluation, from);
        return false;
    } else if (reach.hoping) {
        *maximum = (struct point){fmin(reach.flooding, fmax(on_her_side, reach.last)), INFINITY};
    } else {
        *maximum = curve_maximum(reach.curve, from, reach.last);
        mark(evaluation, from > 0 ? MARK_LEVER : MARK_MAXIMUM, maximum->heel, maximum->heel,
             maximum->lever);
    }
    return true;
}

static struct result max_lever(struct evaluation *evaluation, struct arguments arguments)
{
    struct point maximum;
    return find_maximum(evaluation, arguments, &maximum) ? result_number(maximum.lever) : UNKNOWN;
}

static struct result max_lever_angle(struct evaluation *evaluation, struct arguments arguments)
{
    struct point maximum;
    return find_maximum(evaluation, arguments, &maximum) ? result_number(maximum.heel) : UNKNOWN;
}

/* On the whole curve, past the flooding angle too. */
static struct result lever(struct evaluation *evaluation, struct arguments arguments)
{
    const struct curve *curve = whole_curve(evaluation);
    if (!curve)
        return UNKNOWN;
    const double heel = arguments.at[0], found = curve_lever(curve, heel);
    if (isnan(found))
        return stops_short(evaluation, heel);
    mark(evaluation, MARK_LEVER, heel, heel, found);
    return result_number(found);
}

/* The static heel under a constant heeling lever: infinite where the curve never meets it. */
static struct result heel_under(struct evaluation *evaluation, struct arguments arguments)
{
    struct reach reach;
    if (!find_reach(evaluation, &reach))
        return UNKNOWN;
    const double heel = curve_crossing(reach.curve, arguments.at[0], CROSSING_UP, 0, reach.last);
    mark(evaluation, MARK_HEELING, heel, heel, arguments.at[0]);
    return result_number(isinf(heel) && reach.hoping ? reach.last : heel);
}

/* interpolate(x, x1, y1, x2, y2, …): straight lines between rows, and the end rows beyond them. */
static struct result interpolate(struct evaluation *evaluation, struct arguments arguments)
{
    const double x = arguments.at[0], *row = arguments.at + 1,
                 *last = arguments.at + arguments.count - 2;
    bool rising = arguments.count % 2 == 1;
    for (const double *next = row; rising && next < last; next += 2)
        rising = next[0] < next[2];
    if (!rising)
        return evaluation_gap(evaluation,
                              SAY(evaluation->words, evaluation->arena, "gap.bad_table"));
    while (row < last && row[2] <= x)
        row += 2;
    if (row == last || x <= row[0])
        return result_number(row[1]);
    return result_number(row[1] + (row[3] - row[1]) * (x - row[0]) / (row[2] - row[0]));
}

const struct function FUNCTIONS[] = {
    {"area", 2, 2, area},
    {"max_lever", 0, 1, max_lever},
    {"max_lever_angle", 0, 1, max_lever_angle},
    {"lever", 1, 1, lever},
    {"heel_under", 1, 1, heel_under},
    {"interpolate", 5, MOST_ARGUMENTS, interpolate},
    {0},
};
