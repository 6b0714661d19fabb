/* The surveyor's review letter, as a part of the result. docs/documents.md describes its keys. */
#ifndef KEELMARK_LETTER_LETTER_H
#define KEELMARK_LETTER_LETTER_H

#include "press/press.h"

/* Adds "letter" to a check's result, and a "decision" beside the status of each finding. */
bool letter_add(json_t *result, const struct order *order, struct assessor *assessor,
                struct problems *problems);
/* Adds the groups that the letter's templates use to a view of such a result. */
void letter_view(json_t *view);

/* What a resubmission needs of an earlier letter, from its PDF or from its --json. */
bool previous_read(struct source *previous, struct arena *arena, struct source letter,
                   struct problems *problems);

#endif
