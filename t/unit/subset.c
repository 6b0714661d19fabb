/* Our font subsets hold the outlines that libharu's do, and have a right checksum. */
#include "pdf/subset.h"
#include "base/text.h"
#include "pdf/fonts.h"
#include "pdf/streams.h"
#include "tap.h"

#include <hpdf.h>

static uint32_t word_at(const struct buffer *font, size_t at)
{
    const unsigned char *bytes = (const unsigned char *)font->data + at;
    return (uint32_t)bytes[0] << 24 | (uint32_t)bytes[1] << 16 | (uint32_t)bytes[2] << 8 | bytes[3];
}

static struct bytes table(const struct buffer *font, const char *tag)
{
    for (size_t i = 0, at = 12; i < word_at(font, 4) >> 16; i++, at += 16)
        if (memcmp(font->data + at, tag, 4) == 0)
            return (struct bytes){font->data + word_at(font, at + 8), word_at(font, at + 12)};
    return (struct bytes){"", 0};
}

int main(void)
{
    static const char *const TAGS[] = {"glyf", "loca", "hmtx", "fpgm"};
    static struct fonts fonts;
    struct arena arena = {0};
    HPDF_Doc pdf = HPDF_New(NULL, NULL);
    fonts_init(&fonts, pdf, &arena, (struct source){0}, NULL);
    /* With glyphs that are made of others, and some that only the fallback has. */
    for (const char *text = "Ship 20° é Ёж ≥ Ǻ ∑"; *text;) {
        const int32_t character = utf8_next(&text);
        fonts_glyph(&fonts, character, false);
        fonts_glyph(&fonts, character, true);
    }
    for (enum face face = FACE_REGULAR; face < FACE_OWN; face++) {
        struct buffer ours = {0}, theirs = {0};
        subset_write(&ours, fonts.faces[face].bytes, fonts.faces[face].definition->attr);
        HPDF_Stream writer = stream_writer(pdf, &theirs);
        HPDF_TTFontDef_SaveFontData(fonts.faces[face].definition, writer);
        HPDF_Stream_Free(writer);
        for (size_t i = 0; i < COUNT_OF(TAGS); i++) {
            const struct bytes a = table(&ours, TAGS[i]), b = table(&theirs, TAGS[i]);
            ok(a.size && a.size == b.size && memcmp(a.data, b.data, a.size) == 0,
               arena_format(&arena, "face %d has the same '%s'", face, TAGS[i]));
        }
        uint32_t sum = 0;
        for (size_t at = 0; at < ours.size; at += 4)
            sum += word_at(&ours, at);
        ok(sum == 0xB1B0AFBA, "and its words add up as TrueType requires");
        buffer_release(&ours);
        buffer_release(&theirs);
    }
    HPDF_Free(pdf);
    arena_release(&arena);
    return done_testing();
}
