#include "assess/roles.h"

#include "base/paragraph.h"
#include "base/text.h"

const char *role_word(const struct standard *standard, struct arena *arena, const char *role)
{
    if (!paragraph_valid(role))
        return role;
    for (const struct rule *rule = standard->rules.items;
         rule < standard->rules.items + standard->rules.count; rule++) {
        for (size_t i = 0; rule->provision && i < rule->provision->criteria.count; i++) {
            const struct criterion *criterion = &rule->provision->criteria.items[i];
            if (criterion->role &&
                text_equal(rule_inner_number(arena, rule, criterion->paragraph), role))
                return criterion->role;
        }
    }
    return NULL;
}

struct prescriptions roles_prescribed(struct trial *ship)
{
    struct arena *arena = ship->evaluation.arena;
    const struct rules *rules = &ship->standard->rules;
    struct prescriptions prescribed = {0};
    for (const struct rule *rule = rules->items; rule < rules->items + rules->count; rule++) {
        for (size_t i = 0; rule->provision && i < rule->provision->criteria.count; i++) {
            const struct criterion *criterion = &rule->provision->criteria.items[i];
            struct working unshown = {0};
            const enum truth paragraph =
                criterion->role ? trial_applies(ship, rule, NULL) : TRUTH_NO;
            const enum truth own = paragraph == TRUTH_NO
                                       ? TRUTH_NO
                                       : formula_truth(&ship->evaluation, criterion->applies,
                                                       ship->explained ? &unshown : NULL);
            if (own != TRUTH_NO)
                *PUSH(arena, &prescribed) = (struct prescription){
                    rule, criterion, rule_inner_number(arena, rule, criterion->paragraph),
                    paragraph == TRUTH_YES && own == TRUTH_YES};
        }
    }
    return prescribed;
}

/* Ice makes it another condition: some criteria are not even checked with it. */
static bool is_submitted(const struct trial *ship, const char *role, bool *iced)
{
    const struct submission *submission = ship->evaluation.submission;
    bool with_ice = false;
    for (size_t i = 0; i < submission->conditions.count; i++) {
        const struct values *own = &ship->standard->roles[i];
        if (!own->count || !text_equal(own->items->text, role))
            continue;
        if (!(submission_number(submission, &submission->conditions.items[i], "icing") > 0))
            return true;
        with_ice = true;
    }
    *iced |= with_ice;
    return false;
}

void roles_judge(struct trial *ship, struct findings *findings)
{
    const struct words *words = ship->evaluation.words;
    struct arena *arena = ship->evaluation.arena;
    const struct prescriptions prescribed = roles_prescribed(ship);
    if (!prescribed.count)
        return;
    const struct prescription *cited = NULL;
    bool iced = false;
    struct strings missing = {0}, roles = {0}, doubts = {0}, paragraphs = {0};
    for (const struct prescription *one = prescribed.items;
         one < prescribed.items + prescribed.count; one++) {
        const char *paragraph = words_paragraph(words, arena, one->paragraph);
        strings_add_once(arena, &paragraphs, one->rule->number);
        if (!rule_is_usable(one->rule)) {
            strings_add_once(arena, &doubts, rule_doubt(words, arena, one->rule));
        } else if (!is_submitted(ship, one->criterion->role, &iced)) {
            *PUSH(arena, &missing) = SAY(words, arena, one->certain ? "roles.one" : "roles.maybe",
                                         paragraph, one->criterion->title);
            strings_add_once(arena, &roles, one->criterion->role);
        } else {
            continue;
        }
        cited = cited ? cited : one;
    }
    struct finding finding = trial_finding(ship, (cited ? cited : prescribed.items)->rule, NULL);
    for (size_t i = 0; i < prescribed.count; i++)
        *PUSH(arena, &finding.prescribing) = prescribed.items[i].rule;
    finding.id = prescribed.items->criterion->id;
    finding.title = SAY(words, arena, "title.loading_conditions");
    finding.status = cited ? STATUS_NOT_ASSESSED : STATUS_PASS;
    if (!cited)
        finding.reason = SAY(words, arena, "roles.all", strings_join(arena, &paragraphs, ", "));
    if (missing.count) {
        finding.reason = SAY(words, arena, "roles.missing", strings_join(arena, &missing, "; "));
        finding.remedy = SAY(words, arena, "remedy.roles", strings_join(arena, &roles, ", "));
    }
    if (iced)
        finding_add_reason(&finding, arena, SAY(words, arena, "roles.iced"));
    for (size_t i = 0; i < doubts.count; i++)
        finding_add_reason(&finding, arena, doubts.items[i]);
    *PUSH(arena, findings) = finding;
}
