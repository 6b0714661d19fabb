#include "formula/symbols.h"

#include "base/text.h"

#include <math.h>

enum { DEEPEST = 32 };

/* A quantity is worked out once for each evaluation. */
struct memo {
    enum { MEMO_NEW, MEMO_BUSY, MEMO_DONE } state;
    bool moved;
    struct result result;
    struct working *working;
};

struct result evaluation_gap(struct evaluation *evaluation, const char *reason)
{
    if (evaluation->working)
        strings_add_once(evaluation->arena, &evaluation->working->gaps, reason);
    return UNKNOWN;
}

const struct value *symbol_given(struct evaluation *evaluation, const struct field *field)
{
    const struct value *value = values_find(&evaluation->trying, field);
    evaluation->moved |= value != NULL;
    if (!value)
        value = values_find(&evaluation->overrides, field);
    return value ? value : submission_field(evaluation->submission, evaluation->condition, field);
}

static struct result usual_value(const struct field *field)
{
    double number = NAN;
    if (!field->otherwise)
        return UNKNOWN;
    if (field->kind == FIELD_YES_NO)
        return result_number(text_equal(field->otherwise, "yes"));
    if (field->kind != FIELD_NUMBER)
        return (struct result){RESULT_TEXT, NAN, field->otherwise};
    return number_parse(field->otherwise, &number) ? result_number(number) : UNKNOWN;
}

static struct result field_value(struct evaluation *evaluation, const struct field *field)
{
    const struct value *value = symbol_given(evaluation, field);
    struct result result = usual_value(field);
    if (value)
        result = value->text ? (struct result){RESULT_TEXT, NAN, value->text}
                             : result_number(value->number);
    if (result.kind != RESULT_UNKNOWN)
        working_step(evaluation->working, evaluation->arena,
                     (struct step){.field = field, .result = result, .assumed = !value});
    else if (evaluation->working)
        strings_add_once(evaluation->arena, &evaluation->working->lacking, field->name);
    return result;
}

struct result evaluation_input(struct evaluation *evaluation, const char *name)
{
    const struct field *field = vocabulary_find(evaluation->submission->vocabulary, name);
    return field ? field_value(evaluation, field) : UNKNOWN;
}

static struct result quantity_value(struct evaluation *evaluation, size_t symbol)
{
    const struct strings *names = &formulas_library(evaluation->formulas)->quantity_names;
    const struct definition *definition =
        evaluation->definitions ? &evaluation->definitions[symbol] : NULL;
    if (!definition || !definition->quantity)
        return evaluation_gap(evaluation, SAY(evaluation->words, evaluation->arena, "gap.undefined",
                                              names->items[symbol]));
    if (definition->doubt)
        return evaluation_gap(evaluation, definition->doubt);
    if (!evaluation->memos)
        evaluation->memos = NEW_ARRAY(evaluation->arena, struct memo, names->count);
    struct memo *memo = &evaluation->memos[symbol];
    if (memo->state == MEMO_BUSY || evaluation->depth > DEEPEST)
        return evaluation_gap(evaluation, SAY(evaluation->words, evaluation->arena, "gap.circular",
                                              names->items[symbol]));
    if (memo->state == MEMO_NEW) {
        const bool moved = evaluation->moved;
        evaluation->moved = false;
        memo->state = MEMO_BUSY;
        memo->working = evaluation->working ? NEW(evaluation->arena, struct working) : NULL;
        memo->result = formula_value(evaluation, definition->quantity->formula, memo->working);
        memo->state = MEMO_DONE;
        memo->moved = evaluation->moved;
        evaluation->moved = moved;
    }
    evaluation->moved |= memo->moved;
    if (memo->working)
        working_merge(evaluation->working, evaluation->arena, memo->working);
    working_step(evaluation->working, evaluation->arena,
                 (struct step){.quantity = definition->quantity,
                               .paragraph = definition->paragraph,
                               .result = memo->result});
    return memo->result;
}

struct result symbol_value(struct evaluation *evaluation, size_t symbol)
{
    const struct vocabulary *vocabulary = evaluation->submission->vocabulary;
    return symbol < vocabulary->count ? field_value(evaluation, &vocabulary->items[symbol])
                                      : quantity_value(evaluation, symbol - vocabulary->count);
}

struct result symbol_somewhere(const struct evaluation *evaluation, size_t symbol)
{
    const struct submission *submission = evaluation->submission;
    bool doubted = evaluation->visiting;
    for (size_t i = 0; !evaluation->visiting && i < submission->conditions.count; i++) {
        struct evaluation visit = {evaluation->formulas,
                                   evaluation->arena,
                                   evaluation->words,
                                   submission,
                                   &submission->conditions.items[i],
                                   .definitions = evaluation->definitions,
                                   .visiting = true};
        if (evaluation->all_overrides)
            visit.overrides = evaluation->all_overrides[i];
        const struct result result = symbol_value(&visit, symbol);
        if (result.kind == RESULT_NUMBER && result.number != 0)
            return result_number(1);
        doubted |= result.kind == RESULT_UNKNOWN && symbol >= submission->vocabulary->count;
    }
    return doubted ? UNKNOWN : result_number(0);
}
