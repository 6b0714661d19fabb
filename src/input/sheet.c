#include "input/sheet.h"

#include "base/text.h"

#include <csv.h>
#include <string.h>

struct splitter {
    struct arena *arena;
    struct sheet *sheet;
    struct row row;
    bool in_row;
};

static void on_cell(void *bytes, size_t size, void *context)
{
    struct splitter *splitter = context;
    *PUSH(splitter->arena, &splitter->row.cells) =
        text_printable(splitter->arena, text_trimmed(splitter->arena, bytes, size));
}

static void on_row(int terminator, void *context)
{
    (void)terminator;
    struct splitter *splitter = context;
    struct strings *cells = &splitter->row.cells;
    while (cells->count && !*cells->items[cells->count - 1])
        cells->count--;
    if (!cells->count || cells->items[0][0] != '#')
        *PUSH(splitter->arena, splitter->sheet) = splitter->row;
    *cells = (struct strings){0};
    splitter->in_row = false;
}

bool sheet_read(struct sheet *sheet, struct arena *arena, const struct source *source,
                struct problems *problems)
{
    static const char quote_hint[] =
        "put a cell that has commas or quotes in \"…\", and double each quote inside it";
    struct csv_parser parser;
    if (csv_init(&parser, CSV_STRICT | CSV_STRICT_FINI | CSV_REPALL_NL) != 0)
        out_of_memory();
    struct splitter splitter = {.arena = arena, .sheet = sheet};
    const char *at = source->bytes.data, *end = at + source->bytes.size;
    at += text_starts(at, "\xEF\xBB\xBF") ? 3 : 0;

    bool good = true;
    for (struct origin line = {source->name, 1, 0}; good && at < end; line.line++) {
        const size_t length = strcspn(at, "\r\n");
        if (!splitter.in_row)
            splitter.row.origin = line;
        if (utf8_valid_length((struct bytes){at, length}) < length ||
            (at + length < end && !at[length])) {
            good = fail(problems, line, "save the file as \"CSV UTF-8\"",
                        "the line is not UTF-8 text");
        } else if (splitter.in_row || *at != '#') {
            splitter.in_row = true;
            if (csv_parse(&parser, at, length, on_cell, on_row, &splitter) != length ||
                csv_parse(&parser, "\n", 1, on_cell, on_row, &splitter) != 1)
                good = fail(problems, splitter.row.origin, quote_hint, "a quote is out of place");
        }
        at += length + (text_starts(at + length, "\r\n") ? 2 : 1);
    }
    if (good && csv_fini(&parser, on_cell, on_row, &splitter) != 0)
        good =
            fail(problems, splitter.row.origin, quote_hint, "a quote is opened and never closed");
    csv_free(&parser);
    return good;
}

const char *row_cell(const struct row *row, size_t column)
{
    return column < row->cells.count ? row->cells.items[column] : "";
}

struct origin row_origin(const struct row *row, size_t column)
{
    return (struct origin){row->origin.file, row->origin.line, (unsigned)column + 1};
}
