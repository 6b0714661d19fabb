/* Sets a table: the widths of its columns, and a slice for each row. */
#include "pdf/galley.h"

#include <math.h>

static const double CELL_SIZE = 8.3, PLAIN_SIZE = 9.5, SIDE_PADDING = 4, END_PADDING = 2.2;
/* A row of more lines than this may be split between pages. */
enum { MOST_LINES = 20 };

static struct lettering cell_lettering(const struct grid *grid, size_t row, size_t column)
{
    return (struct lettering){grid->plain ? PLAIN_SIZE : CELL_SIZE,
                              row ? COLOUR_INK : COLOUR_ACCENT, row == 0, grid->alignments[column]};
}

/* Gives each column up to `wanted`, the narrow ones first, and says how much room is left. */
static double share_evenly(double *widths, const double *wanted, size_t columns, double room)
{
    for (size_t round = 0; round < columns && room > 0; round++) {
        double hungry = 0;
        for (size_t i = 0; i < columns; i++)
            hungry += widths[i] < wanted[i];
        const double share = room / fmax(1, hungry);
        for (size_t i = 0; i < columns; i++) {
            const double given = fmax(0, fmin(share, wanted[i] - widths[i]));
            widths[i] += given;
            room -= given;
        }
    }
    return room;
}

/* Whole words first, then short headings, then whole lines. What is left goes to the columns of
 * text. */
static double *column_widths(struct fonts *fonts, const struct grid *grid)
{
    const size_t columns = grid->columns;
    const double longest_word = TEXT_WIDTH / 3.0, short_head = 58;
    double *words = NEW_ARRAY(fonts->arena, double, 5 * columns), *heads = words + columns,
           *bodies = heads + columns, *lines = bodies + columns, *widths = lines + columns;
    if (grid->plain) {
        for (size_t i = 0; i < columns; i++)
            widths[i] = (TEXT_WIDTH + 2 * SIDE_PADDING) / (double)columns;
        return widths;
    }
    for (size_t i = 0; i < grid->cells.count; i++) {
        const size_t column = i % columns;
        const struct extent extent =
            spans_extent(fonts, &grid->cells.items[i], cell_lettering(grid, i / columns, column));
        words[column] = fmax(words[column], fmin(extent.word + 2 * SIDE_PADDING, longest_word));
        lines[column] = fmax(lines[column], extent.line + 2 * SIDE_PADDING);
        if (i < columns)
            heads[column] = fmin(extent.line + 2 * SIDE_PADDING, short_head);
        bodies[column] = i < columns ? 0 : fmax(bodies[column], extent.line + 2 * SIDE_PADDING);
    }
    double room = share_evenly(widths, words, columns, TEXT_WIDTH);
    room = share_evenly(widths, heads, columns, room);
    room = share_evenly(widths, bodies, columns, room);
    room = share_evenly(widths, lines, columns, room);
    double total = 0;
    for (size_t i = 0; i < columns; i++)
        total += widths[i];
    for (size_t i = 0; i < columns; i++)
        widths[i] += room * widths[i] / total;
    return widths;
}

struct set_row {
    size_t index;
    const struct lines *cells;
    size_t lines;
};

static void draw_row(struct slice *slice, struct arena *arena, const struct grid *grid,
                     const double *widths, struct set_row row, size_t from, size_t to)
{
    struct drawing *drawing = &slice->drawing;
    double left = grid->plain ? -SIDE_PADDING : 0;
    if (row.index == 0)
        draw_box(drawing, arena, (struct xy){0, 0}, (struct xy){TEXT_WIDTH, drawing->height},
                 (struct pen){.fill = COLOUR_TINT});
    for (size_t column = 0; column < grid->columns; column++) {
        const struct lettering lettering = cell_lettering(grid, row.index, column);
        const enum tone tone = spans_tone(&grid->cells.items[row.index * grid->columns + column]);
        if ((tone == TONE_FAIL || tone == TONE_OPEN) && !grid->plain)
            draw_box(drawing, arena, (struct xy){left, 0.3},
                     (struct xy){widths[column], drawing->height - 0.3},
                     (struct pen){.fill = tone_tint(tone)});
        for (size_t i = from; i < to && i < row.cells[column].count; i++)
            line_draw(&row.cells[column].items[i], drawing, arena,
                      (struct xy){left + SIDE_PADDING,
                                  END_PADDING + (double)(i - from) * line_height(lettering)},
                      widths[column] - 2 * SIDE_PADDING, lettering);
        left += widths[column];
    }
    if (to == row.lines && !grid->plain)
        draw_line(drawing, arena, (struct xy){0, drawing->height},
                  (struct xy){TEXT_WIDTH, drawing->height},
                  (struct pen){.stroke = COLOUR_RULE, .width = 0.5});
}

void galley_add_table(struct galley *galley, const struct grid *grid)
{
    struct arena *arena = galley->fonts->arena;
    const double *widths = column_widths(galley->fonts, grid);
    const size_t rows = grid->cells.count / grid->columns;
    struct lines *cells = NEW_ARRAY(arena, struct lines, grid->columns);
    struct drawing *header = NULL;
    for (size_t index = grid_has_header(grid) ? 0 : 1; index < rows; index++) {
        struct set_row row = {index, cells, 1};
        for (size_t column = 0; column < grid->columns; column++) {
            cells[column] =
                lines_break(galley->fonts, &grid->cells.items[index * grid->columns + column],
                            cell_lettering(grid, index, column), widths[column] - 2 * SIDE_PADDING);
            row.lines = cells[column].count > row.lines ? cells[column].count : row.lines;
        }
        for (size_t from = 0; from < row.lines; from += MOST_LINES) {
            const size_t to = from + MOST_LINES < row.lines ? from + MOST_LINES : row.lines;
            struct slice *slice = galley_slice(
                galley, (double)(to - from) * line_height(cell_lettering(grid, index, 0)) +
                            2 * END_PADDING);
            draw_row(slice, arena, grid, widths, row, from, to);
            slice->repeat = header;
            slice->keep = index + 1 < rows && (index <= 1 || index + 2 == rows);
            if (index == 0 && row.lines <= MOST_LINES) {
                header = NEW(arena, struct drawing);
                *header = slice->drawing;
            }
        }
    }
}
