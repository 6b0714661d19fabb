/* Checks a PDF against what it carries, and against the rules on file. */
#ifndef KEELMARK_VERIFY_VERIFY_H
#define KEELMARK_VERIFY_VERIFY_H

#include "press/dossier.h"

/* The words that a dossier was made with. The user's templates go into a temporary folder, which
 * `words` names and verify_words_release removes. */
bool verify_words_load(struct words *words, struct arena *arena, const struct dossier *dossier,
                       struct problems *problems);
void verify_words_release(struct words *words);

/* The assessor must have those words, and a library in their language. Gives the JSON that
 * docs/documents.md describes, which the caller owns; or NULL on an error. */
json_t *verify_pdf(struct source pdf, const struct dossier *dossier, struct assessor *assessor,
                   struct problems *problems);

#endif
