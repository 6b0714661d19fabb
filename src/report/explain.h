/* One criterion's working, as text for a terminal. */
#ifndef KEELMARK_REPORT_EXPLAIN_H
#define KEELMARK_REPORT_EXPLAIN_H

#include "report/terminal.h"

/* Every finding of that id in a check's result, or with "limiting_kg" each condition's limit.
 * Fails, and lists the ids, where there is no such finding. */
bool terminal_explain(struct terminal *terminal, const json_t *result, const char *id,
                      struct problems *problems);

#endif
