#include "pdf/pages.h"

static const double LEFT = 56, TOP = 54, BOTTOM = PAGE_HEIGHT - 52, MARGIN_GAP = 12;
static const struct lettering MARGINAL = {7.5, COLOUR_QUIET, false, ANCHOR_START};

/* Of the slices that must stay together from `first` on, as far as one page could hold them. */
static double chain_height(const struct galley *galley, size_t first)
{
    double height = galley->items[first].drawing.height;
    for (size_t i = first;
         i + 1 < galley->count && galley->items[i].keep && !galley->items[i + 1].new_page; i++) {
        height += galley->items[i + 1].gap + galley->items[i + 1].drawing.height;
        if (height > BOTTOM - TOP)
            return galley->items[first].drawing.height;
    }
    return height;
}

/* As much of a text as fits on one line. */
static void draw_marginal(struct drawing *drawing, struct fonts *fonts, const char *text, double y,
                          double width)
{
    struct span span = {.text = text};
    const struct lines lines = lines_break(fonts, &(struct spans){&span, text != NULL, 1}, MARGINAL,
                                           width - MARGINAL.size);
    if (lines.count && lines.items[0].count)
        draw_text(drawing, fonts->arena, (struct xy){0, y},
                  arena_format(fonts->arena, "%s%s", lines.items[0].items[0].text,
                               lines.count > 1 ? "…" : ""),
                  MARGINAL);
}

static void add_margins(struct pages *pages, struct fonts *fonts,
                        const struct manuscript *manuscript, const struct words *words)
{
    const double number_width = 110, footer = BOTTOM + MARGIN_GAP;
    struct arena *arena = fonts->arena;
    struct drawing *head = NEW(arena, struct drawing), *foot = NEW(arena, struct drawing);
    draw_marginal(head, fonts, manuscript->header, TOP - MARGIN_GAP - 4, TEXT_WIDTH);
    draw_line(foot, arena, (struct xy){0, footer}, (struct xy){TEXT_WIDTH, footer},
              (struct pen){.stroke = COLOUR_RULE, .width = 0.5});
    draw_marginal(foot, fonts, manuscript->footer, footer + 11, TEXT_WIDTH - number_width);
    const char *total = arena_format(arena, "%zu", pages->count);
    for (size_t i = 0; i < pages->count; i++) {
        struct drawing *number = NEW(arena, struct drawing);
        draw_text(number, arena, (struct xy){TEXT_WIDTH, footer + 11},
                  SAY(words, arena, "page.number", arena_format(arena, "%zu", i + 1), total),
                  (struct lettering){MARGINAL.size, MARGINAL.colour, false, ANCHOR_END});
        const struct drawing *const parts[] = {head, foot, number};
        for (size_t k = i ? 0 : 1; k < COUNT_OF(parts); k++)
            *PUSH(arena, &pages->items[i]) = (struct placed){parts[k], {LEFT, 0}, NULL, NULL};
    }
}

size_t pages_find(const struct pages *pages, const struct block *heading, struct xy *at)
{
    for (size_t page = 0; page < pages->count; page++) {
        for (size_t i = 0; i < pages->items[page].count; i++) {
            *at = pages->items[page].items[i].at;
            if (pages->items[page].items[i].heading == heading)
                return page;
        }
    }
    return 0;
}

/* A last page with only a few lines takes more from the page before it: from a heading where one
 * is near, and otherwise from the nearest place that allows a break. */
static void fill_tail(bool *breaks, const struct galley *galley, size_t start, double height)
{
    const double scant = 170, most = 430;
    if (height >= scant || !start || galley->items[start].new_page)
        return;
    size_t best = start;
    for (size_t i = start - 1; i && !breaks[i]; i--) {
        const struct slice *slice = &galley->items[i];
        height += slice[1].gap + slice->drawing.height;
        if (height > most)
            break;
        if (slice[-1].keep || height < scant)
            continue;
        best = best == start || slice->heading ? i : best;
        if (slice->heading)
            break;
    }
    breaks[start] = false;
    breaks[best] = true;
}

/* By slice: whether it starts a page other than the first. */
static const bool *find_breaks(const struct galley *galley)
{
    bool *breaks = NEW_ARRAY(galley->fonts->arena, bool, galley->count);
    size_t start = 0;
    double y = TOP;
    for (size_t i = 0; i < galley->count; i++) {
        const struct slice *slice = &galley->items[i];
        const double needed = i && slice[-1].keep ? slice->drawing.height : chain_height(galley, i);
        if (i && (slice->new_page || y + slice->gap + needed > BOTTOM)) {
            if (slice->new_page)
                fill_tail(breaks, galley, start, y - TOP);
            breaks[start = i] = true;
            y = TOP + (slice->repeat ? slice->repeat->height : 0);
        } else if (i) {
            y += slice->gap;
        }
        y += slice->drawing.height;
    }
    fill_tail(breaks, galley, start, y - TOP);
    return breaks;
}

struct pages pages_make(const struct galley *galley, const struct manuscript *manuscript,
                        const struct words *words)
{
    struct arena *arena = galley->fonts->arena;
    const bool *breaks = find_breaks(galley);
    struct pages pages = {0};
    struct page *page = PUSH(arena, &pages);
    double y = TOP;
    for (size_t i = 0; i < galley->count; i++) {
        const struct slice *slice = &galley->items[i];
        if (breaks[i]) {
            page = PUSH(arena, &pages);
            y = TOP;
            if (slice->repeat) {
                *PUSH(arena, page) = (struct placed){slice->repeat, {LEFT, y}, NULL, NULL};
                y += slice->repeat->height;
            }
        } else if (i) {
            y += slice->gap;
        }
        *PUSH(arena, page) =
            (struct placed){&slice->drawing, {LEFT, y}, slice->heading, slice->target};
        y += slice->drawing.height;
    }
    struct xy unused;
    for (size_t i = 0; i < galley->count; i++)
        if (galley->items[i].target)
            galley_number_entry(&galley->items[i], arena,
                                pages_find(&pages, galley->items[i].target, &unused) + 1);
    add_margins(&pages, galley->fonts, manuscript, words);
    return pages;
}
