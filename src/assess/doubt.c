#include "assess/doubt.h"

#include "assess/judge.h"
#include "base/text.h"

#include <string.h>

enum { MOST_UNDETERMINED = 4 };

struct undetermined {
    LIST_OF(const struct document *);
};

static struct undetermined find_undetermined(struct arena *arena, const struct basis *basis)
{
    struct undetermined found = {0};
    for (size_t step = 0; step < basis->publication->timeline.count; step++) {
        const struct document *document = basis->publication->timeline.items[step];
        bool unknown = false;
        for (size_t i = 0; i < document->amendments.count; i++)
            unknown |= basis->reaches[document->amendments.items[i].index] == REACH_UNKNOWN &&
                       !document->amendments.items[i].editorial;
        if (unknown)
            *PUSH(arena, &found) = document;
    }
    return found;
}

struct standards standards_make(const struct evaluation *ship, const struct library *library,
                                const struct rulebook *rulebook, const struct basis *basis)
{
    struct arena *arena = ship->arena;
    const struct undetermined letters = find_undetermined(arena, basis);
    struct standards standards = {.too_many = letters.count > MOST_UNDETERMINED};
    struct strings labels = {0};
    for (size_t i = 0; i < letters.count; i++)
        *PUSH(arena, &labels) = document_label(ship->words, arena, letters.items[i]);
    standards.undetermined = labels.count ? strings_join(arena, &labels, ", ") : NULL;

    const size_t count = basis->publication->amendment_count,
                 ways = standards.too_many ? 2 : (size_t)1 << letters.count;
    for (size_t way = 0; way < ways; way++) {
        enum reach *reaches =
            memcpy(NEW_ARRAY(arena, enum reach, count), basis->reaches, count * sizeof *reaches);
        for (size_t i = 0; i < letters.count; i++) {
            const bool left_out = standards.too_many ? way : (way >> i) & 1;
            for (size_t k = 0; left_out && k < letters.items[i]->amendments.count; k++) {
                enum reach *reach = &reaches[letters.items[i]->amendments.items[k].index];
                *reach = *reach == REACH_UNKNOWN ? REACH_NO : *reach;
            }
        }
        *PUSH(arena, &standards) = standard_make(ship, library, rulebook, basis, reaches);
    }
    return standards;
}

static void withhold(struct finding *finding, const char *reason)
{
    if (finding->status == STATUS_NOT_ASSESSED)
        return;
    finding->status = STATUS_NOT_ASSESSED;
    finding->reason = reason;
    finding->comparison = finding->remedy = NULL;
}

/* A finding that is absent, or any status below these two, does not stand in the ship's way. */
static enum status weight(const struct finding *finding)
{
    return finding && finding->status >= STATUS_NOT_ASSESSED ? finding->status : STATUS_PASS;
}

static void reconcile(struct findings *findings, const struct findings *other, struct arena *arena,
                      const char *reason)
{
    for (struct finding *finding = findings->items;
         finding && finding < findings->items + findings->count; finding++)
        if (weight(finding) != weight(findings_find(other, finding->id, finding->condition)))
            withhold(finding, reason);
    for (size_t i = 0; i < other->count; i++) {
        if (weight(&other->items[i]) == STATUS_PASS ||
            findings_find(findings, other->items[i].id, other->items[i].condition))
            continue;
        struct finding *finding = PUSH(arena, findings);
        *finding = other->items[i];
        finding->status = STATUS_NOT_ASSESSED;
        finding->reason = reason;
    }
}

static struct findings try_levers(const struct standard *standard, const struct evaluation *ship,
                                  const struct loading *loading, const struct levers *levers,
                                  bool explained)
{
    struct trial trial =
        trial_begin(standard, ship, loading ? loading->condition : NULL, levers, explained);
    struct findings findings = judge_condition(&trial);
    if (levers && trial.evaluation.stopped_short) {
        struct levers hopeful = *levers;
        hopeful.hopeful = true;
        trial = trial_begin(standard, ship, loading->condition, &hopeful, false);
        const struct findings best = judge_condition(&trial);
        reconcile(&findings, &best, ship->arena,
                  SAY(ship->words, ship->arena, "gap.unsettled",
                      words_number(ship->words, ship->arena, curve_last_heel(&levers->curve), -1)));
    }
    return findings;
}

static void try_other_letters(struct findings *findings, const struct standards *standards,
                              const struct evaluation *ship, const struct loading *loading)
{
    for (size_t i = 1; i < standards->count; i++) {
        const struct findings other = try_levers(&standards->items[i], ship, loading,
                                                 loading ? &loading->spline : NULL, false);
        reconcile(findings, &other, ship->arena,
                  SAY(ship->words, ship->arena, "reason.undetermined", standards->undetermined));
    }
}

struct findings doubt_condition(const struct standards *standards, const struct evaluation *ship,
                                const struct loading *loading)
{
    const struct levers *levers = loading ? &loading->spline : NULL;
    struct findings findings = try_levers(standards->items, ship, loading, levers, true);
    if (levers && levers->state == LEVERS_SOUND) {
        const struct findings linear =
            try_levers(standards->items, ship, loading, &loading->linear, false);
        for (size_t i = 0; i < findings.count; i++) {
            struct finding *finding = &findings.items[i];
            finding->sensitive =
                weight(finding) != weight(findings_find(&linear, finding->id, finding->condition));
            if (finding->sensitive)
                finding_add_reason(finding, ship->arena,
                                   SAY(ship->words, ship->arena, "reason.sensitive"));
        }
    }
    try_other_letters(&findings, standards, ship, loading);
    return findings;
}

struct findings doubt_statuses(const struct standards *standards, const struct evaluation *ship,
                               const struct loading *loading)
{
    struct findings findings = try_levers(standards->items, ship, loading, &loading->spline, false);
    try_other_letters(&findings, standards, ship, loading);
    return findings;
}

struct findings doubt_ship(struct standards *standards, const struct evaluation *ship)
{
    struct trial trial = trial_begin(standards->items, ship, NULL, NULL, true);
    struct findings findings = judge_ship(&trial);
    const struct rules *rules = &standards->items->rules;
    standards->concerns = NEW_ARRAY(ship->arena, bool, rules->count);
    for (const struct rule *rule = rules->items; rule < rules->items + rules->count; rule++) {
        /* Criteria may apply to one condition, though not to the ship as a whole. */
        const bool computed = rule->provision && rule->provision->treatment == TREATMENT_COMPUTED;
        standards->concerns[rule - rules->items] =
            trial_applies(&trial, computed ? rule->heading : rule, NULL) != TRUTH_NO;
    }
    for (size_t i = 1; i < standards->count; i++) {
        trial = trial_begin(&standards->items[i], ship, NULL, NULL, false);
        const struct findings other = judge_ship(&trial);
        reconcile(&findings, &other, ship->arena,
                  SAY(ship->words, ship->arena, "reason.undetermined", standards->undetermined));
    }
    return findings;
}
