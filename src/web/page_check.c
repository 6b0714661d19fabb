/* Check a ship: the form, the particulars that it asks for, and the result. */
#include "base/text.h"
#include "history/describe.h"
#include "report/view.h"
#include "web/changes.h"
#include "web/examples.h"
#include "web/office.h"
#include "web/pages.h"
#include "web/particulars.h"

/* With more, the page would be too long to use, and the report has the rest. */
enum { MOST_SHOWN_CONDITIONS = 100 };

static json_t *form_json(struct visit *visit, const struct draft *draft,
                         const struct strings *lacking)
{
    static const char *const ORDERS[] = {"dmy", "mdy"};
    json_t *form = json_object(), *orders = put(form, "date_orders", json_array());
    put(form, "files", post_keep(&visit->arena, &draft->files));
    put_flag(form, "begun", draft->request.input.sources.count);
    put_text(form, "cells", draft->cells.data);
    put(form, "publications", rules_choices(visit, visit_text(visit, "rules")));
    for (size_t i = 0; i < COUNT_OF(ORDERS); i++)
        add_choice(orders, ORDERS[i], words_name(visit->words, "date_order", ORDERS[i]),
                   visit_text(visit, "date_order"));
    put_flag(form, "strict", draft->request.options.strict);
    put_flag(form, "has_options",
             draft->request.options.strict || draft->request.options.rules.count ||
                 draft->request.input.date_order || problems_errors(&visit->problems));
    put(form, "office", office_fields(visit));
    particulars_add(form, visit, draft, lacking);
    return form;
}

static void show_form(struct visit *visit, const struct draft *draft)
{
    json_t *view = json_object();
    put(view, "form", form_json(visit, draft, NULL));
    put(view, "examples", draft->request.input.sources.count ? json_array() : examples_json(visit));
    visit_show(visit, "check", NULL, view);
}

static struct strings lacking_inputs(struct arena *arena, const struct findings *findings)
{
    struct strings names = {0};
    for (size_t i = 0; i < findings->count; i++) {
        const struct finding *finding = &findings->items[i];
        if (finding->status != STATUS_NOT_ASSESSED)
            continue;
        for (size_t k = 0; k < finding->working.lacking.count; k++)
            strings_add_once(arena, &names, finding->working.lacking.items[k]);
        if (finding->prescribing.count)
            strings_add_once(arena, &names, "role");
    }
    return names;
}

/* Every amendment of the finding's paragraph, with whether it reaches this ship. */
static json_t *history_json(struct visit *visit, const struct finding *finding)
{
    const struct reporter reporter = {&visit->arena, visit->words};
    json_t *list = json_array();
    for (size_t i = 0; finding->rule && i < finding->rule->lineage->changes.count; i++) {
        const struct amendment *amendment = finding->rule->lineage->changes.items[i].amendment;
        put_text(append(list, amendment_json(&reporter, amendment)), "status",
                 REACH_NAMES[finding->basis->reaches[amendment->index]]);
    }
    return list;
}

static void add_to_findings(struct visit *visit, const struct check *check, bool all_shown)
{
    json_t *json;
    EACH_ITEM (json, json_object_get(check->result, "findings")) {
        const struct finding *finding = &check->assessment.findings.items[json_index];
        put_count(json, "anchor", all_shown || !finding->condition ? json_index + 1 : 0);
        put(json, "history", history_json(visit, finding));
        put(json, "governing_date",
            json_date(finding->basis ? finding->basis->governing.date : NO_DATE));
    }
}

/* Checks the ship again with the date of the page before, where that was another. */
static json_t *changes_json(struct visit *visit, const struct draft *draft,
                            const struct check *check)
{
    const char *was = visit_text(visit, visit_text(visit, "translate") ? "compared" : "was");
    if (!was || date_parse(was) == submission_date(&check->submission, CONTRACT_DATE))
        return json_null();
    struct request request = draft->request;
    request.input.settings = (struct strings){0};
    for (size_t i = 0; i < draft->request.input.settings.count; i++)
        if (!text_starts(draft->request.input.settings.items[i], CONTRACT_DATE "="))
            *PUSH(&visit->arena, &request.input.settings) = draft->request.input.settings.items[i];
    *PUSH(&visit->arena, &request.input.settings) =
        arena_format(&visit->arena, CONTRACT_DATE "=%s", date_parse(was) ? was : "");
    struct problems problems = {0};
    struct check before;
    json_t *changes = check_run(&before, visit->assessor, &request, &problems)
                          ? changes_between(before.result, check->result)
                          : json_null();
    check_release(&before);
    problems_release(&problems);
    return changes;
}

static json_t *ship_manual(const json_t *result)
{
    json_t *list = json_array(), *finding;
    EACH_ITEM (finding, json_object_get(result, "findings"))
        if (get_is(finding, "status", "manual") && !get_text(finding, "condition"))
            json_array_append(list, finding);
    return list;
}

static void show_result(struct visit *visit, const struct draft *draft, const struct check *check)
{
    const bool all_shown = check->submission.conditions.count <= MOST_SHOWN_CONDITIONS;
    const struct strings lacking = lacking_inputs(&visit->arena, &check->assessment.findings);
    add_to_findings(visit, check, all_shown);
    json_t *view = view_of_check(check->result),
           *form = put(view, "form", form_json(visit, draft, &lacking));
    put(form, "date", json_date(submission_date(&check->submission, CONTRACT_DATE)));
    put(form, "filed_date",
        json_date(draft->readable ? submission_date(&draft->filed, CONTRACT_DATE) : NO_DATE));
    put_flag(form, "date_entered",
             !json_equal(json_object_get(form, "date"), json_object_get(form, "filed_date")));
    put(view, "changes", changes_json(visit, draft, check));
    put_flag(view, "has_ship_manual",
             json_array_size(put(view, "ship_manual", ship_manual(check->result))));
    put_flag(view, "all_shown", all_shown);
    visit_show(visit, "result", submission_text(&check->submission, NULL, "name"), view);
}

/* Files with no ship in them are no mistake: the form goes on to ask for her. */
static bool needs_particulars(struct visit *visit, const struct draft *draft)
{
    return draft->readable && !submission_text(&draft->filed, NULL, "type") &&
           (!visit_text(visit, "asked") || visit_text(visit, "translate")) &&
           !draft->request.input.settings.count;
}

void page_check(struct visit *visit)
{
    struct draft draft;
    if (!draft_read(&draft, visit))
        return;
    const bool begun = draft.request.input.sources.count;
    if (!begun && visit->posted && !visit_text(visit, "translate"))
        visit_fail(visit, "nothing", NULL);
    struct check check = {0};
    if (begun && !needs_particulars(visit, &draft) &&
        check_run(&check, visit->assessor, &draft.request, &visit->problems))
        show_result(visit, &draft, &check);
    else
        show_form(visit, &draft);
    check_release(&check);
}
