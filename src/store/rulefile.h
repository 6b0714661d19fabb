/* Checks a rule file's form, and writes it into a store. */
#ifndef KEELMARK_STORE_RULEFILE_H
#define KEELMARK_STORE_RULEFILE_H

#include "store/library.h"
#include "store/store.h"

#define RULE_FILE_LIMIT MEGABYTES(4)

struct written_formula {
    const char *text;
    struct origin origin;
};

/* A formula may name what another file declares, so it is checked once all are loaded. */
struct written_formulas {
    LIST_OF(struct written_formula);
};

/* Reports every fault of form, and then writes nothing. Appends the file's formulas. */
bool rulefile_add(const struct store *store, struct arena *arena, const struct source *source,
                  enum rank rank, struct written_formulas *formulas, struct problems *problems);

#endif
