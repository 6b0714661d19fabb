#include "assess/judge.h"

#include "assess/hearing.h"
#include "assess/roles.h"
#include "base/paragraph.h"
#include "base/text.h"

static struct findings judge_criteria(struct trial *trial, bool per_ship)
{
    const struct docket docket = docket_make(trial, trial->evaluation.arena, per_ship);
    struct hearing hearing = hearing_begin(trial, &docket);
    for (size_t id = 0; id < docket.ids.count; id++)
        hearing_decide(&hearing, id);
    return hearing.findings;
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
