/* What rule files say of each other, checked once all are loaded. */
#ifndef KEELMARK_RULES_VALIDATE_H
#define KEELMARK_RULES_VALIDATE_H

#include "store/rulefile.h"

/* Refuses a faulty formula, and a reference to anything that is not on file. */
bool library_validate(const struct library *library, const struct written_formulas *written,
                      struct problems *problems);

#endif
