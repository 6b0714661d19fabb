/* What came of an import, as JSON. */
#ifndef KEELMARK_IMPORT_OUTCOME_H
#define KEELMARK_IMPORT_OUTCOME_H

#include "import/facts.h"
#include "report/result.h"

/* `facts` is NULL for a document that is for no rules on file. */
json_t *outcome_of_published(const struct reporter *reporter, const struct published *published,
                             const struct facts *facts);
/* Once all is loaded, gives each document "open": the paragraphs that it changed and no rule file
 * has taken up. One from a rule file also gets its facts. */
void outcome_complete(const struct reporter *reporter, json_t *documents,
                      const struct library *library);
/* Provisions for a document's open paragraphs, as comments to end its rule file with. */
const char *outcome_to_do(struct arena *arena, const json_t *document);

#endif
