#include "formula/working.h"

#include "base/text.h"

#include <math.h>

struct result result_number(double number)
{
    return isnan(number) ? UNKNOWN : (struct result){RESULT_NUMBER, number, NULL};
}

void working_step(struct working *working, struct arena *arena, struct step step)
{
    if (!working)
        return;
    for (size_t i = 0; i < working->steps.count; i++)
        if (working->steps.items[i].field == step.field &&
            working->steps.items[i].quantity == step.quantity)
            return;
    *PUSH(arena, &working->steps) = step;
}

void working_mark(struct working *working, struct arena *arena, struct mark mark)
{
    if (!working)
        return;
    for (size_t i = 0; i < working->marks.count; i++) {
        const struct mark *old = &working->marks.items[i];
        if (old->kind == mark.kind && old->from == mark.from && old->to == mark.to &&
            old->level == mark.level)
            return;
    }
    *PUSH(arena, &working->marks) = mark;
}

void working_merge(struct working *working, struct arena *arena, const struct working *other)
{
    if (!working)
        return;
    for (size_t i = 0; i < other->steps.count; i++)
        working_step(working, arena, other->steps.items[i]);
    for (size_t i = 0; i < other->marks.count; i++)
        working_mark(working, arena, other->marks.items[i]);
    for (size_t i = 0; i < other->lacking.count; i++)
        strings_add_once(arena, &working->lacking, other->lacking.items[i]);
    for (size_t i = 0; i < other->gaps.count; i++)
        strings_add_once(arena, &working->gaps, other->gaps.items[i]);
    for (size_t i = 0; i < other->remarks.count; i++)
        strings_add_once(arena, &working->remarks, other->remarks.items[i]);
    working->used_curve |= other->used_curve;
}
