/* PDF objects that libharu has no call for. The document owns them. */
#ifndef KEELMARK_PDF_OBJECTS_H
#define KEELMARK_PDF_OBJECTS_H

#include "base/buffer.h"

#include <hpdf_doc.h>

/* An indirect dictionary. `type` may be NULL. */
HPDF_Dict object_new(HPDF_Doc pdf, const char *type);
/* With the bytes, compressed. */
HPDF_Dict object_stream(HPDF_Doc pdf, struct bytes bytes);
/* UTF-16, as titles, bookmarks and file names take it. */
HPDF_Binary object_text(HPDF_Doc pdf, const char *text);

#endif
