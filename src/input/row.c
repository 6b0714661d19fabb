/* The cells of one row. */
#include "input/sheet.h"

const char *row_cell(const struct row *row, size_t column)
{
    return column < row->count ? row->cells[column] : "";
}

size_t row_next(const struct row *row, size_t column)
{
    while (column < row->count && !*row->cells[column])
        column++;
    return column < row->count ? column : row->count;
}

size_t row_numbers(const struct row *row)
{
    size_t count = 0;
    for (size_t i = 0; i < row->count; i++)
        count += is_numeral(row->cells[i]);
    return count;
}

bool row_is_single(const struct row *row)
{
    return row_next(row, 0) + 1 == row->count;
}

struct origin sheet_origin(const struct sheet *sheet, const struct row *row, size_t column)
{
    return (struct origin){sheet->file, row->line, (unsigned)column + 1};
}
