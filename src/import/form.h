/* Tells a rule file, a PDF and a text apart. */
#ifndef KEELMARK_IMPORT_FORM_H
#define KEELMARK_IMPORT_FORM_H

#include "import/published.h"

/* Reads a letter or an edition, through pdftotext if need be. Gives NULL for a rule file. */
bool form_read(struct published **published, const struct source *source, struct arena *arena,
               struct problems *problems);

#endif
