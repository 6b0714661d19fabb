/* Ends a change to the user's store. */
#ifndef KEELMARK_IMPORT_SETTLE_H
#define KEELMARK_IMPORT_SETTLE_H

#include "store/rulefile.h"

/* Refuses the faults that `after` has and `before` had not. One that an upgrade of the shipped
 * rules left in an old import must not stand in the way of every new one. */
bool settle_check(const struct library *before, const struct library *after,
                  const struct written_formulas *formulas, struct problems *problems);

#endif
