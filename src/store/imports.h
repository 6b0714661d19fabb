/* What the user has imported: adding, listing and taking back. */
#ifndef KEELMARK_STORE_IMPORTS_H
#define KEELMARK_STORE_IMPORTS_H

#include "store/passages.h"
#include "store/rulefile.h"

/* A rule file on its way into the store, with the wording that goes with it. */
struct filing {
    struct source rule_file;
    enum rank rank;
    const char *identity; /* a later filing of the same identity replaces this one */
    const char *document; /* the edition or letter that it speaks of, or NULL */
    const char *language; /* of the wording, or NULL */
    struct passages passages;
    struct strings relies_on; /* documents whose wording its facts were drawn from */
    date_t date;
};

enum filed { FILED_ADDED, FILED_REPLACED, FILED_UNCHANGED };

bool imports_add(const struct store *store, struct arena *arena, const struct filing *filing,
                 enum filed *filed, struct written_formulas *formulas, struct problems *problems);

struct imported {
    const char *id, *name;
    const char *rules, *document, *language; /* each may be NULL */
    date_t date, checked_to;
    struct strings relies_on;
};

struct imports {
    LIST_OF(struct imported);
};

/* Oldest first. */
bool imports_list(struct imports *imports, struct arena *arena, const struct store *store,
                  struct problems *problems);
bool imports_remove(const struct store *store, const char *id, struct problems *problems);

#endif
