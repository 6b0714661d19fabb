#include "formula/bridge.h"

#include "base/text.h"
#include "formula/functions.h"
#include "formula/symbols.h"

struct binding {
    struct run **current;
    const struct function *function;
};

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

static struct run *run_of(sqlite3_context *context)
{
    return *(struct run **)sqlite3_user_data(context);
}

static void sql_value(sqlite3_context *context, int count, sqlite3_value **values)
{
    (void)count;
    give(context, symbol_value(run_of(context)->evaluation, (size_t)sqlite3_value_int(values[0])));
}

static void sql_given(sqlite3_context *context, int count, sqlite3_value **values)
{
    (void)count;
    struct evaluation *evaluation = run_of(context)->evaluation;
    const struct field *fields = evaluation->submission->vocabulary->items;
    sqlite3_result_double(context,
                          symbol_given(evaluation, &fields[sqlite3_value_int(values[0])]) != NULL);
}

static void sql_somewhere(sqlite3_context *context, int count, sqlite3_value **values)
{
    (void)count;
    give(context,
         symbol_somewhere(run_of(context)->evaluation, (size_t)sqlite3_value_int(values[0])));
}

static void sql_known(sqlite3_context *context, int count, sqlite3_value **values)
{
    (void)count;
    run_of(context)->undecided |= sqlite3_value_type(values[0]) == SQLITE_NULL;
    sqlite3_result_value(context, values[0]);
}

/* decides(TERM, CHAIN): whether this term settles its chain, which is of OR where it is odd. */
static void sql_decides(sqlite3_context *context, int count, sqlite3_value **values)
{
    (void)count;
    struct run *run = run_of(context);
    const int chain = sqlite3_value_int(values[1]);
    const bool known = is_number(values[0]);
    const bool decides = known && (sqlite3_value_double(values[0]) != 0) == (chain % 2 == 1);
    if (decides)
        run->doubted &= ~(UINT64_C(1) << chain);
    else if (!known)
        run->doubted |= UINT64_C(1) << chain;
    sqlite3_result_int(context, decides);
}

/* What a chain comes to where no term settled it. */
static void sql_unsettled(sqlite3_context *context, int count, sqlite3_value **values)
{
    (void)count;
    struct run *run = run_of(context);
    const int chain = sqlite3_value_int(values[0]);
    if (!(run->doubted & UINT64_C(1) << chain))
        sqlite3_result_double(context, chain % 2 == 0);
    run->doubted &= ~(UINT64_C(1) << chain);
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
    give(context, binding->function->call((*binding->current)->evaluation,
                                          (struct arguments){numbers, (size_t)count}));
}

/* The translation lets nothing else through; this is the second lock. */
static int only_compute(void *data, int action, const char *first, const char *second,
                        const char *database, const char *trigger)
{
    (void)data, (void)first, (void)second, (void)database, (void)trigger;
    return action == SQLITE_SELECT || action == SQLITE_FUNCTION ? SQLITE_OK : SQLITE_DENY;
}

void bridge_connect(sqlite3 *db, struct arena *arena, struct run **current)
{
    static const struct {
        const char *name;
        int arguments;
        void (*call)(sqlite3_context *, int, sqlite3_value **);
    } INNER[] = {{"value", 1, sql_value},         {"given", 1, sql_given},
                 {"somewhere", 1, sql_somewhere}, {"known", 1, sql_known},
                 {"tidy", 1, sql_tidy},           {"decides", 2, sql_decides},
                 {"unsettled", 1, sql_unsettled}};
    for (size_t i = 0; i < COUNT_OF(INNER); i++)
        sqlite3_create_function(db, INNER[i].name, INNER[i].arguments, SQLITE_UTF8, (void *)current,
                                INNER[i].call, NULL, NULL);
    const struct function *function;
    for (size_t i = 0; (function = function_at(i)); i++) {
        struct binding *binding = NEW(arena, struct binding);
        *binding = (struct binding){current, function};
        sqlite3_create_function(db, function->name, -1, SQLITE_UTF8, binding, sql_function, NULL,
                                NULL);
    }
    sqlite3_set_authorizer(db, only_compute, NULL);
}
