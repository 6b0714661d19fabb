#include "pdf/galley.h"

#include <math.h>

static const double BODY_SIZE = 9.5, PARAGRAPH_GAP = 6, ITEM_GAP = 3, INDENT = 16;
static const double CALLOUT_PADDING = 8, CALLOUT_BAR = 4;

/* By level. The gaps are above and below. */
static const struct {
    double size, above, below;
} HEADINGS[] = {{19, 18, 5}, {13, 17, 6}, {10.5, 13, 4}, {9.5, 9, 3}};

/* A section up to this high is kept on one page: a main one, and one under a lesser heading. */
static const double SHORT_SECTION = 250, WHOLE_SECTION = 690, SPACE = 24;

struct slice *galley_slice(struct galley *galley, double height)
{
    struct slice *slice = PUSH(galley->fonts->arena, galley);
    *slice = (struct slice){.drawing = {.width = TEXT_WIDTH, .height = height},
                            .gap = galley->gap,
                            .new_page = galley->new_page};
    galley->gap = 0;
    galley->new_page = false;
    return slice;
}

/* In a call-out, a slice takes in the gap above it, so that the tint is unbroken. */
static struct slice *tinted_slice(struct galley *galley, double height, enum tone tone)
{
    const double overlap = 0.3;
    height += galley->gap;
    galley->gap = 0;
    struct slice *slice = galley_slice(galley, height);
    struct arena *arena = galley->fonts->arena;
    draw_box(&slice->drawing, arena, (struct xy){0, 0}, (struct xy){TEXT_WIDTH, height + overlap},
             (struct pen){.fill = tone_tint(tone)});
    draw_box(&slice->drawing, arena, (struct xy){0, 0}, (struct xy){CALLOUT_BAR, height + overlap},
             (struct pen){.fill = tone_colour(tone)});
    return slice;
}

static void add_text(struct galley *galley, const struct block *block, enum tone tone)
{
    struct arena *arena = galley->fonts->arena;
    const bool heading = block->kind == BLOCK_HEADING;
    const size_t rank =
        heading && block->level < COUNT_OF(HEADINGS) ? block->level - 1 : COUNT_OF(HEADINGS) - 1;
    const struct lettering lettering = {heading ? HEADINGS[rank].size : BODY_SIZE,
                                        heading && rank + 1 < COUNT_OF(HEADINGS) ? COLOUR_ACCENT
                                                                                 : COLOUR_INK,
                                        heading, ANCHOR_START};
    const double left = (heading ? 0 : block->level * INDENT) +
                        (block->callout ? CALLOUT_BAR + CALLOUT_PADDING : 0);
    const double width = TEXT_WIDTH - left - (block->callout ? CALLOUT_PADDING : 0),
                 height = line_height(lettering);
    if (heading && !block->callout)
        galley->gap = fmax(galley->gap, HEADINGS[rank].above);
    const struct lines lines = lines_break(galley->fonts, &block->spans, lettering, width);
    for (size_t i = 0; i < lines.count; i++) {
        struct slice *slice =
            block->callout ? tinted_slice(galley, height, tone) : galley_slice(galley, height);
        const double top = slice->drawing.height - height;
        if (i == 0 && block->marker)
            draw_text(&slice->drawing, arena, (struct xy){left - 4, top + lettering.size},
                      block->marker,
                      (struct lettering){lettering.size, COLOUR_INK, false, ANCHOR_END});
        line_draw(&lines.items[i], &slice->drawing, arena, (struct xy){left, top}, width,
                  lettering);
        /* No line is left alone at the foot or the head of a page. */
        slice->keep =
            heading || block->callout || (i + 1 < lines.count && (i == 0 || i + 2 == lines.count));
        slice->heading = heading && i == 0 && !block->callout ? block : NULL;
    }
    galley->gap = heading ? HEADINGS[rank].below : block->level ? ITEM_GAP : PARAGRAPH_GAP;
}

static void add_block(struct galley *galley, const struct block *block, enum tone tone)
{
    switch (block->kind) {
    case BLOCK_HEADING:
    case BLOCK_PARAGRAPH:
        add_text(galley, block, tone);
        return;
    case BLOCK_TABLE:
        galley_add_table(galley, &block->grid);
        break;
    case BLOCK_FIGURE:
        galley_slice(galley, 0)->drawing = block->drawing;
        break;
    case BLOCK_RULE:
        draw_line(&galley_slice(galley, 1)->drawing, galley->fonts->arena, (struct xy){0, 0},
                  (struct xy){TEXT_WIDTH, 0}, (struct pen){.stroke = COLOUR_QUIET, .width = 0.6});
        break;
    case BLOCK_SPACE:
        galley_slice(galley, SPACE)->keep = true;
        return;
    case BLOCK_CONTENTS:
        break;
    case BLOCK_PAGE_BREAK:
        galley->new_page = true;
        break;
    }
    galley->gap = PARAGRAPH_GAP + 2;
}

static void pad_callout(struct galley *galley, double gap, enum tone tone, bool opening)
{
    galley->gap = 0;
    struct slice *slice = tinted_slice(galley, CALLOUT_PADDING - 2, tone);
    slice->gap = gap;
    slice->keep = opening;
    galley->gap = opening ? 0 : PARAGRAPH_GAP + 2;
}

/* A section runs from its heading to the next one. */
static void keep_sections(struct galley *galley, size_t first)
{
    for (size_t end = first; first < galley->count; first = end) {
        const struct block *heading = galley->items[first].heading;
        double height = galley->items[first].drawing.height;
        for (end++; end < galley->count && !galley->items[end].heading; end++)
            height += galley->items[end].gap + galley->items[end].drawing.height;
        if (!heading || height > (heading->level == 3 ? WHOLE_SECTION : SHORT_SECTION))
            continue;
        for (size_t i = first; i + 1 < end; i++)
            galley->items[i].keep = true;
    }
}

void galley_add_blocks(struct galley *galley, const struct block *blocks, size_t count)
{
    const size_t first = galley->count;
    enum tone tone = TONE_PLAIN;
    for (size_t i = 0; i < count; i++) {
        const struct block *block = &blocks[i], *next = i + 1 < count ? block + 1 : NULL;
        if (block->callout && (i == 0 || block[-1].callout != block->callout)) {
            tone = spans_tone(&block->spans);
            pad_callout(galley, galley->gap + 2, tone, true);
        }
        if (block->kind == BLOCK_CONTENTS)
            galley_add_contents(galley, block + 1, count - i - 1);
        add_block(galley, block, tone);
        if (block->callout && (!next || next->callout != block->callout))
            pad_callout(galley, 0, tone, false);
        if ((block->kind != BLOCK_PARAGRAPH && block->kind != BLOCK_FIGURE) || !next ||
            !galley->count)
            continue;
        /* A paragraph or a figure stays with the figure, the table or the list that it leads into.
         */
        if (next->kind == BLOCK_FIGURE || next->kind == BLOCK_TABLE ||
            (next->marker && next->level > block->level))
            galley->items[galley->count - 1].keep = true;
        if (block->level && !next->level)
            galley->gap = fmax(galley->gap, PARAGRAPH_GAP);
    }
    keep_sections(galley, first);
}
