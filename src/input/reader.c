#include "input/reader.h"

#include "base/text.h"
#include "input/layout.h"
#include "input/titles.h"

#include <string.h>

void reader_init(struct reader *reader, struct arena *arena, const struct input *input,
                 const struct vocabulary *vocabulary, const struct words *words,
                 struct problems *problems)
{
    *reader = (struct reader){.arena = arena,
                              .input = input,
                              .words = words,
                              .problems = problems,
                              .earlier_errors = problems_errors(problems)};
    reader->names = names_make(&reader->scratch, vocabulary);
}

bool reader_finish(struct reader *reader)
{
    arena_release(&reader->scratch);
    buffer_release(&reader->key);
    return problems_errors(reader->problems) == reader->earlier_errors;
}

bool reader_stopped(const struct reader *reader)
{
    return reader->spent.exceeded ||
           problems_errors(reader->problems) - reader->earlier_errors >= ERROR_LIMIT;
}

static bool is_ascii(const char *text)
{
    while (*text && !(*text & 0x80))
        text++;
    return !*text;
}

/* A code page is a guess, unless it spells a name that is known. */
static void warn_of_guess(struct reader *reader, const struct sheet *sheet)
{
    enum { MOST_TRIED = 200 };
    const char *sample = NULL;
    struct origin origin = NOWHERE;
    size_t tried = 0;
    for (const struct row *row = sheet->items;
         tried < MOST_TRIED && row < sheet->items + sheet->count; row++) {
        for (size_t i = 0; i < row->count && tried < MOST_TRIED; i++) {
            struct folded folded;
            if (is_ascii(row->cells[i]) || is_numeral(row->cells[i]))
                continue;
            tried++;
            fold(&folded, row->cells[i]);
            const bool known = heading_parse(&reader->names, row->cells[i], SCOPE_SHIP).field;
            if (known && folded_whole(&folded).size > 4 && (*folded.letters & 0x80))
                return;
            origin = sample ? origin : sheet_origin(sheet, row, i);
            sample = sample ? sample : row->cells[i];
        }
    }
    if (sample)
        WARN(reader, origin, "input.code_page", sheet->guess, reader_excerpt(reader, sample));
}

bool reader_open(struct reader *reader, const struct source *source, struct tables *tables)
{
    struct sheet *sheet = NEW(&reader->scratch, struct sheet);
    *tables = (struct tables){0};
    if (reader_stopped(reader) || !sheet_read(sheet, &reader->scratch, source, &reader->names,
                                              &reader->spent, reader->problems))
        return false;
    if (!sheet->count)
        return fail(reader->problems, IN_FILE(source->name),
                    "'keelmark new fishing' prints a blank to fill in", "the file has no table");
    if (sheet->guess)
        warn_of_guess(reader, sheet);
    const struct tables found = layout_find(&reader->scratch, sheet, &reader->names);
    size_t cells = 0;
    for (struct table *table = found.items; table < found.items + found.count; table++) {
        const bool prepared =
            table->kind == TABLE_NONE || table_prepare(table, &reader->scratch, &reader->names);
        cells += table->across ? table->width * table->records : 0;
        if (!prepared || cells > CELL_LIMIT) {
            reader->spent.exceeded = true;
            return fail(reader->problems, sheet_origin(sheet, table->rows, 0),
                        "give fewer angles, or check the conditions in several runs",
                        "with its empty ones, the table has more cells than the limit of %d",
                        CELL_LIMIT);
        }
        titles_check(reader, table);
    }
    *tables = found;
    return true;
}

static bool is_digits(const char *text)
{
    text += *text == '-';
    return *text && !text[strspn(text, "0123456789")];
}

/* In a comma file, "175,1" is two cells. A row with room at its end would hide that. */
static bool has_split_number(const struct table *table, size_t record)
{
    const struct row *header = table->rows, *row = &table->rows[record];
    const struct row *other = record > table->first         ? row - 1
                              : record + 1 < table->records ? row + 1
                                                            : header;
    if (table->sheet->separator != ',' || row->width <= header->width ||
        other->width > header->width)
        return false;
    for (size_t i = 1; i < row->count; i++)
        if (is_digits(row->cells[i - 1]) && is_digits(row->cells[i]))
            return true;
    return false;
}

bool reader_record_fits(struct reader *reader, const struct table *table, size_t record)
{
    static const char ragged_hint[] =
        "write n/a in each empty cell, or part the cells with tabs or commas";
    if (table->across) {
        for (size_t i = 0; i < table->count; i++)
            if (table->rows[i].ragged && table->columns[i].numeric)
                return record == table->first &&
                       fail(reader->problems, table_origin(table, 0, i), ragged_hint,
                            "the row is short of cells, and it is not plain which");
        return true;
    }
    const struct row *row = &table->rows[record];
    if (row->ragged && row_numbers(row))
        return fail(reader->problems, table_origin(table, record, 0), ragged_hint,
                    "the row is short of cells, and it is not plain which");
    /* A second header row may be the wider. */
    size_t width = 0;
    for (size_t i = 0; i < table->first; i++)
        width = table->rows[i].count > width ? table->rows[i].count : width;
    const bool comma = table->sheet->separator == ',';
    size_t extra = row_next(row, width);
    while (!comma && extra < row->count && !is_numeral(row->cells[extra]))
        extra++;
    if (extra == row->count && !has_split_number(table, record))
        return true;
    return fail(reader->problems, table_origin(table, record, extra < row->count ? extra : width),
                comma ? "write decimals with a point, and put a text that has a comma in \"…\""
                      : "give each column a heading",
                "the row has %u cells where the table has %zu",
                row->count > width ? row->count : row->width, width);
}

const char *reader_excerpt(struct reader *reader, const char *text)
{
    return text_excerpt(&reader->scratch, text);
}

const char *reader_nearest(struct reader *reader, const char *name)
{
    enum { MOST_SEARCHES = 50 };
    return ++reader->searches <= MOST_SEARCHES
               ? names_nearest(&reader->names, &reader->scratch, name)
               : NULL;
}

void reader_unknown(struct reader *reader, const struct heading *heading, const char *name,
                    struct origin origin)
{
    if (heading->part == PART_AMBIGUOUS) {
        fail(reader->problems, origin, "write the name that 'keelmark new TYPE' gives it",
             "'%s' could name more than one value", reader_excerpt(reader, name));
        return;
    }
    const char *nearest = heading->field ? NULL : reader_nearest(reader, name);
    WARN(reader, origin,
         heading->field ? "input.misplaced"
         : nearest      ? "input.unknown_near"
                        : "input.unknown_name",
         reader_excerpt(reader, name), nearest);
}

void reader_pass_over(struct reader *reader, const struct table *table, size_t column)
{
    const struct column *passed = &table->columns[column];
    struct folded folded;
    fold(&folded, passed->text);
    if (!passed->filled || heading_is_idle(&passed->heading) ||
        (table->kind == TABLE_LEVERS && names_prefix(&reader->names, &folded, PART_ASIDE)))
        return;
    if (*passed->text)
        reader_unknown(reader, &passed->heading, passed->text, table_origin(table, 0, column));
    else if (column)
        WARN(reader, table_origin(table, 0, column), "input.no_heading");
}
