/* Documents, clauses and the limits of the store's knowledge, as JSON. */
#ifndef KEELMARK_HISTORY_DESCRIBE_H
#define KEELMARK_HISTORY_DESCRIBE_H

#include "report/result.h"

/* By enum reach. */
extern const char *const REACH_NAMES[];

/* An object that holds only the version of the JSON. */
json_t *describe_begin(void);
/* Adds "clause", a list of terms, and "clause_text". */
void describe_clause(const struct reporter *reporter, json_t *json, const struct clause *clause);
/* With its scope and its own clause, where it has them. */
json_t *describe_amendment(const struct reporter *reporter, const struct amendment *amendment);
/* An edition or a letter, less its amendments. */
json_t *describe_document(const struct reporter *reporter, const struct document *document);
/* Adds the publication's id and title, "known_to", "checked_to" and "knowledge": sentences on
 * where its history ends. */
void describe_publication(const struct reporter *reporter, json_t *json,
                          const struct publication *publication);

/* Refuses what is not a paragraph number. */
bool paragraph_check(const char *text, struct problems *problems);

#endif
