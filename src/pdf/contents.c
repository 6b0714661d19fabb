/* Sets a table of contents. The page numbers are written in once the pages are broken. */
#include "pdf/galley.h"

static const double SIZE = 10, INDENT = 16, NUMBER_WIDTH = 26, MAIN_GAP = 9, LESSER_GAP = 3;

static struct lettering lettering_of(const struct block *heading, enum anchor anchor)
{
    return (struct lettering){SIZE, COLOUR_INK, heading->level == 1, anchor};
}

static void add_entry(struct galley *galley, const struct block *heading)
{
    struct arena *arena = galley->fonts->arena;
    const struct lettering lettering = lettering_of(heading, ANCHOR_START);
    const double left = (heading->level - 1) * INDENT, right = TEXT_WIDTH - NUMBER_WIDTH;
    const struct lines lines = lines_break(galley->fonts, &heading->spans, lettering, right - left);
    galley->gap = heading->level == 1 ? MAIN_GAP : LESSER_GAP;
    for (size_t i = 0; i < lines.count; i++) {
        struct slice *slice = galley_slice(galley, line_height(lettering));
        line_draw(&lines.items[i], &slice->drawing, arena, (struct xy){left, 0}, right - left,
                  lettering);
        slice->keep = i + 1 < lines.count;
        if (slice->keep)
            continue;
        slice->target = heading;
        draw_line(&slice->drawing, arena, (struct xy){right + 6, SIZE},
                  (struct xy){left + lines.items[i].width + 5, SIZE},
                  (struct pen){.stroke = COLOUR_QUIET, .width = 0.6, .dash = 0.6});
    }
}

void galley_add_contents(struct galley *galley, const struct block *blocks, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (block_is_listed(&blocks[i]))
            add_entry(galley, &blocks[i]);
}

void galley_number_entry(struct slice *entry, struct arena *arena, size_t page)
{
    draw_text(&entry->drawing, arena, (struct xy){TEXT_WIDTH, SIZE},
              arena_format(arena, "%zu", page), lettering_of(entry->target, ANCHOR_END));
}
