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

/* Gives each column up to `wanted`, in proportion to its weight, and says how much room is left.
 * With no weights they share evenly. */
static double share(double *widths, const double *wanted, const double *weights, size_t columns,
                    double room)
{
    for (size_t round = 0; round < columns && room > 0; round++) {
        double hunger = 0;
        for (size_t i = 0; i < columns; i++)
            hunger += widths[i] >= wanted[i] ? 0 : weights ? weights[i] : 1;
        const double portion = room / fmax(1, hunger);
        for (size_t i = 0; i < columns; i++) {
            const double given =
                fmax(0, fmin(portion * (weights ? weights[i] : 1), wanted[i] - widths[i]));
            widths[i] += given;
            room -= given;
        }
    }
    return room;
}

/* Whole words first, then short cells whole, then the rest by how much text a column has. */
static double *column_widths(struct fonts *fonts, const struct grid *grid)
{
    const size_t columns = grid->columns;
    const double longest_word = TEXT_WIDTH / 3.0, short_head = 58, short_cell = 84;
    double *words = NEW_ARRAY(fonts->arena, double, 6 * columns), *shorts = words + columns,
           *bodies = shorts + columns, *lines = bodies + columns, *amounts = lines + columns,
           *widths = amounts + columns;
    if (grid->plain) {
        for (size_t i = 0; i < columns; i++)
            widths[i] = (TEXT_WIDTH + 2 * SIDE_PADDING) / (double)columns;
        return widths;
    }
    for (size_t i = 0; i < grid->cells.count; i++) {
        const size_t column = i % columns;
        const struct extent extent =
            spans_extent(fonts, &grid->cells.items[i], cell_lettering(grid, i / columns, column));
        const double line = extent.line + 2 * SIDE_PADDING;
        words[column] = fmax(words[column], fmin(extent.word + 2 * SIDE_PADDING, longest_word));
        shorts[column] = fmax(shorts[column], fmin(line, i < columns ? short_head : short_cell));
        bodies[column] = i < columns ? 0 : fmax(bodies[column], line);
        lines[column] = fmax(lines[column], line);
        amounts[column] += line;
    }
    double room = share(widths, words, NULL, columns, TEXT_WIDTH);
    room = share(widths, shorts, NULL, columns, room);
    room = share(widths, bodies, amounts, columns, room);
    room = share(widths, lines, NULL, columns, room);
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
