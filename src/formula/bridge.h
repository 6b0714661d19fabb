/* The functions through which a translated formula reaches the ship from SQLite. */
#ifndef KEELMARK_FORMULA_BRIDGE_H
#define KEELMARK_FORMULA_BRIDGE_H

#include "formula/formula.h"

#include <sqlite3.h>
#include <stdint.h>

/* One formula as it is being worked out. */
struct run {
    struct evaluation *evaluation;
    bool undecided;   /* it met an unknown condition of CASE */
    uint64_t doubted; /* a bit for each open chain of AND or OR that has met an unknown */
};

/* Registers them, and forbids the connection all else. `current` must point to the run in progress
 * whenever a query is stepped. */
void bridge_connect(sqlite3 *db, struct arena *arena, struct run **current);

#endif
