/* Which edition and letters apply to a ship, and why. */
#ifndef KEELMARK_HISTORY_TRACE_H
#define KEELMARK_HISTORY_TRACE_H

#include "report/check.h"

/* How much is told where many letters have one status. A few are always told in full. */
enum trace_detail {
    TRACE_FULL,
    TRACE_LISTED,  /* each has its reason, but no clause or amendments */
    TRACE_COUNTED, /* the same, but those that play no part of their own are only in "letter_counts"
                    */
};

struct trace_options {
    const char *paragraph; /* only what touches it, under the number that it has for her; or NULL */
    enum trace_detail detail;
};

/* Like check_run, with only `ship` and `basis` in the result. Each basis gains "editions" and
 * "knowledge", and each letter "clause", "clause_text" and "amendments". */
bool trace_run(struct check *check, struct assessor *assessor, const struct request *request,
               const struct trace_options *options, struct problems *problems);

/* What trace_run adds to the JSON of each basis. */
void trace_add_detail(const struct reporter *reporter, json_t *json, const struct basis *basis,
                      const struct trace_options *options);

#endif
