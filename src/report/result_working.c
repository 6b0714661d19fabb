/* The working of all the findings together: each formula once, and its values by condition. */
#include "report/result.h"

#include "base/text.h"

#include <string.h>

enum { COLUMNS = 6 };

/* An input or a quantity, or else a criterion. */
struct line {
    const struct step *step;
    const struct finding *finding;
    const struct step **cells; /* by condition; NULL where it was not used */
    bool varies;
};

struct lines {
    LIST_OF(struct line);
};

static bool is_figure(const struct step *step)
{
    return step->field ? step->field->kind == FIELD_NUMBER : !quantity_is_yes_no(step->quantity);
}

static void add_step(struct lines *lines, struct arena *arena, const struct submission *submission,
                     const struct finding *finding, const struct step *step)
{
    struct line *line = NULL;
    for (size_t i = 0; !line && i < lines->count; i++)
        if (lines->items[i].step && lines->items[i].step->field == step->field &&
            lines->items[i].step->quantity == step->quantity)
            line = &lines->items[i];
    if (!line)
        *(line = PUSH(arena, lines)) = (struct line){
            step, .cells = NEW_ARRAY(arena, const struct step *, submission->conditions.count)};
    if (finding->condition)
        line->cells[finding->condition - submission->conditions.items] = step;
    line->varies |=
        step->result.kind != line->step->result.kind ||
        (step->result.kind == RESULT_NUMBER && step->result.number != line->step->result.number);
}

/* A criterion that sets one input against a number needs no working. */
static bool has_working(const struct finding *finding, const struct vocabulary *vocabulary)
{
    const struct criterion *criterion = finding->criterion;
    if (!criterion || !criterion->actual || finding->actual.kind != RESULT_NUMBER ||
        criterion->comparison == COMPARISON_HOLDS)
        return false;
    double number;
    return finding->working.used_curve ||
           (criterion->required && !number_parse(criterion->required, &number)) ||
           !vocabulary_find(vocabulary, criterion->actual);
}

static struct lines gather(struct arena *arena, const struct assessment *assessment)
{
    struct lines lines = {0};
    for (size_t i = 0; i < assessment->findings.count; i++) {
        const struct finding *finding = &assessment->findings.items[i];
        if (!has_working(finding, assessment->submission->vocabulary))
            continue;
        for (size_t k = 0; k < finding->working.steps.count; k++)
            if (is_figure(&finding->working.steps.items[k]))
                add_step(&lines, arena, assessment->submission, finding,
                         &finding->working.steps.items[k]);
        bool listed = false;
        for (size_t k = 0; !listed && k < lines.count; k++)
            listed =
                lines.items[k].finding && lines.items[k].finding->criterion == finding->criterion;
        if (!listed)
            *PUSH(arena, &lines) = (struct line){.finding = finding};
    }
    return lines;
}

const char *formula_shown(struct arena *arena, const char *formula)
{
    static const char *const SIGNS[][2] = {
        {"*", "·"}, {"<=", "≤"}, {">=", "≥"}, {"<>", "≠"}, {" - ", " − "}};
    struct buffer shown = {0};
    while (*formula) {
        size_t i = 0;
        while (i < COUNT_OF(SIGNS) &&
               (*formula != *SIGNS[i][0] || !text_starts(formula, SIGNS[i][0])))
            i++;
        if (i < COUNT_OF(SIGNS))
            buffer_text(&shown, SIGNS[i][1]);
        else
            buffer_char(&shown, *formula);
        formula += i < COUNT_OF(SIGNS) ? strlen(SIGNS[i][0]) : 1;
    }
    return buffer_finish(&shown, arena);
}

const char *criterion_shown(const struct reporter *reporter, const struct criterion *criterion)
{
    struct arena *arena = reporter->arena;
    if (criterion->comparison >= COMPARISON_HOLDS)
        return formula_shown(arena, criterion->actual ? criterion->actual : criterion->required);
    return formula_shown(arena, arena_format(arena, "%s %s %s", criterion->actual,
                                             words_name(reporter->words, "sign",
                                                        COMPARISON_NAMES[criterion->comparison]),
                                             criterion->required));
}

static json_t *line_json(const struct reporter *reporter, const struct line *line)
{
    const struct step *step = line->step;
    const struct quantity *quantity = step ? step->quantity : NULL;
    json_t *json = json_object();
    put_text(json, "name", !step ? NULL : quantity ? quantity->name : step->field->name);
    put_text(json, "title",
             !step      ? line->finding->title
             : quantity ? quantity->title
                        : step->field->title);
    if (!step || quantity) {
        put_text(json, "paragraph", step ? step->paragraph : line->finding->paragraph);
        put_text(json, "formula",
                 quantity ? formula_shown(reporter->arena, quantity->formula)
                          : criterion_shown(reporter, line->finding->criterion));
    }
    put_text(json, "shown", step && !line->varies ? step_shown(reporter, step) : NULL);
    put_flag(json, "assumed", step && step->assumed && !line->varies);
    return json;
}

/* What varies, for the conditions from `first` on. */
static json_t *table_json(const struct reporter *reporter, const struct submission *submission,
                          const struct lines *lines, size_t first)
{
    const size_t end = first + COLUMNS < submission->conditions.count
                           ? first + COLUMNS
                           : submission->conditions.count;
    json_t *json = json_object(), *columns = put(json, "columns", json_array()),
           *rows = put(json, "rows", json_array());
    for (size_t i = first; i < end; i++)
        append(columns, json_text(submission->conditions.items[i].name));
    for (const struct line *line = lines->items; line < lines->items + lines->count; line++) {
        if (!line->varies)
            continue;
        const struct quantity *quantity = line->step->quantity;
        json_t *row = append(rows, json_object());
        put_text(row, "name", quantity ? quantity->name : line->step->field->name);
        put_text(row, "unit", quantity ? quantity->unit : line->step->field->unit);
        json_t *cells = put(row, "cells", json_array());
        for (size_t i = first; i < end; i++) {
            const char *figure = line->cells[i] ? step_figure(reporter, line->cells[i]) : NULL;
            append(cells, json_text(figure ? figure : "–"));
        }
    }
    return json;
}

json_t *working_of_all(const struct reporter *reporter, const struct assessment *assessment)
{
    const struct lines lines = gather(reporter->arena, assessment);
    if (!lines.count)
        return json_null();
    json_t *json = json_object(), *formulas = put(json, "formulas", json_array()),
           *constants = put(json, "constants", json_array()),
           *tables = put(json, "tables", json_array());
    bool varies = false;
    for (const struct line *line = lines.items; line < lines.items + lines.count; line++) {
        varies |= line->varies;
        if (!line->step || line->step->quantity)
            append(formulas, line_json(reporter, line));
        else if (!line->varies)
            append(constants, line_json(reporter, line));
    }
    for (size_t first = 0; varies && first < assessment->submission->conditions.count;
         first += COLUMNS)
        append(tables, table_json(reporter, assessment->submission, &lines, first));
    return json;
}
