#include "formula/formula.h"

#include "base/text.h"
#include "formula/bridge.h"
#include "formula/translate.h"

#include <ctype.h>
#include <math.h>
#include <stdint.h>

enum { BUCKETS = 512 };

struct compiled {
    const char *text;
    size_t index;        /* in the order of compiling */
    sqlite3_stmt *query; /* NULL where the formula is faulty, or is only a number */
    double number;
    const char *fault;
    struct compiled *next;
};

struct formulas {
    struct arena arena;
    const struct library *library;
    sqlite3 *db;
    struct compiled *buckets[BUCKETS]; /* by the address of the text */
    size_t count;
    struct run *run; /* the innermost one in progress */
};

struct formulas *formulas_new(const struct library *library)
{
    struct arena arena = {0};
    struct formulas *formulas = NEW(&arena, struct formulas);
    formulas->arena = arena;
    formulas->library = library;
    if (sqlite3_open_v2(":memory:", &formulas->db, SQLITE_OPEN_READWRITE | SQLITE_OPEN_NOMUTEX,
                        NULL) != SQLITE_OK)
        out_of_memory();
    bridge_connect(formulas->db, &formulas->arena, &formulas->run);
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
    *compiled = (struct compiled){.text = text, .index = formulas->count++, .next = *bucket};
    *bucket = compiled;
    if (isdigit((unsigned char)*text) && number_parse(text, &compiled->number))
        return compiled;
    const char *sql =
        formula_translate(&formulas->arena, formulas->library, text, &compiled->fault);
    if (sql && sqlite3_prepare_v2(formulas->db, sql, -1, &compiled->query, NULL) != SQLITE_OK)
        compiled->fault = arena_text(&formulas->arena, sqlite3_errmsg(formulas->db));
    return compiled;
}

const struct library *formulas_library(const struct formulas *formulas)
{
    return formulas->library;
}

bool formulas_check(struct formulas *formulas, const char *text, struct origin origin,
                    struct problems *problems)
{
    const struct compiled *compiled = compile(formulas, text);
    return !compiled->fault ||
           fail(
               problems, origin,
               "check the spelling against 'keelmark new TYPE' and the manual's page on rule files",
               "the formula is faulty: %s", compiled->fault);
}

static struct result step(struct arena *arena, sqlite3_stmt *query)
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

static struct result work_out(struct evaluation *evaluation, const struct compiled *compiled,
                              struct working *working)
{
    struct formulas *formulas = evaluation->formulas;
    struct working *const outer_working = evaluation->working;
    struct run run = {.evaluation = evaluation}, *const outer = formulas->run;
    evaluation->working = working;
    evaluation->depth++;
    formulas->run = &run;
    const struct result result =
        compiled->query ? step(evaluation->arena, compiled->query)
                        : evaluation_gap(evaluation, SAY(evaluation->words, evaluation->arena,
                                                         "gap.faulty", compiled->fault));
    formulas->run = outer;
    evaluation->depth--;
    evaluation->working = outer_working;
    return run.undecided ? UNKNOWN : result;
}

static void keep(struct steady *steady, size_t index, struct result result)
{
    while (steady->count <= index)
        *PUSH(steady->arena, steady) = NULL;
    if (result.text)
        result.text = arena_text(steady->arena, result.text);
    *(steady->items[index] = NEW(steady->arena, struct result)) = result;
}

struct result formula_value(struct evaluation *evaluation, const char *text,
                            struct working *working)
{
    const struct compiled *compiled = compile(evaluation->formulas, text);
    struct steady *steady = evaluation->steady;
    if (!compiled->query && !compiled->fault)
        return result_number(compiled->number);
    /* Only somewhere() can come back to a formula that is being worked out. */
    if (sqlite3_stmt_busy(compiled->query))
        return UNKNOWN;
    if (steady && compiled->index < steady->count && steady->items[compiled->index])
        return *steady->items[compiled->index];
    const bool moved = evaluation->moved;
    evaluation->moved = false;
    const struct result result = work_out(evaluation, compiled, working);
    if (steady && !evaluation->moved)
        keep(steady, compiled->index, result);
    evaluation->moved |= moved;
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
