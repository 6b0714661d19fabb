/* The surveyor's decisions, from CSV. */
#ifndef KEELMARK_LETTER_DECISIONS_H
#define KEELMARK_LETTER_DECISIONS_H

#include "base/words.h"
#include "report/json.h"

enum ruling_kind { RULING_ACCEPT, RULING_REJECT, RULING_DEVIATION, RULING_COMMENT, RULING_CLOSE };

/* One row. What it leaves empty is NULL. */
struct ruling {
    enum ruling_kind kind;
    const char *item; /* a finding's id or paragraph; for RULING_CLOSE, a comment's number */
    const char *condition, *text;
    struct origin origin;
};

struct rulings {
    LIST_OF(struct ruling);
};

/* The source may have no data. */
bool rulings_read(struct rulings *rulings, struct arena *arena, struct source source,
                  const struct words *words, struct problems *problems);
bool ruling_names(const struct ruling *ruling, const json_t *finding);
/* Gives each finding a "decision", which is null where there is none. No status changes. */
bool rulings_apply(const struct rulings *rulings, json_t *findings, struct arena *arena,
                   const struct words *words, struct problems *problems);

/* Whether the decision beside a finding is of this kind. */
bool finding_is_ruled(const json_t *finding, enum ruling_kind kind);

#endif
