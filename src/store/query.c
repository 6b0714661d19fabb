#include "store/query.h"

static bool has_failed(const struct query *query)
{
    return query->state != SQLITE_OK && query->state != SQLITE_ROW && query->state != SQLITE_DONE;
}

struct query query_begin(const struct store *store, const char *sql)
{
    struct query query = {.store = store, .state = SQLITE_DONE};
    if (store->db)
        query.state = sqlite3_prepare_v2(store->db, sql, -1, &query.statement, NULL);
    return query;
}

void query_bind(struct query *query, const char *const *values, size_t count)
{
    if (!query->statement || has_failed(query))
        return;
    query->state = sqlite3_reset(query->statement);
    for (size_t i = 0; query->state == SQLITE_OK && i < count; i++)
        query->state =
            sqlite3_bind_text(query->statement, (int)i + 1, values[i], -1, SQLITE_STATIC);
}

bool query_next(struct query *query)
{
    if (query->state == SQLITE_OK || query->state == SQLITE_ROW)
        query->state = sqlite3_step(query->statement);
    return query->state == SQLITE_ROW;
}

const char *query_text(const struct query *query, int column)
{
    return (const char *)sqlite3_column_text(query->statement, column);
}

const char *query_copy(const struct query *query, struct arena *arena, int column)
{
    const char *text = query_text(query, column);
    return text ? arena_text(arena, text) : NULL;
}

bool query_end(struct query *query, struct problems *problems)
{
    const bool sound = !has_failed(query) || store_fail(query->store, problems);
    sqlite3_finalize(query->statement);
    query->statement = NULL;
    return sound;
}
