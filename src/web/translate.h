/* The library's errors, which are English, in the page's language. */
#ifndef KEELMARK_WEB_TRANSLATE_H
#define KEELMARK_WEB_TRANSLATE_H

#include "base/words.h"

/* By the phrase "error.PATTERN" with the longest pattern that fits, where {1} to {9} stand for any
 * text. A message that none fits is given as it is, and so is NULL. */
const char *error_translated(const struct words *words, struct arena *arena, const char *message);

#endif
