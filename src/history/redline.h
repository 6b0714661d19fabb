/* The difference between two texts, word by word. */
#ifndef KEELMARK_HISTORY_REDLINE_H
#define KEELMARK_HISTORY_REDLINE_H

#include "report/json.h"

/* Runs of words, each with "change" (kept, removed or added) and "text". NULL where the words are
 * the same. Either text may be NULL. */
json_t *redline(struct arena *arena, const char *before, const char *after);

#endif
