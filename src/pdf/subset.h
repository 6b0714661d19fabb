/* A built-in TrueType font, with the outlines of only the glyphs in use. */
#ifndef KEELMARK_PDF_SUBSET_H
#define KEELMARK_PDF_SUBSET_H

#include "base/buffer.h"

#include <hpdf_fontdef.h>

/* `read` is what libharu made of `font`, and marks the glyphs. They keep their numbers, and every
 * other table stays as it is. The font is trusted: a user's goes through libharu's own, slower way.
 */
void subset_write(struct buffer *out, struct bytes font, const HPDF_TTFontDefAttr_Rec *read);

#endif
