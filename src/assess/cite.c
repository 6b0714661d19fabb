#include "assess/cite.h"

#include "base/text.h"

/* The reading that stands behind every figure taken from a lever curve. */
static const char CURVE_READING[] = "curve";

static void cite_lineage(struct finding *finding, const struct standard *standard,
                         struct arena *arena, const struct lineage *lineage, bool indirect)
{
    for (size_t i = 0; i < lineage->changes.count; i++) {
        const struct amendment *amendment = lineage->changes.items[i].amendment;
        const enum reach reach = standard->reaches[amendment->index];
        bool wanted = (reach == REACH_YES || reach == REACH_UNKNOWN) &&
                      !(indirect && amendment->action == ACTION_RENUMBER);
        for (size_t k = 0; wanted && k < finding->citations.count; k++)
            wanted = finding->citations.items[k].amendment != amendment;
        if (wanted)
            *PUSH(arena, &finding->citations) = (struct citation){amendment, indirect};
    }
}

static void add_readings(struct finding *finding, struct arena *arena, const struct strings *ids)
{
    for (size_t i = 0; i < ids->count; i++)
        strings_add_once(arena, &finding->readings, ids->items[i]);
}

static void cite_rule(struct finding *finding, const struct standard *standard, struct arena *arena,
                      const struct rule *rule)
{
    cite_lineage(finding, standard, arena, rule->lineage, rule != finding->rule);
    if (finding->status == STATUS_NOT_APPLICABLE)
        return;
    if (rule->wording == WORDING_BORROWED)
        strings_add_once(arena, &finding->borrowed, rule->stated_by->name);
    for (; rule; rule = rule->heading)
        if (rule->provision && (finding->criterion || rule == finding->rule))
            add_readings(finding, arena, &rule->provision->readings);
}

void finding_cite(struct finding *finding, const struct standard *standard, struct arena *arena)
{
    const struct rule *rule = finding->rule;
    if (!rule)
        return;
    cite_rule(finding, standard, arena, rule);
    for (size_t i = 0; i < finding->prescribing.count; i++)
        cite_rule(finding, standard, arena, finding->prescribing.items[i]);
    if (!finding->criterion || finding->status == STATUS_NOT_APPLICABLE)
        return;
    add_readings(finding, arena, &finding->criterion->readings);
    if (finding->working.used_curve)
        strings_add_once(arena, &finding->readings, CURVE_READING);
    for (size_t i = 0; i < finding->working.steps.count; i++) {
        const struct quantity *quantity = finding->working.steps.items[i].quantity;
        if (quantity)
            cite_rule(finding, standard, arena, standard->defining[quantity->symbol]);
    }
    for (size_t i = 0; i < finding->criterion->relies_on.count; i++) {
        const struct lineage relied = lineage_trace(arena, standard->basis->publication,
                                                    (long)rule->provision->document->step,
                                                    finding->criterion->relies_on.items[i]);
        cite_lineage(finding, standard, arena, &relied, true);
    }
}
