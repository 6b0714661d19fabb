/* A copy of a document whose text is not that of the copy that it replaces. */
#ifndef KEELMARK_IMPORT_REPRINT_H
#define KEELMARK_IMPORT_REPRINT_H

#include "import/facts.h"

/* Where rule files were written for the earlier text, mentions a reprint that replaces each
 * paragraph that differs. The reprints of earlier copies are kept. */
bool reprint_note(struct facts *facts, const struct drafter *drafter);

#endif
