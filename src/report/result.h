/* An assessment as the JSON that --json prints, and that every document is made from. */
#ifndef KEELMARK_REPORT_RESULT_H
#define KEELMARK_REPORT_RESULT_H

#include "assess/limit.h"
#include "report/json.h"

struct reporter {
    struct arena *arena;
    const struct words *words;
};

/* What `trace` prints too: the program, the inputs, the ship, each basis and the warnings. */
json_t *result_of_basis(const struct reporter *reporter, const struct assessment *assessment,
                        date_t today, const struct problems *problems);
json_t *result_of_check(const struct reporter *reporter, const struct assessment *assessment,
                        date_t today, const struct problems *problems);

json_t *amendment_json(const struct reporter *reporter, const struct amendment *amendment);
json_t *basis_json(const struct reporter *reporter, const struct basis *basis);
json_t *finding_json(const struct reporter *reporter, const struct finding *finding);
/* Adds `limiting_kg` and `limit` to a condition. `limit` is NULL where it was not sought. */
void put_limit(const struct reporter *reporter, json_t *condition, const struct limit *limit);
/* Adds a value's title, its figure, and that figure as it is printed with its unit. */
json_t *value_json(const struct reporter *reporter, const struct field *field, struct result value);

#endif
