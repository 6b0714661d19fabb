/* Which edition and letters apply to a ship, and why. */
#ifndef KEELMARK_HISTORY_TRACE_H
#define KEELMARK_HISTORY_TRACE_H

#include "report/check.h"

struct trace_options {
    const char *paragraph; /* only what touches it, under the number that it has for her; or NULL */
    bool brief;            /* no clause or amendments for a letter that plays no part of its own */
};

/* Like check_run, with only `ship` and `basis` in the result. Each basis gains "editions" and
 * "knowledge", and each letter "clause", "clause_text" and "amendments". */
bool trace_run(struct check *check, struct assessor *assessor, const struct request *request,
               const struct trace_options *options, struct problems *problems);

/* What trace_run adds to the JSON of each basis. */
void trace_add_detail(const struct reporter *reporter, json_t *json, const struct basis *basis,
                      const struct trace_options *options);

#endif
