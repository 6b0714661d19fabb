#include "pdf/subset.h"

#include <arpa/inet.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

/* The file starts with a header and a record for each table: its tag, checksum, offset and length.
 */
enum { WORD = 4, HEADER = 12, RECORD = 16, ADJUSTMENT_IN_HEAD = 8 };
static const uint32_t WHOLE_CHECKSUM = 0xB1B0AFBA;

static void set_word(struct buffer *out, size_t at, uint32_t word)
{
    word = htonl(word);
    memcpy(out->data + at, &word, WORD);
}

static uint32_t checksum(const struct buffer *out, size_t from, size_t to)
{
    uint32_t sum = 0;
    for (uint32_t word; from < to; from += WORD) {
        memcpy(&word, out->data + from, WORD);
        sum += ntohl(word);
    }
    return sum;
}

static bool has_short_offsets(const HPDF_TTFontDefAttr_Rec *read)
{
    return read->header.index_to_loc_format == 0;
}

/* In the font's own unit, which is two bytes where the offsets are short. */
static uint32_t kept_length(const HPDF_TTFontDefAttr_Rec *read, unsigned glyph)
{
    const HPDF_TTF_GryphOffsets *glyphs = &read->glyph_tbl;
    return glyphs->flgs[glyph] ? glyphs->offsets[glyph + 1] - glyphs->offsets[glyph] : 0;
}

static void add_outlines(struct buffer *out, const char *table, const HPDF_TTFontDefAttr_Rec *read)
{
    const size_t unit = has_short_offsets(read) ? 2 : 1;
    for (unsigned glyph = 0; glyph < read->num_glyphs; glyph++)
        if (kept_length(read, glyph))
            buffer_add(out, table + unit * read->glyph_tbl.offsets[glyph],
                       unit * kept_length(read, glyph));
}

static void add_offsets(struct buffer *out, const HPDF_TTFontDefAttr_Rec *read)
{
    const size_t width = has_short_offsets(read) ? 2 : WORD;
    uint32_t offset = 0;
    for (unsigned glyph = 0; glyph <= read->num_glyphs; glyph++) {
        const uint32_t word = htonl(offset);
        buffer_add(out, (const char *)&word + WORD - width, width);
        offset += glyph < read->num_glyphs ? kept_length(read, glyph) : 0;
    }
}

void subset_write(struct buffer *out, struct bytes font, const HPDF_TTFontDefAttr_Rec *read)
{
    const size_t tables = read->offset_tbl.num_tables;
    size_t adjustment = 0;
    buffer_clear(out);
    buffer_add(out, font.data, HEADER + RECORD * tables);
    for (size_t i = 0; i < tables; i++) {
        const HPDF_TTFTable *table = &read->offset_tbl.table[i];
        const size_t start = out->size, record = HEADER + RECORD * i;
        if (memcmp(table->tag, "glyf", WORD) == 0)
            add_outlines(out, font.data + table->offset, read);
        else if (memcmp(table->tag, "loca", WORD) == 0)
            add_offsets(out, read);
        else
            buffer_add(out, font.data + table->offset, table->length);
        if (memcmp(table->tag, "head", WORD) == 0)
            set_word(out, adjustment = start + ADJUSTMENT_IN_HEAD, 0);
        const size_t length = out->size - start;
        buffer_add(out, "\0\0\0", (WORD - length % WORD) % WORD);
        const uint32_t fields[] = {checksum(out, start, out->size), (uint32_t)start,
                                   (uint32_t)length};
        for (size_t k = 0; k < COUNT_OF(fields); k++)
            set_word(out, record + WORD * (k + 1), fields[k]);
    }
    set_word(out, adjustment, WHOLE_CHECKSUM - checksum(out, 0, out->size));
}
