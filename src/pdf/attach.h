/* Embeds files in a PDF, from memory. */
#ifndef KEELMARK_PDF_ATTACH_H
#define KEELMARK_PDF_ATTACH_H

#include "base/file.h"

#include <hpdf_doc.h>

/* `font` is the stream of the user's own face, which is listed too; or NULL. */
void attach_files(HPDF_Doc pdf, struct arena *arena, const struct sources *files, HPDF_Dict font);

#endif
