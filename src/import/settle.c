#include "import/settle.h"

#include "base/text.h"
#include "rules/validate.h"

static bool is_among(const struct problem *fault, const struct problem_list *faults)
{
    for (size_t i = 0; i < faults->count; i++)
        if (text_equal(fault->message, faults->items[i].message) &&
            text_equal(fault->origin.file, faults->items[i].origin.file))
            return true;
    return false;
}

bool settle_check(const struct library *before, const struct library *after,
                  const struct written_formulas *formulas, struct problems *problems)
{
    struct problems old = {0}, all = {0};
    bool sound = true;
    if (!library_validate(after, formulas, &all))
        library_validate(before, &(struct written_formulas){0}, &old);
    for (size_t i = 0; i < all.errors.count; i++) {
        const struct problem *fault = &all.errors.items[i];
        if (!is_among(fault, &old.errors))
            sound = fail(problems, fault->origin, fault->hint, "%s", fault->message);
    }
    problems_release(&old);
    problems_release(&all);
    return sound;
}
