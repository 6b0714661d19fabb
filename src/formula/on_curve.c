/* The functions that read a lever curve. docs/formulas.md describes each. */
#include "base/text.h"
#include "formula/functions.h"
#include "formula/reach.h"

#include <math.h>

static struct result area_within(struct evaluation *evaluation, const struct reach *reach,
                                 struct arguments arguments)
{
    const double from = arguments.at[0], to = fmin(arguments.at[1], reach->flooding);
    if (to <= from)
        return result_number(0);
    const double found = curve_area(reach->curve, from, to);
    if (isnan(found))
        return reach_short(evaluation, to);
    reach_mark(evaluation, (struct mark){MARK_AREA, from, to, 0, NULL});
    return result_number(found);
}

static struct result area(struct evaluation *evaluation, struct arguments arguments)
{
    struct reach reach;
    return reach_to_flooding(evaluation, &reach) ? area_within(evaluation, &reach, arguments)
                                                 : UNKNOWN;
}

static struct result whole_area(struct evaluation *evaluation, struct arguments arguments)
{
    struct reach reach;
    return reach_whole(evaluation, &reach) ? area_within(evaluation, &reach, arguments) : UNKNOWN;
}

static double area_over(const struct curve *curve, double level, double from, double to)
{
    return curve_area(curve, from, to) - level * (to - from) * RADIANS_PER_DEGREE;
}

/* area_below(level, from, to): the work that a heeling lever does in excess of the curve. */
static struct result area_below(struct evaluation *evaluation, struct arguments arguments)
{
    struct reach reach;
    if (!reach_whole(evaluation, &reach))
        return UNKNOWN;
    const double level = arguments.at[0], from = arguments.at[1], to = arguments.at[2];
    if (!isfinite(from) || !isfinite(to))
        return UNKNOWN;
    if (to <= from)
        return result_number(0);
    const double found = -area_over(reach.curve, level, from, to);
    if (isnan(found))
        return reach_short(evaluation, fmax(-from, to));
    reach_mark(evaluation, (struct mark){MARK_AREA, from, to, level, "a"});
    return result_number(found);
}

/* area_above(level, from, to): the reserve, until she floods or the curve falls to the level. */
static struct result area_above(struct evaluation *evaluation, struct arguments arguments)
{
    const double clear_of_crossing = 1e-6;
    struct reach reach;
    if (!reach_to_flooding(evaluation, &reach))
        return UNKNOWN;
    const double level = arguments.at[0], from = arguments.at[1],
                 wanted = fmin(arguments.at[2], reach.flooding);
    if (wanted <= from)
        return result_number(0);
    const double last = fmin(wanted, reach.last);
    if (last < from)
        return reach_short(evaluation, wanted);
    const double falls = curve_crossing(reach.curve, level, CROSSING_DOWN,
                                        fmin(from + clear_of_crossing, last), last);
    if (isinf(falls) && last < wanted) {
        if (reach_hopes(evaluation))
            return result_number(INFINITY);
        if (evaluation->working)
            strings_add_once(evaluation->arena, &evaluation->working->remarks,
                             reach_say_short(evaluation, "remark.part_area", wanted));
    }
    const double to = fmin(falls, last);
    reach_mark(evaluation, (struct mark){MARK_AREA, from, to, level, "b"});
    return result_number(area_over(reach.curve, level, from, to));
}

/* From the first argument on, if there is one. Where flooding comes first there is no lever. */
static struct point maximum(struct evaluation *evaluation, struct arguments arguments,
                            bool (*find)(struct evaluation *, struct reach *))
{
    const double from = arguments.count ? arguments.at[0] : 0, on_her_side = 90;
    struct reach reach;
    if (!find(evaluation, &reach))
        return (struct point){NAN, NAN};
    if (reach.flooding < from)
        return (struct point){reach.flooding, 0};
    if (reach.last < from) {
        reach_short(evaluation, from);
        return (struct point){NAN, NAN};
    }
    if (reach_hopes_for_maximum(evaluation, &reach))
        return (struct point){fmin(reach.flooding, fmax(on_her_side, reach.last)), INFINITY};
    const struct point top = curve_maximum(reach.curve, from, reach.last);
    reach_mark(evaluation, (struct mark){from > 0 ? MARK_LEVER : MARK_MAXIMUM, top.heel, top.heel,
                                         top.lever, NULL});
    return top;
}

static struct result max_lever(struct evaluation *evaluation, struct arguments arguments)
{
    return result_number(maximum(evaluation, arguments, reach_to_flooding).lever);
}

static struct result max_lever_angle(struct evaluation *evaluation, struct arguments arguments)
{
    return result_number(maximum(evaluation, arguments, reach_to_flooding).heel);
}

static struct result whole_max_lever(struct evaluation *evaluation, struct arguments arguments)
{
    return result_number(maximum(evaluation, arguments, reach_whole).lever);
}

static struct result whole_max_lever_angle(struct evaluation *evaluation,
                                           struct arguments arguments)
{
    return result_number(maximum(evaluation, arguments, reach_whole).heel);
}

/* first_of_two_maxima(ripple): infinite where the curve has only one. */
static struct result first_of_two_maxima(struct evaluation *evaluation, struct arguments arguments)
{
    struct reach reach;
    if (!reach_to_flooding(evaluation, &reach))
        return UNKNOWN;
    const struct peak peak = curve_first_peak(reach.curve, reach.last, arguments.at[0]);
    if (peak.followed)
        reach_mark(evaluation,
                   (struct mark){MARK_LEVER, peak.top.heel, peak.top.heel, peak.top.lever, NULL});
    else if (!reach_hopes_for_maximum(evaluation, &reach))
        return result_number(INFINITY);
    return result_number(isnan(peak.top.heel) ? reach.last : peak.top.heel);
}

/* On the whole curve, past the flooding angle too. */
static struct result lever(struct evaluation *evaluation, struct arguments arguments)
{
    struct reach reach;
    if (!reach_whole(evaluation, &reach))
        return UNKNOWN;
    const double heel = arguments.at[0], found = curve_lever(reach.curve, heel);
    if (isnan(found))
        return reach_short(evaluation, heel);
    reach_mark(evaluation, (struct mark){MARK_LEVER, heel, heel, found, NULL});
    return result_number(found);
}

/* The static heel under a constant heeling lever: infinite where the curve never meets it. */
static struct result heel_under(struct evaluation *evaluation, struct arguments arguments)
{
    struct reach reach;
    if (!reach_to_flooding(evaluation, &reach))
        return UNKNOWN;
    /* Just off upright, so that a ship that lolls is not found at rest there. */
    const double level = fmax(arguments.at[0], 1e-13);
    const double heel = curve_crossing(reach.curve, level, CROSSING_UP, 0, reach.last);
    reach_mark(evaluation, (struct mark){MARK_HEELING, heel, heel, arguments.at[0], NULL});
    return result_number(isinf(heel) && reach_hopes_for_maximum(evaluation, &reach) ? reach.last
                                                                                    : heel);
}

static struct result has_curve(struct evaluation *evaluation, struct arguments arguments)
{
    (void)arguments;
    return result_number(evaluation->levers && evaluation->levers->state != LEVERS_ABSENT);
}

const struct function CURVE_FUNCTIONS[] = {
    {"area", 2, 2, area},
    {"whole_area", 2, 2, whole_area},
    {"area_below", 3, 3, area_below},
    {"area_above", 3, 3, area_above},
    {"max_lever", 0, 1, max_lever},
    {"max_lever_angle", 0, 1, max_lever_angle},
    {"whole_max_lever", 0, 1, whole_max_lever},
    {"whole_max_lever_angle", 0, 1, whole_max_lever_angle},
    {"first_of_two_maxima", 1, 1, first_of_two_maxima},
    {"lever", 1, 1, lever},
    {"heel_under", 1, 1, heel_under},
    {"has_curve", 0, 0, has_curve},
    {0},
};
