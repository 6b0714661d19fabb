#include "assess/trial.h"

#include "assess/roles.h"
#include "base/paragraph.h"
#include "base/text.h"

#include <math.h>

struct gate {
    bool asked, moved;
    enum truth applies;
    struct working *working; /* where the trial is explained */
};

const char *rule_doubt(const struct words *words, struct arena *arena, const struct rule *rule)
{
    const char *paragraph = words_paragraph(words, arena, rule->number);
    if (!rule->cause)
        return SAY(words, arena, "wording.absent", paragraph);
    const struct document *document = rule->cause->document;
    const char *key = rule->wording == WORDING_EARLIER ? "wording.earlier"
                      : rule->provision                ? "wording.unconfirmed"
                                                       : "wording.new";
    return SAY(words, arena, key, paragraph, document_label(words, arena, document));
}

static struct values *find_roles(const struct standard *standard, const struct evaluation *ship)
{
    const size_t count = ship->submission->conditions.count;
    struct values *roles = NEW_ARRAY(ship->arena, struct values, count + 1);
    for (size_t i = 0; i <= count; i++) {
        const struct condition *condition =
            i < count ? &ship->submission->conditions.items[i] : NULL;
        const struct value *role = submission_value(ship->submission, condition, "role");
        if (!role)
            continue;
        /* A role that is set for every condition is still not the whole ship's. */
        const char *word = condition ? role_word(standard, ship->arena, role->text) : NULL;
        roles[i] = (struct values){NEW(ship->arena, struct value), 1, 1};
        *roles[i].items =
            (struct value){role->field, NAN, word ? word : role->field->otherwise, role->origin};
    }
    return roles;
}

struct standard standard_make(const struct evaluation *ship, const struct library *library,
                              const struct rulebook *rulebook, const struct basis *basis,
                              const enum reach *reaches)
{
    struct definition *definitions =
        NEW_ARRAY(ship->arena, struct definition, library->quantity_names.count);
    struct standard standard = {
        basis, reaches, rules_in_force(ship->arena, rulebook, basis, reaches), definitions,
        .defining = NEW_ARRAY(ship->arena, const struct rule *, library->quantity_names.count)};
    for (const struct rule *rule = standard.rules.items;
         rule < standard.rules.items + standard.rules.count; rule++) {
        for (size_t i = 0; rule->provision && i < rule->provision->quantities.count; i++) {
            const struct quantity *quantity = &rule->provision->quantities.items[i];
            struct definition *definition = &definitions[quantity->symbol];
            const char *doubt =
                rule_is_usable(rule) ? NULL : rule_doubt(ship->words, ship->arena, rule);
            if (definition->quantity)
                doubt = SAY(ship->words, ship->arena, "gap.defined_twice", quantity->name,
                            definition->paragraph, rule->number);
            standard.defining[quantity->symbol] = rule;
            *definition = (struct definition){quantity, rule->number, doubt};
        }
    }
    standard.roles = find_roles(&standard, ship);
    return standard;
}

struct trial trial_begin(const struct standard *standard, const struct evaluation *like,
                         const struct condition *condition, const struct levers *levers,
                         bool explained)
{
    struct trial trial = {
        .standard = standard,
        .evaluation = {like->formulas, like->arena, like->words, like->submission, condition,
                       .definitions = standard->definitions, .levers = levers,
                       .trying = like->trying, .steady = explained ? NULL : like->steady},
        .explained = explained,
        .gates = NEW_ARRAY(like->arena, struct gate, standard->rules.count),
    };
    const size_t count = like->submission->conditions.count;
    trial.evaluation.all_overrides = standard->roles;
    trial.evaluation.overrides =
        standard
            ->roles[condition ? (size_t)(condition - like->submission->conditions.items) : count];
    return trial;
}

/* An amendment that nobody has taken up may have widened the paragraph's scope. A chapter that is
 * not encoded keeps its scope when something inside it changes, as a heading does. */
static const char *scope_of(const struct rule *rule)
{
    if (!rule->provision)
        return NULL;
    const bool kept = rule->wording != WORDING_UNCONFIRMED ||
                      (rule->provision->treatment == TREATMENT_NOT_ENCODED && rule->cause &&
                       !paragraph_covers(rule->cause->paragraph, rule->number));
    return kept ? rule->provision->applies : NULL;
}

static void ask(struct trial *trial, const struct rule *rule, struct gate *gate)
{
    struct evaluation *evaluation = &trial->evaluation;
    const bool moved = evaluation->moved;
    struct working above = {0};
    evaluation->moved = false;
    gate->asked = true;
    gate->applies = trial_applies(trial, rule->heading, trial->explained ? &above : NULL);
    if (gate->applies != TRUTH_NO) {
        gate->working = trial->explained ? NEW(evaluation->arena, struct working) : NULL;
        if (gate->working && gate->applies == TRUTH_UNKNOWN)
            *gate->working = above;
        const enum truth own = formula_truth(evaluation, scope_of(rule), gate->working);
        gate->applies = own == TRUTH_YES ? gate->applies : own;
    }
    gate->moved = evaluation->moved;
    evaluation->moved = moved;
}

enum truth trial_applies(struct trial *trial, const struct rule *rule, struct working *working)
{
    if (!rule)
        return TRUTH_YES;
    struct gate *gate = &trial->gates[rule - trial->standard->rules.items];
    if (!gate->asked)
        ask(trial, rule, gate);
    trial->evaluation.moved |= gate->moved;
    if (gate->working)
        working_merge(working, trial->evaluation.arena, gate->working);
    return gate->applies;
}

struct finding trial_finding(const struct trial *trial, const struct rule *rule,
                             const struct criterion *criterion)
{
    return (struct finding){
        .id = criterion ? criterion->id : NULL,
        .title = criterion         ? criterion->title
                 : rule->provision ? rule->provision->title
                                   : NULL,
        .paragraph = criterion
                         ? rule_inner_number(trial->evaluation.arena, rule, criterion->paragraph)
                         : rule->number,
        .basis = trial->standard->basis,
        .rule = rule,
        .criterion = criterion,
        .condition = trial->evaluation.condition,
        .status = STATUS_NOT_ASSESSED,
        .margin = NAN,
        .decimals = criterion ? criterion->decimals : 0,
    };
}

struct working *trial_working(const struct trial *trial, struct finding *finding)
{
    return trial->explained ? &finding->working : NULL;
}

void trial_explain_gaps(const struct trial *trial, struct finding *finding)
{
    const struct words *words = trial->evaluation.words;
    struct arena *arena = trial->evaluation.arena;
    const struct working *working = &finding->working;
    if (!trial->explained)
        return;
    if (working->lacking.count) {
        const char *names = strings_join(arena, &working->lacking, ", ");
        finding_add_reason(
            finding, arena,
            SAY(words, arena,
                finding->status == STATUS_MANUAL ? "reason.not_declared" : "reason.lacking",
                names));
        finding->remedy = SAY(words, arena, "remedy.give", names);
    }
    for (size_t i = 0; i < working->gaps.count; i++)
        finding_add_reason(finding, arena, working->gaps.items[i]);
    if (!working->lacking.count && !working->gaps.count)
        finding_add_reason(finding, arena, SAY(words, arena, "reason.no_result"));
}
