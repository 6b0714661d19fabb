/* A letter's numbered comments, and what becomes of them on a resubmission. */
#ifndef KEELMARK_LETTER_COMMENTS_H
#define KEELMARK_LETTER_COMMENTS_H

#include "letter/decisions.h"

/* Fills `comments`, in the order of their numbers, from a result whose findings have their
 * decisions. `earlier` is the previous letter's list, or NULL. */
bool comments_make(json_t *comments, const json_t *result, const struct rulings *rulings,
                   const json_t *earlier, struct arena *arena, struct problems *problems);

#endif
