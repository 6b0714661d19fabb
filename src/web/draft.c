#include "web/draft.h"

#include "base/text.h"
#include "web/examples.h"

const char *entered_for_ship(struct visit *visit, const struct field *field)
{
    const char *text = visit_text(visit, arena_format(&visit->arena, "set.%s", field->name));
    const char *filed = visit_text(visit, arena_format(&visit->arena, "filed.%s", field->name));
    return text_equal(text, filed) ? NULL : text;
}

const char *condition_key(struct visit *visit, const struct condition *condition,
                          const struct field *field)
{
    return arena_format(&visit->arena, "in.%s.%s", percent_encoded(&visit->arena, condition->name),
                        field->name);
}

void request_from_form(struct request *request, struct visit *visit)
{
    struct arena *arena = &visit->arena;
    const struct vocabulary *vocabulary = &visit->assessor->library->vocabulary;
    for (size_t i = 0; i < vocabulary->count; i++) {
        const char *text = entered_for_ship(visit, &vocabulary->items[i]);
        if (text)
            *PUSH(arena, &request->input.settings) =
                arena_format(arena, "%s=%s", vocabulary->items[i].name, text);
    }
    const char *order = visit_text(visit, "date_order"), *rules = visit_text(visit, "rules");
    request->input.date_order = text_equal(order, "dmy")   ? DATE_ORDER_DMY
                                : text_equal(order, "mdy") ? DATE_ORDER_MDY
                                                           : DATE_ORDER_UNSAID;
    if (rules)
        *PUSH(arena, &request->options.rules) = rules;
    request->options.strict = visit_text(visit, "strict");
    request->now = visit->now;
}

void csv_add_cell(struct buffer *csv, const char *text)
{
    buffer_text(csv, csv->size && csv->data[csv->size - 1] != '\n' ? ",\"" : "\"");
    for (; text && *text; text++)
        buffer_add(csv, *text == '"' ? "\"\"" : text, *text == '"' ? 2 : 1);
    buffer_char(csv, '"');
}

/* A value in the files stands, so the form's is not asked for. */
static const char *entered_for_condition(struct visit *visit, const struct submission *filed,
                                         const struct condition *condition,
                                         const struct field *field)
{
    const char *text = field->per_condition && !submission_field(filed, condition, field)
                           ? visit_text(visit, condition_key(visit, condition, field))
                           : NULL;
    /* In a language with a decimal comma, "1,234" is not in doubt, as it would be in a file. */
    char *plain = text ? arena_text(&visit->arena, text) : NULL;
    for (char *at = plain; at && *at && field->kind == FIELD_NUMBER; at++)
        *at = (char)(*at == ',' && text_equal(words_find(visit->words, "format.decimal_mark"), ",")
                         ? '.'
                         : *at);
    return plain;
}

/* What was entered for the conditions becomes one more file, so that a document carries it. */
static void add_entered_conditions(struct draft *draft, struct visit *visit)
{
    const struct submission *filed = &draft->filed;
    const struct condition *first = filed->conditions.items, *end = first + filed->conditions.count;
    struct {
        LIST_OF(const struct field *);
    } columns = {0};
    for (size_t i = 0; i < filed->vocabulary->count; i++) {
        const struct condition *condition = first;
        while (condition < end &&
               !entered_for_condition(visit, filed, condition, &filed->vocabulary->items[i]))
            condition++;
        if (condition < end)
            *PUSH(&visit->arena, &columns) = &filed->vocabulary->items[i];
    }
    if (!columns.count)
        return;
    struct buffer csv = {0};
    csv_add_cell(&csv, "condition");
    for (size_t i = 0; i < columns.count; i++)
        csv_add_cell(&csv, columns.items[i]->name);
    for (const struct condition *condition = first; condition < end; condition++) {
        buffer_char(&csv, '\n');
        csv_add_cell(&csv, condition->name);
        for (size_t i = 0; i < columns.count; i++)
            csv_add_cell(&csv, entered_for_condition(visit, filed, condition, columns.items[i]));
    }
    buffer_char(&csv, '\n');
    const size_t size = csv.size;
    *PUSH(&visit->arena, &draft->request.input.sources) = (struct source){
        VISIT_SAY(visit, "web.entered_file"), {buffer_finish(&csv, &visit->arena), size}};
}

bool draft_read(struct draft *draft, struct visit *visit)
{
    struct arena *arena = &visit->arena;
    struct input *input = &draft->request.input;
    *draft = (struct draft){0};
    const struct source example = example_find(arena, visit_text(visit, "example"));
    if (example.bytes.data)
        *PUSH(arena, &draft->files) = example;
    else
        draft->files = post_files(visit->post, arena, "file");
    for (size_t i = 0; i < draft->files.count; i++)
        *PUSH(arena, &input->sources) = draft->files.items[i];
    if (visit_text(visit, "cells")) {
        draft->cells = post_bytes(visit->post, "cells");
        *PUSH(arena, &input->sources) =
            (struct source){VISIT_SAY(visit, "web.pasted_file"), draft->cells};
    }
    if (!visit_fits(visit, &input->sources))
        return false;
    request_from_form(&draft->request, visit);

    const struct input files_alone = {.sources = input->sources, .date_order = input->date_order};
    struct problems told_later = {0};
    draft->readable = input->sources.count && submission_read(&draft->filed, arena, &files_alone,
                                                              &visit->assessor->library->vocabulary,
                                                              visit->words, &told_later);
    problems_release(&told_later);
    if (draft->readable && draft->filed.conditions.count <= MOST_ASKED_CONDITIONS)
        add_entered_conditions(draft, visit);
    visit->read = input->sources;
    return true;
}
