/* A manuscript as a PDF. */
#ifndef KEELMARK_PDF_PDF_H
#define KEELMARK_PDF_PDF_H

#include "base/words.h"
#include "paper/manuscript.h"

/* The glyphs taken from the further face are attached under this name. They are a font that sets
 * the same pages again. */
#define PDF_FONT_ATTACHMENT "keelmark-font.ttf"

struct pdf_options {
    const struct words *words;
    time_t created;
    struct source font;         /* a further face to fall back on; it may have no data */
    struct sources attachments; /* each under a name of its own */
    bool show_bookmarks;
};

/* The same manuscript and options give the same bytes. Warns of characters with no glyph. */
bool pdf_write(struct buffer *out, const struct manuscript *manuscript,
               const struct pdf_options *options, struct problems *problems);

#endif
