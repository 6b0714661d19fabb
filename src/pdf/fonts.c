#include "pdf/fonts.h"

#include "base/assets.h"
#include "base/text.h"
#include "pdf/objects.h"
#include "pdf/streams.h"
#include "pdf/subset.h"

#include <hpdf.h>
#include <hpdf_fontdef.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

enum { EM = 1000, LAST_CHARACTER = 0xFFFF };

static HPDF_TTFontDefAttr attributes(const struct fonts *fonts, enum face face)
{
    return fonts->faces[face].definition->attr;
}

static bool load(struct fonts *fonts, enum face face)
{
    const struct bytes bytes = fonts->faces[face].bytes;
    if (fonts->faces[face].definition || !bytes.data)
        return bytes.data;
    HPDF_Stream stream = stream_reader(fonts->pdf, fonts->arena, bytes);
    HPDF_FontDef definition = HPDF_TTFontDef_Load(fonts->pdf->mmgr, stream, HPDF_TRUE);
    if (!definition) {
        fonts->faces[face].bytes = (struct bytes){0};
        return false;
    }
    HPDF_List_Add(fonts->pdf->fontdef_list, definition);
    char tag[] = "KEELMA";
    tag[strlen(tag) - 1] = (char)('A' + face);
    HPDF_TTFontDef_SetTagName(definition, tag);
    fonts->faces[face].definition = definition;
    fonts->faces[face].characters =
        NEW_ARRAY(fonts->arena, uint16_t, attributes(fonts, face)->num_glyphs);
    return true;
}

bool fonts_init(struct fonts *fonts, HPDF_Doc pdf, struct arena *arena, struct source own,
                struct problems *problems)
{
    *fonts = (struct fonts){.pdf = pdf, .arena = arena};
    fonts->faces[FACE_REGULAR].bytes = asset_find("fonts/regular.ttf");
    fonts->faces[FACE_BOLD].bytes = asset_find("fonts/bold.ttf");
    fonts->faces[FACE_FALLBACK].bytes = asset_find("fonts/fallback.ttf");
    fonts->faces[FACE_OWN].bytes = own.bytes;
    return !own.bytes.data || load(fonts, FACE_OWN) ||
           fail(problems, IN_FILE(own.name), "give a TrueType font (.ttf) that allows embedding",
                "the font cannot be read");
}

static struct glyph find_in(struct fonts *fonts, enum face face, uint16_t character)
{
    const uint16_t id =
        load(fonts, face) ? HPDF_TTFontDef_GetGlyphid(fonts->faces[face].definition, character) : 0;
    if (!id || id >= attributes(fonts, face)->num_glyphs)
        return (struct glyph){0};
    /* Asking for its width is what has libharu embed the glyph. */
    const int width = HPDF_TTFontDef_GetCharWidth(fonts->faces[face].definition, character);
    if (!fonts->faces[face].characters[id])
        fonts->faces[face].characters[id] = character;
    return (struct glyph){id, (uint16_t)(width > 0 ? width : 0), face};
}

struct glyph fonts_find_glyph(struct fonts *fonts, int32_t character, bool bold)
{
    enum { NO_BREAK_SPACE = 0xA0 };
    if (character == NO_BREAK_SPACE)
        character = ' ';
    if (character < CACHED_CHARACTERS && fonts->cache[bold][character].id)
        return fonts->cache[bold][character];
    const enum face faces[] = {bold ? FACE_BOLD : FACE_REGULAR, FACE_FALLBACK, FACE_OWN};
    struct glyph glyph = {0};
    for (size_t i = 0; !glyph.id && character < LAST_CHARACTER && i < COUNT_OF(faces); i++)
        glyph = find_in(fonts, faces[i], (uint16_t)character);
    if (character < CACHED_CHARACTERS)
        fonts->cache[bold][character] = glyph;
    return glyph;
}

static bool is_mark(int32_t character)
{
    enum { FIRST_MARK = 0x300 };
    return character >= FIRST_MARK && utf8proc_category(character) == UTF8PROC_CATEGORY_MN;
}

static bool is_printable(struct fonts *fonts, int32_t character)
{
    enum { SOFT_HYPHEN = 0xAD };
    return character == '\n' ||
           (character != SOFT_HYPHEN && fonts_glyph(fonts, character, false).id);
}

static bool is_plain(struct fonts *fonts, const char *text)
{
    while (*text) {
        if (*text >= ' ' && *text <= '~') {
            text++;
            continue;
        }
        const int32_t character = utf8_next(&text);
        if (is_mark(character) || !is_printable(fonts, character))
            return false;
    }
    return true;
}

static const char *normalised(struct arena *arena, const char *text, size_t length,
                              utf8proc_option_t options)
{
    utf8proc_uint8_t *mapped = NULL;
    const bool done = utf8proc_map((const utf8proc_uint8_t *)text, (utf8proc_ssize_t)length,
                                   &mapped, UTF8PROC_STABLE | UTF8PROC_COMPOSE | options) >= 0;
    const char *copy =
        done ? arena_text(arena, (const char *)mapped) : arena_span(arena, text, length);
    free(mapped);
    return copy;
}

const char *fonts_printable(struct fonts *fonts, const char *text)
{
    enum { MOST_LISTED = 20 };
    if (is_plain(fonts, text))
        return text;
    struct buffer printable = {0};
    for (text = normalised(fonts->arena, text, strlen(text), 0); *text;) {
        const char *start = text;
        const int32_t character = utf8_next(&text);
        if (character == '\t' || is_printable(fonts, character)) {
            utf8_add(&printable, character == '\t' ? ' ' : character);
            continue;
        }
        /* Joiners and soft hyphens show nothing anyway, and become nothing. */
        const char *plain = normalised(fonts->arena, start, (size_t)(text - start),
                                       UTF8PROC_COMPAT | UTF8PROC_IGNORE);
        if (is_plain(fonts, plain)) {
            buffer_text(&printable, plain);
            continue;
        }
        const char *name = arena_format(fonts->arena, "U+%04X", (unsigned)character);
        buffer_format(&printable, "[%s]", name);
        if (fonts->missing.count < MOST_LISTED)
            strings_add_once(fonts->arena, &fonts->missing, name);
    }
    return buffer_finish(&printable, fonts->arena);
}

double fonts_width(struct fonts *fonts, const char *text, size_t length, bool bold)
{
    unsigned long width = 0;
    for (const char *end = text + length; text < end;)
        width += fonts_glyph(fonts, *text > 0 ? *text++ : utf8_next(&text), bold).width;
    return (double)width / EM;
}

static HPDF_Dict font_file(struct fonts *fonts, enum face face)
{
    struct buffer cut = {0};
    if (face == FACE_OWN) {
        HPDF_Stream writer = stream_writer(fonts->pdf, &cut);
        HPDF_TTFontDef_SaveFontData(fonts->faces[face].definition, writer);
        HPDF_Stream_Free(writer);
    } else {
        subset_write(&cut, fonts->faces[face].bytes, attributes(fonts, face));
    }
    HPDF_Dict file = object_stream(fonts->pdf, buffer_bytes(&cut));
    HPDF_Dict_AddNumber(file, "Length1", (HPDF_INT32)cut.size);
    buffer_release(&cut);
    return file;
}

static HPDF_Dict describe(struct fonts *fonts, enum face face)
{
    enum { SYMBOLIC = 4, USUAL_STEM = 80 };
    HPDF_FontDef definition = fonts->faces[face].definition;
    HPDF_Dict file = font_file(fonts, face), descriptor = object_new(fonts->pdf, "FontDescriptor");
    HPDF_Dict_AddName(descriptor, "FontName", attributes(fonts, face)->base_font);
    HPDF_Dict_AddNumber(descriptor, "Flags", SYMBOLIC);
    HPDF_Dict_Add(descriptor, "FontBBox",
                  HPDF_Box_Array_New(fonts->pdf->mmgr, definition->font_bbox));
    HPDF_Dict_AddNumber(descriptor, "ItalicAngle", 0);
    HPDF_Dict_AddNumber(descriptor, "Ascent", definition->ascent);
    HPDF_Dict_AddNumber(descriptor, "Descent", definition->descent);
    HPDF_Dict_AddNumber(descriptor, "CapHeight", definition->ascent);
    HPDF_Dict_AddNumber(descriptor, "StemV", USUAL_STEM);
    HPDF_Dict_Add(descriptor, "FontFile2", file);
    fonts->faces[face].file = file;
    return descriptor;
}

/* What makes the text searchable. */
static HPDF_Dict unicode_map(struct fonts *fonts, enum face face)
{
    enum { MOST_IN_GROUP = 100 };
    struct buffer map = {0}, group = {0};
    buffer_text(&map, "/CIDInit /ProcSet findresource begin 12 dict begin begincmap\n"
                      "/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def\n"
                      "/CMapName /Adobe-Identity-UCS def /CMapType 2 def\n"
                      "1 begincodespacerange <0000> <FFFF> endcodespacerange\n");
    const unsigned glyphs = attributes(fonts, face)->num_glyphs;
    for (unsigned id = 0, count = 0; id < glyphs; id++) {
        if (fonts->faces[face].characters[id]) {
            buffer_format(&group, "<%04X> <%04X>\n", id, fonts->faces[face].characters[id]);
            count++;
        }
        if (count == MOST_IN_GROUP || (count && id + 1 == glyphs)) {
            buffer_format(&map, "%u beginbfchar\n%sendbfchar\n", count, buffer_string(&group));
            buffer_clear(&group);
            count = 0;
        }
    }
    buffer_text(&map, "endcmap CMapName currentdict /CMap defineresource pop end end\n");
    HPDF_Dict stream = object_stream(fonts->pdf, buffer_bytes(&map));
    buffer_release(&map);
    buffer_release(&group);
    return stream;
}

static HPDF_Array widths(struct fonts *fonts, enum face face)
{
    HPDF_Array all = HPDF_Array_New(fonts->pdf->mmgr), run = NULL;
    for (uint16_t id = 0; id < attributes(fonts, face)->num_glyphs; id++) {
        if (!fonts->faces[face].characters[id]) {
            run = NULL;
            continue;
        }
        if (!run) {
            run = HPDF_Array_New(fonts->pdf->mmgr);
            HPDF_Array_AddNumber(all, id);
            HPDF_Array_Add(all, run);
        }
        HPDF_Array_AddNumber(run, HPDF_TTFontDef_GetGidWidth(fonts->faces[face].definition, id));
    }
    return all;
}

static HPDF_Dict embed(struct fonts *fonts, enum face face)
{
    HPDF_MMgr memory = fonts->pdf->mmgr;
    const char *name = attributes(fonts, face)->base_font;
    HPDF_Dict font = object_new(fonts->pdf, "Font"), inner = object_new(fonts->pdf, "Font"),
              system = HPDF_Dict_New(memory);
    HPDF_Dict_Add(system, "Registry", HPDF_String_New(memory, "Adobe", NULL));
    HPDF_Dict_Add(system, "Ordering", HPDF_String_New(memory, "Identity", NULL));
    HPDF_Dict_AddNumber(system, "Supplement", 0);
    HPDF_Dict_AddName(inner, "Subtype", "CIDFontType2");
    HPDF_Dict_AddName(inner, "BaseFont", name);
    HPDF_Dict_Add(inner, "CIDSystemInfo", system);
    HPDF_Dict_Add(inner, "FontDescriptor", describe(fonts, face));
    HPDF_Dict_AddName(inner, "CIDToGIDMap", "Identity");
    HPDF_Dict_Add(inner, "W", widths(fonts, face));

    HPDF_Array descendants = HPDF_Array_New(memory);
    HPDF_Array_Add(descendants, inner);
    HPDF_Dict_AddName(font, "Subtype", "Type0");
    HPDF_Dict_AddName(font, "BaseFont", name);
    HPDF_Dict_AddName(font, "Encoding", "Identity-H");
    HPDF_Dict_Add(font, "DescendantFonts", descendants);
    HPDF_Dict_Add(font, "ToUnicode", unicode_map(fonts, face));
    return font;
}

HPDF_Dict fonts_embed(struct fonts *fonts)
{
    HPDF_Dict resources = object_new(fonts->pdf, NULL);
    for (enum face face = FACE_REGULAR; face < FACE_COUNT; face++)
        if (fonts->faces[face].definition)
            HPDF_Dict_Add(resources, arena_format(fonts->arena, "F%d", (int)face),
                          embed(fonts, face));
    return resources;
}
