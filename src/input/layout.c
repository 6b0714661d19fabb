#include "input/layout.h"

#include "base/text.h"
#include "input/header.h"

#include <string.h>

/* Whether the row has a key and its value, and so is no record of the table above. */
static bool is_pair(const struct table *table, const struct row *row, const struct names *names,
                    struct arena *arena)
{
    size_t column = 0;
    struct heading label = header_label(row, names, &column);
    const char *text = row->cells[column];
    const size_t before_colon = strcspn(text, ":=");
    const bool joined = !label.field && text[before_colon] && row_is_single(row);
    if (joined)
        label = heading_parse(names, arena_span(arena, text, before_colon), SCOPE_SHIP);
    if (label.part != PART_FIELD && label.part != PART_CONDITION)
        return false;
    if (joined || table->kind == TABLE_LEVERS || table->kind == TABLE_CROSS_CURVES)
        return true;
    /* Here the first cell is a name, which might be "B" or "Draft". */
    const size_t length = row->count - column,
                 width = table->rows->count - row_next(table->rows, 0);
    struct unit unit;
    const bool with_unit =
        length == 3 && (unit_parse(&unit, names->lexicon, row->cells[column + 1]) ||
                        unit_parse(&unit, names->lexicon, row->cells[column + 2]));
    if (text_columns(text) == 1)
        return row->after_gap && (with_unit || (length == 2 && width > 2));
    const bool of_ship = label.field && label.part == PART_FIELD && !label.field->per_condition &&
                         table->kind != TABLE_SHIPS;
    return length <= 3 && (row->after_gap || length < width || of_ship);
}

/* A line of prose is a title where an empty row sets it off, or a header follows it. */
static bool is_title(const struct sheet *sheet, size_t place, const struct names *names)
{
    const struct row *row = &sheet->items[place];
    if (row_numbers(row) || row->cells[0][0] == '\'')
        return false;
    if (row->after_gap && row_is_single(row))
        return true;
    return (row->after_gap || row_is_single(row)) && place + 1 < sheet->count &&
           !row[1].after_gap && header_examine(sheet, place + 1, names).kind != TABLE_NONE;
}

/* Whether a row that is no header goes on with the table. */
static bool continues(const struct table *table, size_t place, const struct names *names,
                      struct arena *arena)
{
    const struct row *row = &table->sheet->items[place];
    if (is_title(table->sheet, place, names))
        return false;
    if (table->across)
        return !row->after_gap || row_numbers(row) >= 2;
    if (is_pair(table, row, names, arena))
        return false;
    if (!row->after_gap || table->kind == TABLE_SHIPS)
        return true;
    return table->kind != TABLE_LEVERS &&
           ((row_numbers(row) && row->count > 2) || row->count >= table->rows->count);
}

static bool is_lever_row(const struct table *table, const struct row *row)
{
    return table->kind == TABLE_LEVERS && !table->across && is_numeral(row_cell(row, table->key));
}

static bool heads_notes(const struct row *row, const struct names *names)
{
    for (size_t i = 0; i < row->count && row->count > 2; i++)
        if (heading_parse(names, row->cells[i], SCOPE_SHIP).part == PART_VALUE)
            return true;
    return false;
}

struct tables layout_find(struct arena *arena, const struct sheet *sheet, const struct names *names)
{
    struct tables tables = {0};
    bool annotated = false;
    for (size_t place = 0; sheet->items && place < sheet->count; place++) {
        const struct row *row = &sheet->items[place];
        struct table *last = tables.count ? &tables.items[tables.count - 1] : NULL;
        if (last && is_lever_row(last, row) &&
            !(row->after_gap && is_pair(last, row, names, arena))) {
            last->count++;
            continue;
        }
        struct table table = header_examine(sheet, place, names);
        if (table.kind == TABLE_NONE && last && last->kind != TABLE_NONE &&
            continues(last, place, names, arena)) {
            last->count++;
            continue;
        }
        annotated = table.kind == TABLE_NONE && (annotated || heads_notes(row, names));
        table.annotated = annotated;
        table.title = last && (last->kind == TABLE_NONE || last->count == 1) ? row - 1 : NULL;
        table.titles = table.title ? last->count : 0;
        if (table.kind == TABLE_NONE && last && last->kind == TABLE_NONE &&
            last->annotated == annotated)
            last->count++;
        else
            *PUSH(arena, &tables) = table;
    }
    return tables;
}
