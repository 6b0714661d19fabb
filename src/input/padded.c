#include "input/padded.h"

#include "input/limits.h"
#include "input/numeral.h"

#include <string.h>

/* Parts the line at tabs, and at `gap` spaces or more. */
static void cut(struct stretches *cells, struct arena *arena, struct bytes line, size_t gap)
{
    size_t spaces = gap, place = 0;
    cells->count = 0;
    for (size_t i = 0; i < line.size && cells->count <= COLUMN_LIMIT; i++) {
        const char byte = line.data[i];
        place += ((unsigned char)byte & 0xC0) != 0x80;
        if (byte == ' ' || byte == '\t') {
            spaces += byte == ' ' ? 1 : gap;
            continue;
        }
        if (spaces >= gap)
            *PUSH(arena, cells) = (struct stretch){{line.data + i, 0}, place, place};
        struct stretch *cell = &cells->items[cells->count - 1];
        cell->text.size = (size_t)(line.data + i + 1 - cell->text.data);
        cell->right = place;
        spaces = 0;
    }
}

enum word { WORD_NUMBER, WORD_UNIT, WORD_NAME, WORD_OTHER };

static enum word word_kind(const struct names *names, struct bytes word, bool numbers_only)
{
    char text[FOLDED_BYTES] = "";
    struct unit unit;
    memcpy(text, word.data, word.size < sizeof text ? word.size : 0);
    return is_numeral(text)                                ? WORD_NUMBER
           : numbers_only                                  ? WORD_OTHER
           : heading_parse(names, text, SCOPE_CURVE).field ? WORD_NAME
           : unit_parse(&unit, names->lexicon, text)       ? WORD_UNIT
                                                           : WORD_OTHER;
}

/* Whether single spaces part the cells: in a line of numbers, or of names and their units. Leaves
 * the cells so parted if they do. */
static bool cut_at_spaces(struct stretches *cells, struct arena *arena, const struct names *names,
                          struct bytes line)
{
    enum { MOST_NAMES = 16 };
    const bool has_gaps = cells->count > 1;
    if (!has_gaps && word_kind(names, line, false) == WORD_NAME)
        return false;
    cut(cells, arena, line, 1);
    size_t kept = 0;
    enum word last = WORD_OTHER;
    for (size_t i = 0; i < cells->count; i++) {
        const struct stretch cell = cells->items[i];
        const enum word word = word_kind(names, cell.text, has_gaps || i > MOST_NAMES);
        if (word == WORD_OTHER)
            return false;
        if (word == WORD_UNIT && (last == WORD_NAME || last == WORD_NUMBER)) {
            struct stretch *named = &cells->items[kept - 1];
            named->text.size = (size_t)(cell.text.data + cell.text.size - named->text.data);
            named->right = cell.right;
        } else {
            cells->items[kept++] = cell;
        }
        last = word;
    }
    cells->count = kept;
    return true;
}

static bool overlap(const struct stretch *a, const struct stretch *b)
{
    return a->left <= b->right && b->left <= a->right;
}

/* Moves each cell under the one cell above that it overlaps. */
static bool line_up(struct stretches *cells, const struct stretches *above, struct arena *arena)
{
    struct stretches placed = {0};
    for (size_t i = 0; i < cells->count; i++) {
        const struct stretch *cell = &cells->items[i];
        while (placed.count < above->count && above->items[placed.count].right < cell->left)
            *PUSH(arena, &placed) = (struct stretch){.text = {"", 0}};
        const size_t at = placed.count;
        if (at == above->count || !overlap(cell, &above->items[at]) ||
            (at + 1 < above->count && overlap(cell, &above->items[at + 1])))
            return false;
        *PUSH(arena, &placed) = *cell;
    }
    cells->count = 0;
    for (size_t i = 0; i < placed.count; i++)
        cells->items[cells->count++] = placed.items[i];
    return true;
}

bool padded_cut(struct padded *padded, struct arena *arena, const struct names *names,
                struct bytes line)
{
    struct stretches *cells = &padded->cells;
    cut(cells, arena, line, 2);
    if (cells->count != padded->above.count || cells->count < 2)
        if (!cut_at_spaces(cells, arena, names, line))
            cut(cells, arena, line, 2);
    if (cells->count >= padded->above.count) {
        padded->above.count = 0;
        for (size_t i = 0; i < cells->count; i++)
            *PUSH(arena, &padded->above) = cells->items[i];
        return true;
    }
    const size_t count = cells->count;
    while (cells->capacity < padded->above.count) {
        cells->count = cells->capacity;
        *PUSH(arena, cells) = (struct stretch){0};
    }
    cells->count = count;
    struct arena brief = {0};
    const bool lined_up = line_up(cells, &padded->above, &brief);
    arena_release(&brief);
    return lined_up;
}
