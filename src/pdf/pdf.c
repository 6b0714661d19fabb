#include "pdf/pdf.h"

#include "base/text.h"
#include "base/version.h"
#include "pdf/attach.h"
#include "pdf/objects.h"
#include "pdf/pages.h"
#include "pdf/paint.h"
#include "pdf/streams.h"

#include <hpdf.h>
#include <hpdf_pages.h>

enum { BOOKMARK_LEVELS = 3 };

struct writing {
    HPDF_Doc pdf;
    struct arena arena;
    struct fonts fonts;
    HPDF_Outline parents[BOOKMARK_LEVELS + 1]; /* the last bookmark of each level */
};

static void add_bookmark(struct writing *writing, HPDF_Page page, const struct placed *placed)
{
    const unsigned level = placed->heading->level;
    if (level > BOOKMARK_LEVELS)
        return;
    HPDF_Outline parent = NULL;
    for (unsigned i = 1; i <= BOOKMARK_LEVELS; i++) {
        parent = i < level && writing->parents[i] ? writing->parents[i] : parent;
        writing->parents[i] = i < level ? writing->parents[i] : NULL;
    }
    HPDF_Outline outline = HPDF_CreateOutline(writing->pdf, parent, "", NULL);
    HPDF_Destination destination = HPDF_Page_CreateDestination(page);
    if (!outline || !destination)
        return;
    HPDF_Dict_Add(outline, "Title",
                  object_text(writing->pdf, spans_text(&writing->arena, &placed->heading->spans)));
    HPDF_Destination_SetFitH(destination, (HPDF_REAL)(PAGE_HEIGHT - placed->at.y + 12));
    HPDF_Outline_SetDestination(outline, destination);
    writing->parents[level] = outline;
}

static HPDF_Page add_page(struct writing *writing, const struct page *content)
{
    HPDF_Page page = HPDF_AddPage(writing->pdf);
    if (!page)
        return NULL;
    HPDF_Page_SetWidth(page, (HPDF_REAL)PAGE_WIDTH);
    HPDF_Page_SetHeight(page, (HPDF_REAL)PAGE_HEIGHT);
    struct canvas canvas = {.fonts = &writing->fonts, .height = PAGE_HEIGHT};
    for (size_t i = 0; i < content->count; i++) {
        canvas_paint(&canvas, content->items[i].drawing, content->items[i].at);
        if (content->items[i].heading)
            add_bookmark(writing, page, &content->items[i]);
    }
    HPDF_PageAttr attributes = page->attr;
    stream_fill(attributes->contents, buffer_bytes(&canvas.content));
    buffer_release(&canvas.content);
    return page;
}

/* From each line of the contents on one page. */
static void add_links(const struct pages *pages, const HPDF_Page *added, size_t page)
{
    for (size_t i = 0; i < pages->items[page].count; i++) {
        const struct placed *line = &pages->items[page].items[i];
        if (!line->target)
            continue;
        struct xy at;
        HPDF_Destination destination =
            HPDF_Page_CreateDestination(added[pages_find(pages, line->target, &at)]);
        if (!destination)
            return;
        HPDF_Destination_SetFitH(destination, (HPDF_REAL)(PAGE_HEIGHT - at.y + 12));
        const double top = PAGE_HEIGHT - line->at.y;
        const HPDF_Rect box = {(HPDF_REAL)line->at.x, (HPDF_REAL)(top - line->drawing->height),
                               (HPDF_REAL)(line->at.x + TEXT_WIDTH), (HPDF_REAL)top};
        HPDF_Annotation link = HPDF_Page_CreateLinkAnnot(added[page], box, destination);
        if (link)
            HPDF_LinkAnnot_SetBorderStyle(link, 0, 0, 0);
    }
}

static void add_pages(struct writing *writing, const struct pages *pages)
{
    enum { PAGES_IN_A_NODE = 512 }; /* libharu's arrays hold 8,191 */
    if (pages->count > PAGES_IN_A_NODE)
        HPDF_SetPagesConfiguration(writing->pdf, PAGES_IN_A_NODE);
    HPDF_Page *added = NEW_ARRAY(&writing->arena, HPDF_Page, pages->count);
    for (size_t i = 0; i < pages->count; i++)
        added[i] = add_page(writing, &pages->items[i]);
    HPDF_Dict fonts = fonts_embed(&writing->fonts);
    for (size_t i = 0; i < pages->count && added[i]; i++) {
        HPDF_Dict_Add(HPDF_Dict_GetItem(added[i], "Resources", HPDF_OCLASS_DICT), "Font", fonts);
        add_links(pages, added, i);
    }
}

static void describe(struct writing *writing, const struct manuscript *manuscript,
                     const struct pdf_options *options)
{
    HPDF_Doc pdf = writing->pdf;
    struct tm utc;
    char stamp[32] = "";
    HPDF_SetInfoAttr(pdf, HPDF_INFO_CREATOR, "Keelmark " KEELMARK_VERSION);
    if (gmtime_r(&options->created, &utc) && strftime(stamp, sizeof stamp, "D:%Y%m%d%H%M%SZ", &utc))
        HPDF_Dict_Add(pdf->info, "CreationDate", HPDF_String_New(pdf->mmgr, stamp, NULL));
    if (manuscript->title)
        HPDF_Dict_Add(pdf->info, "Title", object_text(writing->pdf, manuscript->title));
    HPDF_Dict_Add(pdf->catalog, "Lang", HPDF_String_New(pdf->mmgr, options->words->language, NULL));
    pdf->pdf_version = HPDF_VER_14;
    if (options->show_bookmarks)
        HPDF_SetPageMode(pdf, HPDF_PAGE_MODE_USE_OUTLINE);
}

static void note_missing_glyphs(struct writing *writing, struct galley *galley,
                                const struct words *words, struct problems *problems)
{
    if (!writing->fonts.missing.count)
        return;
    struct span *span = NEW(&writing->arena, struct span);
    *span = (struct span){SAY(words, &writing->arena, "warning.no_glyph",
                              strings_join(&writing->arena, &writing->fonts.missing, ", ")),
                          false, TONE_OPEN};
    warn(problems, NOWHERE, span->text);
    galley_add_blocks(galley, &(struct block){.kind = BLOCK_PARAGRAPH, .spans = {span, 1, 1}}, 1);
}

static bool save(HPDF_Doc pdf, struct buffer *out, struct problems *problems)
{
    if (HPDF_GetError(pdf) != HPDF_OK || HPDF_SaveToStream(pdf) != HPDF_OK)
        return fail(problems, NOWHERE,
                    "leave out --font if it is given; otherwise please report this",
                    "the PDF could not be made (libharu's error 0x%04lX)", HPDF_GetError(pdf));
    for (HPDF_UINT i = 0; i < HPDF_MemStream_GetBufCount(pdf->stream); i++) {
        HPDF_UINT size = 0;
        const HPDF_BYTE *data = HPDF_MemStream_GetBufPtr(pdf->stream, i, &size);
        buffer_add(out, (const char *)data, size);
    }
    return true;
}

bool pdf_write(struct buffer *out, const struct manuscript *manuscript,
               const struct pdf_options *options, struct problems *problems)
{
    struct writing writing = {.pdf = HPDF_New(NULL, NULL)};
    if (!writing.pdf)
        out_of_memory();
    bool written = fonts_init(&writing.fonts, writing.pdf, &writing.arena, options->font, problems);
    if (written) {
        struct galley galley = {.fonts = &writing.fonts};
        galley_add_blocks(&galley, manuscript->items, manuscript->count);
        note_missing_glyphs(&writing, &galley, options->words, problems);
        const struct pages pages = pages_make(&galley, manuscript, options->words);
        add_pages(&writing, &pages);
        attach_files(writing.pdf, &writing.arena, &options->attachments,
                     writing.fonts.faces[FACE_OWN].file);
        describe(&writing, manuscript, options);
        written = save(writing.pdf, out, problems);
    }
    HPDF_Free(writing.pdf);
    arena_release(&writing.arena);
    return written;
}
