#include "assess/assess.h"

#include "assess/cite.h"
#include "assess/limit.h"
#include "assess/roles.h"
#include "base/text.h"

#include <math.h>

const char *const VERDICT_NAMES[] = {"compliant", "incomplete", "non_compliant", NULL};

void assessor_init(struct assessor *assessor, const struct library *library,
                   const struct words *words)
{
    *assessor =
        (struct assessor){.library = library, .words = words, .formulas = formulas_new(library)};
    assessor->rulebooks = NEW_ARRAY(&assessor->arena, struct rulebook, library->publications.count);
}

void assessor_release(struct assessor *assessor)
{
    formulas_free(assessor->formulas);
    arena_release(&assessor->arena);
    *assessor = (struct assessor){0};
}

const struct rulebook *assessor_rulebook(struct assessor *assessor,
                                         const struct publication *publication)
{
    struct rulebook *rulebook =
        &assessor->rulebooks[publication - assessor->library->publications.items];
    if (!rulebook->publication)
        *rulebook = rulebook_make(&assessor->arena, publication);
    return rulebook;
}

struct evaluation assessor_ship(const struct assessor *assessor, struct arena *arena,
                                const struct submission *submission)
{
    return (struct evaluation){.formulas = assessor->formulas,
                               .arena = arena,
                               .words = assessor->words,
                               .submission = submission};
}

bool assess_basis(struct assessment *assessment, struct assessor *assessor, struct arena *arena,
                  const struct submission *submission, const struct assess_options *options,
                  struct problems *problems)
{
    struct evaluation ship = assessor_ship(assessor, arena, submission);
    *assessment = (struct assessment){.library = assessor->library, .submission = submission};
    struct publications chosen;
    if (!publications_choose(&chosen, assessor->library, &options->rules, &ship, problems))
        return false;
    for (size_t i = 0; i < chosen.count; i++) {
        struct basis *basis = PUSH(arena, &assessment->bases);
        if (!basis_find(basis, assessor->library, chosen.items[i], &ship, problems))
            return false;
        for (size_t k = 0; k < basis->doubts.count; k++)
            strings_add_once(arena, &assessment->doubts, basis->doubts.items[k]);
    }
    return true;
}

/* Ids are unique among the ship's findings, even where two publications use the same one. */
static void add_finding(struct assessment *assessment, struct arena *arena, struct finding finding)
{
    const char *id = finding.id;
    for (int copy = 2; !finding.condition && findings_find(&assessment->findings, finding.id, NULL);
         copy++)
        finding.id = arena_format(arena, "%s_%d", id, copy);
    *PUSH(arena, &assessment->findings) = finding;
}

/* Something that keeps the verdict open, and belongs to no paragraph. */
static void add_gap(struct assessment *assessment, const struct evaluation *ship,
                    const struct basis *basis, const char *id, const char *reason)
{
    add_finding(assessment, ship->arena,
                (struct finding){.id = id,
                                 .title = words_name(ship->words, "title", id),
                                 .basis = basis,
                                 .status = STATUS_NOT_ASSESSED,
                                 .margin = NAN,
                                 .reason = reason});
}

static void add_findings(struct assessment *assessment, const struct evaluation *ship,
                         const struct standard *standard, struct findings findings,
                         struct strings *borrowed)
{
    for (size_t i = 0; i < findings.count; i++) {
        finding_cite(&findings.items[i], standard, ship->arena);
        for (size_t k = 0; k < findings.items[i].borrowed.count; k++)
            strings_add_once(ship->arena, borrowed, findings.items[i].borrowed.items[k]);
        add_finding(assessment, ship->arena, findings.items[i]);
    }
}

static void judge_whole_ship(struct assessment *assessment, const struct evaluation *ship,
                             size_t index, struct strings *borrowed)
{
    const struct basis *basis = &assessment->bases.items[index];
    struct standards *standards = &assessment->standards[index];
    if (!basis->edition || basis->missing)
        add_gap(assessment, ship, basis, "edition", basis->reason);
    else if (standards->too_many)
        add_gap(assessment, ship, basis, "letters",
                SAY(ship->words, ship->arena, "reason.undetermined", standards->undetermined));
    add_findings(assessment, ship, standards->items, doubt_ship(standards, ship), borrowed);
    if (!assessment->submission->conditions.count)
        add_findings(assessment, ship, standards->items, doubt_condition(standards, ship, NULL),
                     borrowed);
}

static void warn_of_role(const struct assessment *assessment, const struct evaluation *ship,
                         const struct condition *condition, struct problems *problems)
{
    const struct value *role = submission_value(assessment->submission, condition, "role");
    for (size_t i = 0; role && i < assessment->bases.count; i++)
        if (role_word(assessment->standards[i].items, ship->arena, role->text) ||
            !assessment->bases.items[i].edition)
            return;
    if (role && assessment->bases.count)
        warn(problems, role->origin,
             SAY(ship->words, ship->arena, "warning.role", condition->name, role->text));
}

/* What is left to the surveyor in one condition alone is out of the ordinary. */
static void warn_of_items(const struct assessment *assessment, const struct evaluation *ship,
                          struct problems *problems)
{
    for (size_t i = 0; i < assessment->findings.count; i++) {
        const struct finding *finding = &assessment->findings.items[i];
        if (finding->condition && finding->status == STATUS_MANUAL && finding->reason &&
            finding->criterion->comparison == COMPARISON_NONE)
            warn(problems, finding->condition->origin,
                 SAY(ship->words, ship->arena, "warning.item", finding->condition->name,
                     words_paragraph(ship->words, ship->arena, finding->paragraph),
                     finding->reason));
    }
}

/* Silence never passes: each basis must have something to show. */
static void require_findings(struct assessment *assessment, const struct evaluation *ship)
{
    if (!assessment->bases.count)
        add_gap(assessment, ship, NULL, "rules", SAY(ship->words, ship->arena, "reason.no_rules"));
    for (const struct basis *basis = assessment->bases.items;
         basis && basis < assessment->bases.items + assessment->bases.count; basis++) {
        bool judged = false;
        for (size_t i = 0; !judged && i < assessment->findings.count; i++) {
            const struct finding *finding = &assessment->findings.items[i];
            judged = finding->basis == basis && finding->status != STATUS_NOT_APPLICABLE &&
                     finding->status != STATUS_MANUAL;
        }
        if (!judged)
            add_gap(assessment, ship, basis, "criteria",
                    SAY(ship->words, ship->arena, "reason.no_criteria"));
    }
}

static enum verdict verdict_of(const struct assessment *assessment, bool strict)
{
    enum verdict verdict =
        strict && assessment->doubts.count ? VERDICT_INCOMPLETE : VERDICT_COMPLIANT;
    for (size_t i = 0; i < assessment->findings.count; i++) {
        const struct finding *finding = &assessment->findings.items[i];
        if (finding->status == STATUS_FAIL && !finding->basis->missing)
            return VERDICT_NON_COMPLIANT;
        if (finding->status == STATUS_NOT_ASSESSED)
            verdict = VERDICT_INCOMPLETE;
    }
    return verdict;
}

bool assess(struct assessment *assessment, struct assessor *assessor, struct arena *arena,
            const struct submission *submission, const struct assess_options *options,
            struct problems *problems)
{
    const struct evaluation ship = assessor_ship(assessor, arena, submission);
    if (!assess_basis(assessment, assessor, arena, submission, options, problems))
        return false;
    const size_t bases = assessment->bases.count, conditions = submission->conditions.count;
    assessment->loadings = NEW_ARRAY(arena, struct loading, conditions);
    bool prepared = true;
    for (size_t i = 0; i < conditions; i++)
        prepared &= loading_prepare(&assessment->loadings[i], &ship,
                                    &submission->conditions.items[i], problems);
    if (!prepared)
        return false;

    struct strings *borrowed = NEW_ARRAY(arena, struct strings, bases);
    assessment->standards = NEW_ARRAY(arena, struct standards, bases);
    for (size_t k = 0; k < bases; k++) {
        const struct basis *basis = &assessment->bases.items[k];
        assessment->standards[k] = standards_make(
            &ship, assessor->library, assessor_rulebook(assessor, basis->publication), basis);
        judge_whole_ship(assessment, &ship, k, &borrowed[k]);
    }
    for (size_t i = 0; i < conditions; i++) {
        warn_of_role(assessment, &ship, &submission->conditions.items[i], problems);
        for (size_t k = 0; k < bases; k++)
            add_findings(
                assessment, &ship, assessment->standards[k].items,
                doubt_condition(&assessment->standards[k], &ship, &assessment->loadings[i]),
                &borrowed[k]);
    }
    for (size_t k = 0; k < bases; k++) {
        const struct basis *basis = &assessment->bases.items[k];
        for (size_t i = 0; i < borrowed[k].count; i++)
            strings_add_once(arena, &assessment->doubts,
                             SAY(ship.words, arena, "doubt.borrowed", basis->edition->name,
                                 document_label(ship.words, arena,
                                                publication_document(basis->publication,
                                                                     borrowed[k].items[i]))));
    }
    require_findings(assessment, &ship);
    assessment->verdict = verdict_of(assessment, options->strict);
    warn_of_items(assessment, &ship, problems);
    assessment->limits = options->without_limits ? NULL : limits_find(assessment, &ship);
    return true;
}
