/* Trace: a ship's dates, and the editions and letters that they lead to. */
#include "base/text.h"
#include "history/trace.h"
#include "press/press.h"
#include "web/pages.h"
#include "web/particulars.h"

/* Beside her dates, these choose the rules and the letters. */
static const char *const FIRST[] = {"type", "length", CONTRACT_DATE, "keel_date"},
                         *const FURTHER[] = {"name", "agreed_letters"};

static json_t *form_json(struct visit *visit)
{
    const struct vocabulary *vocabulary = &visit->assessor->library->vocabulary;
    json_t *form = json_object(), *asked = put(form, "asked", json_array()),
           *others = put(form, "others", json_array());
    bool open = visit_text(visit, "rules") || visit_text(visit, "paragraph");
    for (size_t i = 0; i < COUNT_OF(FIRST); i++)
        if (vocabulary_find(vocabulary, FIRST[i]))
            append(asked, ship_field_json(visit, vocabulary_find(vocabulary, FIRST[i]), NULL));
    for (size_t i = 0; i < vocabulary->count; i++) {
        const struct field *field = &vocabulary->items[i];
        if (text_index(field->name, FIRST, COUNT_OF(FIRST)) < 0 &&
            (field->kind == FIELD_DATE || text_index(field->name, FURTHER, COUNT_OF(FURTHER)) >= 0))
            open |= get_text(append(others, ship_field_json(visit, field, NULL)), "value") != NULL;
    }
    put_flag(form, "has_options", open);
    put(form, "publications", rules_choices(visit, visit_text(visit, "rules")));
    put_text(form, "paragraph", visit_text(visit, "paragraph"));
    return form;
}

static void trace(struct visit *visit, bool as_document)
{
    struct request request = {0};
    request_from_form(&request, visit);
    const struct trace_options options = {.paragraph = visit_text(visit, "paragraph")};
    const struct order order = {.form = FORM_TRACE, .request = &request};
    struct check check = {0};
    const bool traced = visit->post->count &&
                        trace_run(&check, visit->assessor, &request, &options, &visit->problems);
    if (traced && as_document &&
        press_document(&visit->reply.body, check.result, &order, visit->assessor,
                       &visit->problems)) {
        visit_offer(visit, submission_text(&check.submission, NULL, "name"), "trace.pdf");
    } else {
        json_t *view = traced ? press_view(check.result, FORM_TRACE) : json_object();
        put_flag(view, "traced", traced);
        put(view, "form", form_json(visit));
        visit->posted = false;
        visit_show(visit, "trace", NULL, view);
    }
    check_release(&check);
}

void page_trace(struct visit *visit)
{
    trace(visit, false);
}

void download_trace(struct visit *visit)
{
    trace(visit, true);
}
