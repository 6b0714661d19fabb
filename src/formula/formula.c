#include "formula/formula.h"

#include "base/text.h"
#include "formula/functions.h"
#include "formula/translate.h"

#include <math.h>
#include <sqlite3.h>
#include <stdint.h>

enum { BUCKETS = 512, DEEPEST = 32 };

struct compiled {
    const char *text;
    sqlite3_stmt *query; /* NULL where the formula is faulty */
    const char *fault;
    struct compiled *next;
};

struct binding {
    struct formulas *formulas;
    const struct function *function;
};

struct formulas {
    struct arena arena;
    const struct library *library;
    sqlite3 *db;
    struct compiled *buckets[BUCKETS]; /* by the address of the text */
    struct evaluation *evaluation;     /* the one in progress */
    bool undecided;                    /* its formula met an unknown condition of CASE */
};

/* A quantity is worked out once for each evaluation. */
struct memo {
    enum { MEMO_NEW, MEMO_BUSY, MEMO_DONE } state;
    struct result result;
    struct working working;
};

struct result evaluation_gap(struct evaluation *evaluation, const char *reason)
{
    if (evaluation->working)
        strings_add_once(evaluation->arena, &evaluation->working->gaps, reason);
    return UNKNOWN;
}

static const struct value *given_value(const struct evaluation *evaluation,
                                       const struct field *field)
{
    const struct value *value = values_find(&evaluation->overrides, field);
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
    const struct value *value = given_value(evaluation, field);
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
    const struct strings *names = &evaluation->formulas->library->quantity_names;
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
        memo->state = MEMO_BUSY;
        memo->result = formula_value(evaluation, definition->quantity->formula,
                                     evaluation->working ? &memo->working : NULL);
        memo->state = MEMO_DONE;
    }
    working_merge(evaluation->working, evaluation->arena, &memo->working);
    working_step(evaluation->working, evaluation->arena,
                 (struct step){.quantity = definition->quantity,
                               .paragraph = definition->paragraph,
                               .result = memo->result});
    return memo->result;
}

static void give(sqlite3_context *context, struct result result)
{
    if (result.kind == RESULT_NUMBER)
        sqlite3_result_double(context, result.number);
    else if (result.kind == RESULT_TEXT)
        sqlite3_result_text(context, result.text, -1, SQLITE_STATIC);
}

static bool is_number(sqlite3_value *value)
{
    return sqlite3_value_type(value) == SQLITE_FLOAT || sqlite3_value_type(value) == SQLITE_INTEGER;
}

static void sql_value(sqlite3_context *context, int count, sqlite3_value **values)
{
    (void)count;
    const struct formulas *formulas = sqlite3_user_data(context);
    const struct vocabulary *vocabulary = formulas->evaluation->submission->vocabulary;
    const size_t symbol = (size_t)sqlite3_value_int(values[0]);
    give(context, symbol < vocabulary->count
                      ? field_value(formulas->evaluation, &vocabulary->items[symbol])
                      : quantity_value(formulas->evaluation, symbol - vocabulary->count));
}

static void sql_given(sqlite3_context *context, int count, sqlite3_value **values)
{
    (void)count;
    const struct formulas *formulas = sqlite3_user_data(context);
    const struct field *field =
        &formulas->evaluation->submission->vocabulary->items[sqlite3_value_int(values[0])];
    sqlite3_result_double(context, given_value(formulas->evaluation, field) != NULL);
}

static void sql_known(sqlite3_context *context, int count, sqlite3_value **values)
{
    (void)count;
    struct formulas *formulas = sqlite3_user_data(context);
    formulas->undecided |= sqlite3_value_type(values[0]) == SQLITE_NULL;
    sqlite3_result_value(context, values[0]);
}

static void sql_tidy(sqlite3_context *context, int count, sqlite3_value **values)
{
    (void)count;
    if (is_number(values[0]))
        sqlite3_result_double(context, number_tidy(sqlite3_value_double(values[0])));
}

static void sql_function(sqlite3_context *context, int count, sqlite3_value **values)
{
    const struct binding *binding = sqlite3_user_data(context);
    double numbers[MOST_ARGUMENTS];
    for (int i = 0; i < count; i++) {
        if (!is_number(values[i]))
            return;
        numbers[i] = sqlite3_value_double(values[i]);
    }
    give(context, binding->function->call(binding->formulas->evaluation,
                                          (struct arguments){numbers, (size_t)count}));
}

/* The translation lets nothing else through; this is the second lock. */
static int only_compute(void *data, int action, const char *first, const char *second,
                        const char *database, const char *trigger)
{
    (void)data, (void)first, (void)second, (void)database, (void)trigger;
    return action == SQLITE_SELECT || action == SQLITE_FUNCTION ? SQLITE_OK : SQLITE_DENY;
}

struct formulas *formulas_new(const struct library *library)
{
    static const struct {
        const char *name;
        void (*call)(sqlite3_context *, int, sqlite3_value **);
    } INNER[] = {
        {"value", sql_value}, {"given", sql_given}, {"known", sql_known}, {"tidy", sql_tidy}};
    struct arena arena = {0};
    struct formulas *formulas = NEW(&arena, struct formulas);
    formulas->arena = arena;
    formulas->library = library;
    if (sqlite3_open_v2(":memory:", &formulas->db, SQLITE_OPEN_READWRITE | SQLITE_OPEN_NOMUTEX,
                        NULL) != SQLITE_OK)
        out_of_memory();
    for (size_t i = 0; i < COUNT_OF(INNER); i++)
        sqlite3_create_function(formulas->db, INNER[i].name, 1, SQLITE_UTF8, formulas,
                                INNER[i].call, NULL, NULL);
    for (const struct function *function = FUNCTIONS; function->name; function++) {
        struct binding *binding = NEW(&formulas->arena, struct binding);
        *binding = (struct binding){formulas, function};
        sqlite3_create_function(formulas->db, function->name, -1, SQLITE_UTF8, binding,
                                sql_function, NULL, NULL);
    }
    sqlite3_set_authorizer(formulas->db, only_compute, NULL);
    return formulas;
}

void formulas_free(struct formulas *formulas)
{
    if (!formulas)
        return;
    for (size_t i = 0; i < BUCKETS; i++)
        for (const struct compiled *compiled = formulas->buckets[i]; compiled;
             compiled = compiled->next)
            sqlite3_finalize(compiled->query);
    sqlite3_close(formulas->db);
    struct arena arena = formulas->arena;
    arena_release(&arena);
}

static const struct compiled *compile(struct formulas *formulas, const char *text)
{
    struct compiled **bucket = &formulas->buckets[(uintptr_t)text / sizeof(double) % (BUCKETS - 1)];
    for (const struct compiled *compiled = *bucket; compiled; compiled = compiled->next)
        if (compiled->text == text)
            return compiled;
    struct compiled *compiled = NEW(&formulas->arena, struct compiled);
    *compiled = (struct compiled){.text = text, .next = *bucket};
    const char *sql =
        formula_translate(&formulas->arena, formulas->library, text, &compiled->fault);
    if (sql && sqlite3_prepare_v2(formulas->db, sql, -1, &compiled->query, NULL) != SQLITE_OK)
        compiled->fault = arena_text(&formulas->arena, sqlite3_errmsg(formulas->db));
    *bucket = compiled;
    return compiled;
}

bool formulas_check(struct formulas *formulas, const char *text, struct origin origin,
                    struct problems *problems)
{
    const struct compiled *compiled = compile(formulas, text);
    return compiled->query ||
           fail(
               problems, origin,
               "check the spelling against 'keelmark new TYPE' and the manual's page on rule files",
               "the formula is faulty: %s", compiled->fault);
}

static struct result run(struct arena *arena, sqlite3_stmt *query)
{
    struct result result = UNKNOWN;
    const int type =
        sqlite3_step(query) == SQLITE_ROW ? sqlite3_column_type(query, 0) : SQLITE_NULL;
    if (type == SQLITE_TEXT)
        result = (struct result){RESULT_TEXT, NAN,
                                 arena_text(arena, (const char *)sqlite3_column_text(query, 0))};
    else if (type != SQLITE_NULL)
        result = result_number(sqlite3_column_double(query, 0));
    sqlite3_reset(query);
    return result;
}

struct result formula_value(struct evaluation *evaluation, const char *text,
                            struct working *working)
{
    struct formulas *formulas = evaluation->formulas;
    const struct compiled *compiled = compile(formulas, text);
    struct working *const outer_working = evaluation->working;
    struct evaluation *const outer = formulas->evaluation;
    const bool outer_undecided = formulas->undecided;
    evaluation->working = working;
    evaluation->depth++;
    formulas->evaluation = evaluation;
    formulas->undecided = false;

    struct result result =
        compiled->query ? run(evaluation->arena, compiled->query)
                        : evaluation_gap(evaluation, SAY(evaluation->words, evaluation->arena,
                                                         "gap.faulty", compiled->fault));
    if (formulas->undecided)
        result = UNKNOWN;

    formulas->undecided = outer_undecided;
    formulas->evaluation = outer;
    evaluation->depth--;
    evaluation->working = outer_working;
    return result;
}

enum truth formula_truth(struct evaluation *evaluation, const char *text, struct working *working)
{
    if (!text)
        return TRUTH_YES;
    const struct result result = formula_value(evaluation, text, working);
    if (result.kind != RESULT_NUMBER)
        return TRUTH_UNKNOWN;
    return result.number != 0 ? TRUTH_YES : TRUTH_NO;
}
