#include "assess/hearing.h"

#include "assess/criterion.h"
#include "base/text.h"

#define EACH_ENTRY(entry, docket) \
    for (const struct entry *(entry) = (docket)->items; \
         (entry) < (docket)->items + (docket)->count; (entry)++)

struct docket docket_make(struct trial *trial, struct arena *arena, bool per_ship)
{
    const struct rules *rules = &trial->standard->rules;
    struct docket docket = {0};
    for (const struct rule *rule = rules->items; rule < rules->items + rules->count; rule++) {
        for (size_t i = 0; rule->provision && i < rule->provision->criteria.count; i++) {
            const struct criterion *criterion = &rule->provision->criteria.items[i];
            trial->evaluation.moved = false;
            if (criterion->per_ship != per_ship || criterion->role ||
                (trial_applies(trial, rule, NULL) == TRUTH_NO &&
                 !(trial->evaluation.moved && trial->evaluation.steady)))
                continue;
            *PUSH(arena, &docket) = (struct entry){rule, criterion, -1};
            if (criterion->effect == EFFECT_ADDS && !criterion->with)
                strings_add_once(arena, &docket.ids, criterion->id);
        }
    }
    for (size_t i = 0; i < docket.count; i++) {
        const struct criterion *criterion = docket.items[i].criterion;
        docket.items[i].id =
            strings_index(&docket.ids, criterion->with ? criterion->with : criterion->id);
    }
    return docket;
}

struct hearing hearing_begin(struct trial *trial, const struct docket *docket)
{
    return (struct hearing){
        trial, docket,
        .judged = NEW_ARRAY(trial->evaluation.arena, struct finding *, docket->count)};
}

static const struct finding *judged(struct hearing *hearing, const struct entry *entry)
{
    struct finding **finding = &hearing->judged[entry - hearing->docket->items];
    if (!*finding) {
        *finding = NEW(hearing->trial->evaluation.arena, struct finding);
        **finding = criterion_judge(hearing->trial, entry->rule, entry->criterion);
    }
    return *finding;
}

static const struct finding *worse(const struct finding *held, const struct finding *other)
{
    return !held || finding_is_worse(other, held) ? other : held;
}

static bool leads(const struct entry *entry, int id, enum effect effect)
{
    return entry->id == id && entry->criterion->effect == effect && !entry->criterion->with;
}

/* Within one paragraph, or with NULL in all. NULL where there is none. */
static const struct finding *worst_lead(struct hearing *hearing, int id, enum effect effect,
                                        const struct rule *rule)
{
    const struct finding *worst = NULL;
    EACH_ENTRY(entry, hearing->docket)
    if (leads(entry, id, effect) && (!rule || entry->rule == rule))
        worst = worse(worst, judged(hearing, entry));
    return worst && effect != EFFECT_ADDS && worst->status == STATUS_NOT_APPLICABLE ? NULL : worst;
}

/* One way of meeting an id. A paragraph's relaxations and their companions stand or fall together.
 */
struct way {
    const struct finding *lead;
    const struct finding
        *fellow; /* the worst of the paragraph's relaxations of other ids, or NULL */
    enum status status;
};

static bool accompanies(const struct entry *entry, const struct finding *lead)
{
    const enum effect effect = lead->criterion->effect;
    return entry->rule == lead->rule && entry->criterion->with && effect != EFFECT_ADDS &&
           (effect == EFFECT_RELAXES || text_equal(entry->criterion->with, lead->id));
}

static struct way way_of(struct hearing *hearing, int id, const struct finding *lead)
{
    struct way way = {lead, NULL, lead->status};
    EACH_ENTRY(entry, hearing->docket)
    {
        const bool fellow = entry->rule == lead->rule &&
                            lead->criterion->effect == EFFECT_RELAXES && entry->id != id &&
                            leads(entry, entry->id, EFFECT_RELAXES);
        if (!fellow && !accompanies(entry, lead))
            continue;
        const struct finding *finding = judged(hearing, entry);
        way.status = finding->status > way.status ? finding->status : way.status;
        way.fellow = fellow ? worse(way.fellow, finding) : way.fellow;
    }
    return way;
}

/* Of equally good ones, the first. It has no lead where none applies. */
static struct way best_relaxation(struct hearing *hearing, int id)
{
    struct way best = {0};
    EACH_ENTRY(entry, hearing->docket)
    {
        const struct finding *lead = leads(entry, id, EFFECT_RELAXES)
                                         ? worst_lead(hearing, id, EFFECT_RELAXES, entry->rule)
                                         : NULL;
        const struct way way = lead ? way_of(hearing, id, lead) : best;
        if (!best.lead || way.status < best.status ||
            (way.status == STATUS_FAIL && best.status == STATUS_FAIL && !way.fellow))
            best = way;
    }
    return best;
}

/* There is one finding for each id, so of two the worse is kept. */
static const struct finding *record(struct hearing *hearing, const struct finding *finding)
{
    struct finding *twin = findings_find(&hearing->findings, finding->id, finding->condition);
    if (!twin)
        *PUSH(hearing->trial->evaluation.arena, &hearing->findings) = *finding;
    else if (finding_is_worse(finding, twin))
        *twin = *finding;
    return finding;
}

/* The relaxation's own finding, which is no surer than its fellows. */
static const struct finding *stand_in(const struct hearing *hearing, struct way way,
                                      const struct finding *plain)
{
    const struct words *words = hearing->trial->evaluation.words;
    struct arena *arena = hearing->trial->evaluation.arena;
    struct finding *finding = NEW(arena, struct finding);
    *finding = *way.lead;
    if (way.fellow && way.fellow->status > finding->status) {
        finding->status = way.fellow->status;
        finding->comparison = NULL;
        finding->reason = way.fellow->reason;
        finding->remedy = way.fellow->remedy;
    }
    if (hearing->trial->explained && finding->status != STATUS_NOT_ASSESSED)
        finding_add_reason(
            finding, arena,
            SAY(words, arena, "reason.relaxed", words_paragraph(words, arena, plain->paragraph)));
    if (hearing->trial->explained && finding->status == STATUS_FAIL && !finding->remedy)
        finding->remedy = plain->remedy;
    return finding;
}

/* Names all that the id's criteria lack, so that the user need not find it out one at a time. */
static const struct finding *with_all_lacking(struct hearing *hearing, int id,
                                              const struct finding *plain)
{
    struct arena *arena = hearing->trial->evaluation.arena;
    if (plain->status != STATUS_NOT_ASSESSED || !plain->working.lacking.count)
        return plain;
    struct strings lacking = {0};
    EACH_ENTRY(entry, hearing->docket)
    {
        const struct finding *other = leads(entry, id, EFFECT_ADDS) ? judged(hearing, entry) : NULL;
        for (size_t i = 0;
             other && other->status == STATUS_NOT_ASSESSED && i < other->working.lacking.count; i++)
            strings_add_once(arena, &lacking, other->working.lacking.items[i]);
    }
    if (lacking.count == plain->working.lacking.count)
        return plain;
    struct finding *finding = NEW(arena, struct finding);
    *finding = *plain;
    finding->working.lacking = lacking;
    finding->reason = NULL;
    trial_explain_gaps(hearing->trial, finding);
    return finding;
}

const struct finding *hearing_decide(struct hearing *hearing, size_t id)
{
    const struct finding *plain = worst_lead(hearing, (int)id, EFFECT_ADDS, NULL);
    if (plain->status == STATUS_NOT_APPLICABLE || !rule_is_usable(plain->rule))
        return record(hearing, plain);
    plain = with_all_lacking(hearing, (int)id, plain);
    const struct finding *override = worst_lead(hearing, (int)id, EFFECT_OVERRIDES, NULL);
    struct way way =
        override ? way_of(hearing, (int)id, override) : (struct way){plain, NULL, plain->status};
    const struct finding *shown = way.lead;
    const struct way relaxation =
        way.status > STATUS_PASS ? best_relaxation(hearing, (int)id) : (struct way){0};
    if (relaxation.lead && (way.status == STATUS_FAIL || relaxation.status < way.status)) {
        /* Where a set of relaxations fails, the usual limit stays, and the companions say why. */
        if (relaxation.status != STATUS_FAIL || !relaxation.fellow)
            shown = stand_in(hearing, relaxation, plain);
        way = relaxation;
    }
    const struct finding *worst = record(hearing, shown);
    EACH_ENTRY(entry, hearing->docket)
    if (accompanies(entry, way.lead) && judged(hearing, entry)->status != STATUS_NOT_APPLICABLE &&
        record(hearing, judged(hearing, entry))->status > worst->status)
        worst = judged(hearing, entry);
    return worst;
}
