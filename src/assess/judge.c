#include "assess/judge.h"

#include "assess/criterion.h"
#include "assess/roles.h"
#include "base/paragraph.h"
#include "base/text.h"

static bool is_plain(const struct finding *finding)
{
    return finding->criterion->effect == EFFECT_ADDS && !finding->criterion->with;
}

static bool goes_with(const struct finding *companion, const struct finding *lead)
{
    return companion->rule == lead->rule && text_equal(companion->criterion->with, lead->id);
}

/* A relaxation is only as good as the conditions that come with it. */
static enum status status_with_companions(const struct findings *all, const struct finding *lead)
{
    enum status status = lead->status;
    for (size_t i = 0; i < all->count; i++)
        if (goes_with(&all->items[i], lead) && all->items[i].status > status)
            status = all->items[i].status;
    return status;
}

/* Of the criteria of one id that have this effect, the worst plain one or override, or the best
 * relaxation. */
static const struct finding *pick(const struct findings *all, const char *id, enum effect effect)
{
    const struct finding *picked = NULL;
    for (const struct finding *finding = all->items; finding < all->items + all->count; finding++) {
        if (finding->criterion->effect != effect || finding->criterion->with ||
            !text_equal(finding->id, id) ||
            (effect != EFFECT_ADDS && finding->status == STATUS_NOT_APPLICABLE))
            continue;
        if (!picked || (effect == EFFECT_RELAXES ? status_with_companions(all, finding) <
                                                       status_with_companions(all, picked)
                                                 : finding_is_worse(finding, picked)))
            picked = finding;
    }
    return picked;
}

static void decide(struct trial *trial, const struct findings *all, const char *id,
                   struct findings *decided)
{
    struct arena *arena = trial->evaluation.arena;
    const struct finding *plain = pick(all, id, EFFECT_ADDS), *chosen = plain;
    if (plain->status != STATUS_NOT_APPLICABLE && rule_is_usable(plain->rule)) {
        const struct finding *override = pick(all, id, EFFECT_OVERRIDES),
                             *relaxation = pick(all, id, EFFECT_RELAXES);
        chosen = override ? override : plain;
        const enum status status = status_with_companions(all, chosen);
        if (relaxation &&
            (status == STATUS_FAIL || status_with_companions(all, relaxation) < status))
            chosen = relaxation;
    }
    struct finding *finding = PUSH(arena, decided);
    *finding = *chosen;
    if (chosen == plain)
        return;
    if (trial->explained && chosen->criterion->effect == EFFECT_RELAXES &&
        chosen->status != STATUS_NOT_ASSESSED)
        finding_add_reason(finding, arena,
                           SAY(trial->evaluation.words, arena, "reason.relaxed",
                               words_paragraph(trial->evaluation.words, arena, plain->paragraph)));
    for (size_t i = 0; i < all->count; i++) {
        if (!goes_with(&all->items[i], chosen))
            continue;
        struct finding *twin = findings_find(decided, all->items[i].id, all->items[i].condition);
        if (!twin)
            *PUSH(arena, decided) = all->items[i];
        else if (finding_is_worse(&all->items[i], twin))
            *twin = all->items[i];
    }
}

static struct findings judge_criteria(struct trial *trial, bool per_ship)
{
    const struct rules *rules = &trial->standard->rules;
    struct findings all = {0}, decided = {0};
    for (const struct rule *rule = rules->items; rule < rules->items + rules->count; rule++) {
        for (size_t i = 0; rule->provision && i < rule->provision->criteria.count; i++) {
            const struct criterion *criterion = &rule->provision->criteria.items[i];
            if (criterion->per_ship == per_ship && !criterion->role &&
                trial_applies(trial, rule, NULL) != TRUTH_NO)
                *PUSH(trial->evaluation.arena, &all) = criterion_judge(trial, rule, criterion);
        }
    }
    struct strings ids = {0};
    for (size_t i = 0; i < all.count; i++)
        if (is_plain(&all.items[i]))
            strings_add_once(trial->evaluation.arena, &ids, all.items[i].id);
    for (size_t i = 0; i < ids.count; i++)
        decide(trial, &all, ids.items[i], &decided);
    return decided;
}

struct findings judge_condition(struct trial *trial)
{
    return judge_criteria(trial, false);
}

static bool gained_a_paragraph(const struct rule *rule)
{
    return rule->cause && rule->cause->action == ACTION_INSERT && !rule->cause->part;
}

/* A paragraph that is left to the surveyor, is not encoded, or was amended with no rule file to
 * follow. */
static void judge_paragraph(struct trial *trial, const struct rule *rule, struct findings *findings)
{
    const struct words *words = trial->evaluation.words;
    struct arena *arena = trial->evaluation.arena;
    const enum treatment treatment =
        rule->provision ? rule->provision->treatment : TREATMENT_NOT_ENCODED;
    const bool unconfirmed = rule->wording == WORDING_UNCONFIRMED;
    if (treatment == TREATMENT_HEADING ||
        (!unconfirmed && treatment != TREATMENT_SURVEYOR && treatment != TREATMENT_NOT_ENCODED))
        return;
    struct finding finding = trial_finding(trial, rule, NULL);
    const enum truth applies = trial_applies(trial, rule, trial_working(trial, &finding));
    if (applies == TRUTH_NO)
        return;
    finding.id = rule->provision && rule->provision->id
                     ? rule->provision->id
                     : arena_format(arena, "paragraph_%s", rule->number);
    if (treatment == TREATMENT_SURVEYOR && !(unconfirmed && gained_a_paragraph(rule)))
        finding.status = STATUS_MANUAL;
    if (!finding.title)
        finding.title = rule->cause && rule->cause->summary ? rule->cause->summary
                                                            : SAY(words, arena, "title.amended");
    if (rule_is_usable(rule) && rule->provision) {
        finding.reason = rule->provision->summary;
        if (treatment == TREATMENT_NOT_ENCODED || !finding.reason)
            finding_add_reason(
                &finding, arena,
                SAY(words, arena,
                    treatment == TREATMENT_SURVEYOR ? "reason.surveyor" : "reason.not_encoded",
                    words_paragraph(words, arena, rule->number)));
    } else {
        finding.reason = rule_doubt(words, arena, rule);
        if (unconfirmed && rule->cause)
            finding.remedy = SAY(words, arena, rule->stated_by ? "remedy.confirm" : "remedy.encode",
                                 rule->cause->document->rules, rule->cause->document->name,
                                 rule->number, rule->stated_by ? rule->stated_by->name : NULL);
    }
    if (applies == TRUTH_UNKNOWN) {
        finding_add_reason(
            &finding, arena,
            SAY(words, arena, "reason.may_apply", words_paragraph(words, arena, rule->number)));
        trial_explain_gaps(trial, &finding);
    }
    *PUSH(arena, findings) = finding;
}

struct findings judge_ship(struct trial *trial)
{
    struct findings findings = judge_criteria(trial, true);
    roles_judge(trial, &findings);
    for (size_t i = 0; i < trial->standard->rules.count; i++)
        judge_paragraph(trial, &trial->standard->rules.items[i], &findings);
    /* Into the publication's order. The list is short, and equal numbers keep their places. */
    for (size_t i = 1; i < findings.count; i++) {
        const struct finding moving = findings.items[i];
        size_t place = i;
        for (;
             place && paragraph_compare(findings.items[place - 1].paragraph, moving.paragraph) > 0;
             place--)
            findings.items[place] = findings.items[place - 1];
        findings.items[place] = moving;
    }
    return findings;
}
