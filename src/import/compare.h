/* How a new edition's text differs from the wording on file. */
#ifndef KEELMARK_IMPORT_COMPARE_H
#define KEELMARK_IMPORT_COMPARE_H

#include "import/facts.h"

/* Adds an amendment for each paragraph that is not known to be as it was. */
bool compare_edition(struct facts *facts, const struct drafter *drafter);

#endif
