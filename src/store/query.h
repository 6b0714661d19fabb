/* One SQL statement, whose errors are checked once, at its end. */
#ifndef KEELMARK_STORE_QUERY_H
#define KEELMARK_STORE_QUERY_H

#include "store/store.h"

struct query {
    const struct store *store;
    sqlite3_stmt *statement;
    int state;
};

/* On a store that does not exist, it has no rows. */
struct query query_begin(const struct store *store, const char *sql);
/* Starts it anew with these parameters, which must outlive the run. NULL is SQL's NULL. */
void query_bind(struct query *query, const char *const *values, size_t count);
#define QUERY_BIND(query, ...) \
    query_bind((query), (const char *const[]){__VA_ARGS__}, \
               COUNT_OF(((const char *const[]){__VA_ARGS__})))

/* Runs on to the next row. False at the end, and after an error. */
bool query_next(struct query *query);
/* Holds until the query moves. NULL for SQL's NULL. */
const char *query_text(const struct query *query, int column);
const char *query_copy(const struct query *query, struct arena *arena, int column);
bool query_end(struct query *query, struct problems *problems);

#endif
