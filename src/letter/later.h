/* What a letter on file that does not reach the ship would change if it did. */
#ifndef KEELMARK_LETTER_LATER_H
#define KEELMARK_LETTER_LATER_H

#include "report/check.h"

/* Checks the ship again with each such letter agreed. Lists those that change the verdict, or that
 * settle or raise a shortfall. The caller owns the list. */
json_t *later_letters(const json_t *result, const struct request *request,
                      struct assessor *assessor);

#endif
