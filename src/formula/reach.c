#include "formula/reach.h"

#include <math.h>

bool reach_whole(struct evaluation *evaluation, struct reach *reach)
{
    static const char *const GAPS[] = {[LEVERS_ABSENT] = "gap.no_levers",
                                       [LEVERS_NOT_FROM_UPRIGHT] = "gap.not_from_upright",
                                       [LEVERS_SHIFTED] = "gap.shifted"};
    const enum levers_state state = evaluation->levers ? evaluation->levers->state : LEVERS_ABSENT;
    if (state != LEVERS_SOUND) {
        evaluation_gap(evaluation, SAY(evaluation->words, evaluation->arena, GAPS[state]));
        return false;
    }
    evaluation->moved = true;
    if (evaluation->working)
        evaluation->working->used_curve = true;
    const struct curve *curve = &evaluation->levers->curve;
    *reach = (struct reach){curve, INFINITY, curve_last_heel(curve)};
    return true;
}

bool reach_to_flooding(struct evaluation *evaluation, struct reach *reach)
{
    const bool found = reach_whole(evaluation, reach);
    const struct result flooding = evaluation_input(evaluation, "flooding_angle");
    if (!found || flooding.kind != RESULT_NUMBER)
        return false;
    reach->flooding = flooding.number;
    reach->last = fmin(reach->last, flooding.number);
    return true;
}

bool reach_hopes(struct evaluation *evaluation)
{
    evaluation->stopped_short = true;
    return evaluation->levers->hopeful;
}

bool reach_hopes_for_maximum(struct evaluation *evaluation, const struct reach *reach)
{
    return !levers_settled(evaluation->levers, reach->flooding) && reach_hopes(evaluation);
}

const char *reach_say_short(struct evaluation *evaluation, const char *key, double needed)
{
    const struct words *words = evaluation->words;
    struct arena *arena = evaluation->arena;
    return SAY(words, arena, key,
               words_number(words, arena, curve_last_heel(&evaluation->levers->curve), -1),
               words_number(words, arena, round(needed * 100) / 100, -1));
}

struct result reach_short(struct evaluation *evaluation, double needed)
{
    return evaluation->working
               ? evaluation_gap(evaluation, reach_say_short(evaluation, "gap.short_table", needed))
               : UNKNOWN;
}

void reach_mark(struct evaluation *evaluation, struct mark mark)
{
    working_mark(evaluation->working, evaluation->arena, mark);
}
