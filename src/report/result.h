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

/* Each formula once, and its values by condition. Null where nothing was computed. */
json_t *working_of_all(const struct reporter *reporter, const struct assessment *assessment);
/* A step's value as it is printed, without and with its unit. NULL for an unknown one. */
const char *step_figure(const struct reporter *reporter, const struct step *step);
const char *step_shown(const struct reporter *reporter, const struct step *step);
bool quantity_is_yes_no(const struct quantity *quantity);
/* Formulas with the signs of print. The criterion must have one. */
const char *formula_shown(struct arena *arena, const char *formula);
const char *criterion_shown(const struct reporter *reporter, const struct criterion *criterion);

#endif
