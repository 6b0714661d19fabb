/* Paragraph numbers: "2.2.3" in the body of a Part, "A1" for its Appendix 1, and "A1.1.8"
 * for paragraph 1.8 of that appendix. */
#ifndef KEELMARK_BASE_PARAGRAPH_H
#define KEELMARK_BASE_PARAGRAPH_H

#include "base/arena.h"

#include <stdbool.h>

bool paragraph_valid(const char *text);
/* Whether `inner` is `outer` or stands inside it: 2.2 covers 2.2.3, but not 2.21. */
bool paragraph_covers(const char *outer, const char *inner);
/* Whether either covers the other. */
bool paragraph_overlaps(const char *a, const char *b);
/* The publication's order, like strcmp: 2.9 comes before 2.10, and appendices last. */
int paragraph_compare(const char *a, const char *b);
/* What `number` becomes when `from`, which covers it, is renumbered `to`. */
const char *paragraph_moved(struct arena *arena, const char *number, const char *from,
                            const char *to);

#endif
