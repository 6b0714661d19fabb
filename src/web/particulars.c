#include "web/particulars.h"

#include "base/text.h"

/* Enough to choose the rules, and to start on any of them. */
static const char *const USUAL[] = {"name",    "type",  CONTRACT_DATE,    "length",
                                    "breadth", "depth", "navigation_area"};

static const char *shown(struct visit *visit, const struct value *value)
{
    if (!value)
        return NULL;
    const struct reporter reporter = {&visit->arena, visit->words};
    json_t *json = value_json(
        &reporter, value->field,
        (struct result){value->text ? RESULT_TEXT : RESULT_NUMBER, value->number, value->text});
    const char *text = arena_text(&visit->arena, get_text(json, "shown"));
    json_decref(json);
    return text;
}

static json_t *control_json(struct visit *visit, const struct field *field, const char *key,
                            const char *text)
{
    json_t *json = json_object(), *choices = put(json, "choices", json_array());
    put_text(json, "key", key);
    put_text(json, "value", text);
    put_text(json, "title", field->title);
    put_text(json, "unit", field->unit);
    put_flag(json, "is_date", field->kind == FIELD_DATE && (!text || date_parse(text)));
    for (size_t i = 0; field->kind == FIELD_CHOICE && i < field->choices.count; i++)
        add_choice(choices, field->choices.items[i],
                   words_name(visit->words, field->name, field->choices.items[i]), text);
    if (field->kind == FIELD_YES_NO) {
        add_choice(choices, "yes", VISIT_SAY(visit, "figure.yes"), text);
        add_choice(choices, "no", VISIT_SAY(visit, "figure.no"), text);
    }
    put_flag(json, "has_choices", json_array_size(choices));
    put_flag(json, "faulty", false);
    return json;
}

/* Whether the value is refused when it is all that there is to read. */
static bool is_faulty(struct visit *visit, const struct field *field, const char *text)
{
    struct arena arena = {0};
    struct problems problems = {0};
    struct submission alone;
    struct input input = {0};
    *PUSH(&arena, &input.settings) = arena_format(&arena, "%s=%s", field->name, text);
    const bool read = submission_read(&alone, &arena, &input, &visit->assessor->library->vocabulary,
                                      visit->words, &problems);
    problems_release(&problems);
    arena_release(&arena);
    return !read;
}

json_t *ship_field_json(struct visit *visit, const struct field *field,
                        const struct submission *filed)
{
    const char *text = entered_for_ship(visit, field);
    json_t *json =
        control_json(visit, field, arena_format(&visit->arena, "set.%s", field->name), text);
    put_text(json, "help", field->help);
    put_text(json, "filed", filed ? shown(visit, values_find(&filed->ship, field)) : NULL);
    put_flag(json, "faulty",
             text && problems_errors(&visit->problems) && is_faulty(visit, field, text));
    return json;
}

static bool suits(const struct field *field, const char *type)
{
    return !field->types.count || (type && strings_index(&field->types, type) >= 0);
}

static bool is_asked_of_conditions(struct visit *visit, const struct submission *filed,
                                   const struct field *field, bool wanted)
{
    for (size_t i = 0; i < filed->conditions.count; i++) {
        const struct condition *condition = &filed->conditions.items[i];
        if (!submission_field(filed, condition, field) &&
            (wanted || visit_text(visit, condition_key(visit, condition, field))))
            return true;
    }
    return false;
}

static json_t *cell_json(struct visit *visit, const struct submission *filed,
                         const struct condition *condition, const struct field *field)
{
    const char *key = condition_key(visit, condition, field), *text = visit_text(visit, key);
    json_t *cell = control_json(visit, field, key, text);
    put_text(cell, "filed", shown(visit, submission_field(filed, condition, field)));
    put_flag(cell, "faulty",
             text && problems_errors(&visit->problems) && is_faulty(visit, field, text));
    return cell;
}

/* Fields down and conditions across. Null where nothing is asked. */
static json_t *grid_json(struct visit *visit, const struct submission *filed, const char *type,
                         const struct strings *lacking)
{
    if (filed->conditions.count > MOST_ASKED_CONDITIONS)
        return json_null();
    json_t *grid = json_object(), *columns = put(grid, "columns", json_array()),
           *rows = put(grid, "rows", json_array());
    for (size_t i = 0; i < filed->conditions.count; i++)
        append(columns, json_text(filed->conditions.items[i].name));
    for (size_t i = 0; i < filed->vocabulary->count; i++) {
        const struct field *field = &filed->vocabulary->items[i];
        const bool wanted = lacking ? strings_index(lacking, field->name) >= 0 : suits(field, type);
        if (!field->per_condition || !is_asked_of_conditions(visit, filed, field, wanted))
            continue;
        json_t *row = append(rows, json_object()), *cells = put(row, "cells", json_array());
        put_text(row, "title", field->title);
        put_text(row, "unit", field->unit);
        for (size_t k = 0; k < filed->conditions.count; k++)
            put_text(append(cells, cell_json(visit, filed, &filed->conditions.items[k], field)),
                     "condition", filed->conditions.items[k].name);
    }
    if (json_array_size(rows))
        return grid;
    json_decref(grid);
    return json_null();
}

/* While the files cannot be read, there is no grid, and what was entered in it must not be lost. */
static json_t *carried_json(struct visit *visit)
{
    json_t *list = json_array();
    for (size_t i = 0; i < visit->post->count; i++) {
        const struct post_item *item = &visit->post->items[i];
        if (text_starts(item->key, "in.") && item->value.size)
            add_choice(list, item->value.data, item->key, NULL);
    }
    return list;
}

void particulars_add(json_t *form, struct visit *visit, const struct draft *draft,
                     const struct strings *lacking)
{
    const struct vocabulary *vocabulary = &visit->assessor->library->vocabulary;
    const struct submission *filed = draft->readable ? &draft->filed : NULL;
    const char *type = visit_text(visit, "set.type");
    type = type || !filed ? type : submission_text(filed, NULL, "type");
    json_t *asked = put(form, "asked", json_array()), *others = put(form, "others", json_array());
    for (size_t i = 0; i < vocabulary->count; i++) {
        const struct field *field = &vocabulary->items[i];
        if (field->per_condition || (lacking && text_equal(field->name, CONTRACT_DATE)))
            continue;
        const bool wanted = lacking ? strings_index(lacking, field->name) >= 0
                                    : filed && !values_find(&filed->ship, field) &&
                                          text_index(field->name, USUAL, COUNT_OF(USUAL)) >= 0;
        if (wanted || entered_for_ship(visit, field))
            append(asked, ship_field_json(visit, field, filed));
        else if (suits(field, type))
            append(others, ship_field_json(visit, field, filed));
    }
    const json_t *grid =
        put(form, "grid", filed ? grid_json(visit, filed, type, lacking) : json_null());
    put(form, "carried", filed ? json_array() : carried_json(visit));
    put_flag(form, "asks", json_array_size(asked) || json_is_object(grid));
}
