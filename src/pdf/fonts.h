/* The faces of one PDF: which of them has a character, how wide it is, and their embedding.
 *
 * libharu reads the fonts and cuts them to the glyphs in use. The font dictionaries are our own,
 * with glyph numbers as character codes: libharu's carry a ToUnicode map that is invalid, and
 * tables for all 65,536 codes that take longer to write than the pages do. */
#ifndef KEELMARK_PDF_FONTS_H
#define KEELMARK_PDF_FONTS_H

#include "base/file.h"

#include <hpdf_doc.h>
#include <stdint.h>

enum face { FACE_REGULAR, FACE_BOLD, FACE_FALLBACK, FACE_OWN, FACE_COUNT };

struct glyph {
    uint16_t id;    /* 0 where no face has the character */
    uint16_t width; /* in thousandths of the size */
    enum face face;
};

enum { CACHED_CHARACTERS = 0x500 };

struct fonts {
    HPDF_Doc pdf;
    struct arena *arena;
    struct {
        struct bytes bytes;
        HPDF_FontDef definition; /* NULL until it is needed */
        uint16_t *characters;    /* by glyph: what it was used for, or 0 */
        HPDF_Dict file;          /* the embedded glyphs, after fonts_embed */
    } faces[FACE_COUNT];
    struct glyph cache[2][CACHED_CHARACTERS]; /* regular and bold */
    struct strings missing;                   /* "U+4E2D" for each character with no glyph */
};

/* `own` is a further TrueType face to fall back on; it may have no data. */
bool fonts_init(struct fonts *fonts, HPDF_Doc pdf, struct arena *arena, struct source own,
                struct problems *problems);
/* For fonts_glyph only. */
struct glyph fonts_find_glyph(struct fonts *fonts, int32_t character, bool bold);

/* It is called several times for each character of a document. */
static inline struct glyph fonts_glyph(struct fonts *fonts, int32_t character, bool bold)
{
    return character < CACHED_CHARACTERS && fonts->cache[bold][character].id
               ? fonts->cache[bold][character]
               : fonts_find_glyph(fonts, character, bold);
}

/* `text` with a plain equivalent, or else a mark such as [U+4E2D], for each character with no
 * glyph. */
const char *fonts_printable(struct fonts *fonts, const char *text);
/* Of `length` printable bytes, at a size of 1. */
double fonts_width(struct fonts *fonts, const char *text, size_t length, bool bold);
/* Call it last. Gives the dictionary of font resources, where face N is named FN. */
HPDF_Dict fonts_embed(struct fonts *fonts);

#endif
