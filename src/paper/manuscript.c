#include "paper/manuscript.h"

colour_t tone_colour(enum tone tone)
{
    static const colour_t COLOURS[] = {COLOUR_INK, COLOUR_QUIET, COLOUR_PASS, COLOUR_FAIL,
                                       COLOUR_OPEN};
    return COLOURS[tone];
}

colour_t tone_tint(enum tone tone)
{
    static const colour_t TINTS[] = {COLOUR_TINT, COLOUR_TINT, 0xE8F3EB, 0xFBE6E4, 0xFCF3DF};
    return TINTS[tone];
}

enum tone spans_tone(const struct spans *spans)
{
    for (size_t i = 0; i < spans->count; i++)
        if (spans->items[i].tone > TONE_QUIET)
            return spans->items[i].tone;
    return TONE_PLAIN;
}

const char *spans_text(struct arena *arena, const struct spans *spans)
{
    struct buffer text = {0};
    for (size_t i = 0; i < spans->count; i++)
        buffer_text(&text, spans->items[i].text);
    return buffer_finish(&text, arena);
}

bool grid_has_header(const struct grid *grid)
{
    for (size_t column = 0; column < grid->columns; column++)
        if (grid->cells.items[column].count)
            return true;
    return false;
}

bool block_is_listed(const struct block *block)
{
    return block->kind == BLOCK_HEADING && block->level <= 2 && !block->callout;
}
