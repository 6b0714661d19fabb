/* Rewrites a formula as an SQL query that can do nothing but compute it.
 *
 * Only known tokens get through. A name becomes value(SYMBOL), so that it is looked up only if
 * it is needed. Every number is a real, so that 1/2 is not 0. A condition of CASE goes through
 * known(), so that an unknown one cannot fall to ELSE. Arithmetic goes through tidy(), so that
 * binary rounding decides no comparison. AND and OR stop at the term that settles them. */
#ifndef KEELMARK_FORMULA_TRANSLATE_H
#define KEELMARK_FORMULA_TRANSLATE_H

#include "store/library.h"

/* Inputs are symbols 0 to n - 1, and quantities follow them. Sets `fault` where it gives NULL. */
const char *formula_translate(struct arena *arena, const struct library *library, const char *text,
                              const char **fault);

#endif
