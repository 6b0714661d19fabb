#include "input/sheet.h"

#include "base/text.h"
#include "input/decode.h"
#include "input/dialect.h"
#include "input/padded.h"

#include <csv.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

struct splitter {
    struct arena *arena;
    struct sheet *sheet;
    const struct names *names;
    struct spent *spent;
    struct problems *problems;
    struct csv_parser parser;
    struct padded padded;
    struct strings cells; /* of the row in hand */
    struct row row;
    bool in_row, failed;
};

static const char QUOTE_HINT[] =
    "put a cell that has separators or quotes in \"…\", and double each quote inside it";

/* A space, or -1 for nothing, in place of a character that cannot be seen. */
static int32_t visible(int32_t character)
{
    if (character == 0xFEFF || character == 0x200B || character == 0xAD || character == 0x200E ||
        character == 0x200F || (character >= 0x202A && character <= 0x202E))
        return -1;
    const bool white = character <= ' ' || (character >= 0x7F && character <= 0xA0) ||
                       (character >= 0x2000 && character <= 0x200A) || character == 0x202F ||
                       character == 0x2028 || character == 0x2029 || character == 0x3000;
    return white ? ' ' : character;
}

const char *cell_clean(struct arena *arena, struct bytes bytes)
{
    char *text = arena_span(arena, bytes.data, bytes.size), *to = text;
    bool marks = false;
    for (const char *at = text; *at;) {
        /* Most text is ASCII or Cyrillic, and needs no decoding. */
        const bool cyrillic = (*at == '\xD0' || *at == '\xD1') && at[1];
        if (cyrillic || (*at > ' ' && *at <= '~')) {
            *to++ = *at++;
            if (cyrillic)
                *to++ = *at++;
            continue;
        }
        const char *from = at;
        const int32_t character = visible((unsigned char)*at < 0x80 ? *at++ : utf8_next(&at));
        marks |= (character >= 0x300 && character < 0x370) || character == 0x3099 ||
                 character == 0x309A || (character >= 0x1160 && character < 0x1200);
        if (character == ' ' && to > text && to[-1] != ' ')
            *to++ = ' ';
        while (character > ' ' && from < at)
            *to++ = *from++;
    }
    to[to > text && to[-1] == ' ' ? -1 : 0] = '\0';
    char *composed =
        marks && to - text < FOLDED_BYTES ? (char *)utf8proc_NFC((const uint8_t *)text) : NULL;
    text = composed ? arena_text(arena, composed) : text;
    free(composed);
    return text;
}

static struct origin here(const struct splitter *splitter)
{
    return sheet_origin(splitter->sheet, &splitter->row, splitter->cells.count);
}

static void exceed(struct splitter *splitter, const char *what, int limit, const char *hint)
{
    if (!splitter->failed)
        fail(splitter->problems, here(splitter), hint, "%s than the limit of %d", what, limit);
    splitter->failed = splitter->spent->exceeded = true;
}

static void cell_too_long(struct splitter *splitter)
{
    exceed(splitter, "the cell has more bytes", CELL_BYTE_LIMIT,
           "look for a quote that is never closed, and check that the file is a table");
}

static void on_cell(void *bytes, size_t size, void *context)
{
    struct splitter *splitter = context;
    if (size > CELL_BYTE_LIMIT)
        cell_too_long(splitter);
    else if (splitter->cells.count == COLUMN_LIMIT)
        exceed(splitter, "the row has more cells", COLUMN_LIMIT, "check that the file is a table");
    else if (!splitter->failed)
        *PUSH(splitter->arena, &splitter->cells) =
            size ? cell_clean(splitter->arena, (struct bytes){bytes, size}) : "";
}

/* A note, a line ruled with dashes, or the fence around a piece of Markdown. */
static bool is_decoration(const struct strings *cells)
{
    const char *first = cells->items[0];
    if (text_starts(first, "```") ||
        (dialect_is_note(first, PADDED) && (first[1] || cells->count == 1)))
        return true;
    size_t longest = 0;
    for (size_t i = 0; i < cells->count; i++) {
        const size_t length = strspn(cells->items[i], "-=_*+|: ");
        if (cells->items[i][length])
            return false;
        longest = length > longest ? length : longest;
    }
    return longest >= 3;
}

static void keep_row(struct splitter *splitter)
{
    static const char hint[] = "give fewer angles, or check the conditions in several runs";
    const struct strings *cells = &splitter->cells;
    struct row *row = &splitter->row;

    if ((splitter->spent->cells += cells->count) > CELL_LIMIT)
        exceed(splitter, "the submission has more cells", CELL_LIMIT, hint);
    row->count = (unsigned)cells->count;
    row->cells = NEW_ARRAY(splitter->arena, const char *, cells->count);
    for (size_t i = 0; i < cells->count; i++) {
        row->cells[i] = cells->items[i];
        decimal_marks_count(&splitter->sheet->marks, cells->items[i]);
    }
    *PUSH(splitter->arena, splitter->sheet) = *row;
    *row = (struct row){0};
}

static void on_row(int terminator, void *context)
{
    (void)terminator;
    struct splitter *splitter = context;
    struct strings *cells = &splitter->cells;
    splitter->row.width = (unsigned)cells->count;
    while (cells->count && !*cells->items[cells->count - 1])
        cells->count--;
    if (!cells->count)
        splitter->row.after_gap = true;
    else if (!splitter->failed && !is_decoration(cells))
        keep_row(splitter);

    cells->count = 0;
    splitter->in_row = false;
}

/* A quote inside a cell is only a character, but a cell that runs on to another line must be quoted
 * properly: otherwise one stray quote would swallow rows. */
static void split_separated(struct splitter *splitter, struct bytes line)
{
    struct csv_parser *parser = &splitter->parser;
    csv_set_opts(parser, CSV_REPALL_NL | CSV_STRICT_FINI | (splitter->in_row ? CSV_STRICT : 0));
    splitter->in_row = true;
    bool parsed = true;
    for (size_t at = 0; parsed && !splitter->failed && at < line.size; at += CELL_BYTE_LIMIT) {
        const size_t size = line.size - at < CELL_BYTE_LIMIT ? line.size - at : CELL_BYTE_LIMIT;
        parsed = csv_parse(parser, line.data + at, size, on_cell, on_row, splitter) == size;
        if (parser->entry_pos > CELL_BYTE_LIMIT + 1)
            cell_too_long(splitter);
    }
    parsed = parsed && csv_parse(parser, "\n", 1, on_cell, on_row, splitter) == 1;
    if (parser->entry_pos > CELL_BYTE_LIMIT + 1)
        cell_too_long(splitter);
    if (!parsed && !splitter->failed)
        splitter->failed =
            !fail(splitter->problems, here(splitter), QUOTE_HINT, "a quote is out of place");
}

static void split_padded(struct splitter *splitter, struct bytes line)
{
    struct padded *padded = &splitter->padded;
    const bool ruled = strspn(line.data, " \t-=_") >= line.size;
    if (ruled && strspn(line.data, " \t") < line.size)
        return;
    if (ruled || splitter->row.after_gap)
        padded->above.count = 0;
    splitter->row.ragged = !padded_cut(padded, splitter->arena, splitter->names, line);
    for (size_t i = 0; i < padded->cells.count; i++)
        on_cell((char *)padded->cells.items[i].text.data, padded->cells.items[i].text.size,
                splitter);
    on_row(0, splitter);
}

static size_t count_tabs(const char *text, size_t length)
{
    size_t tabs = 0;
    for (size_t i = 0; i < length; i++)
        tabs += text[i] == '\t';
    return tabs;
}

/* Maxsurf parts a heading from its unit with a bare CR. Where the units then make a row of their
 * own, the CR is a line end like any other; where they do not, it is inside a cell. */
static bool is_inside_cell(const struct splitter *splitter, struct bytes line, bool joined)
{
    const char *rest = line.data + line.size + 1;
    if (rest[-1] != '\r' || splitter->sheet->separator != '\t' || splitter->in_row)
        return false;
    char word[sizeof(struct unit)] = "";
    const size_t length = strcspn(rest, "\t\r\n"), more = length ? strcspn(rest, "\r\n") : 0;
    struct unit unit;
    memcpy(word, rest, length < sizeof word ? length : 0);
    return *word && unit_parse(&unit, splitter->names->lexicon, word) &&
           (joined || !count_tabs(line.data, line.size) ||
            (more == length && !text_starts(rest + more, "\r\n") && rest[more] == '\r'));
}

/* The line at `at`. One with a CR inside a cell is copied, with a space there. */
static struct bytes next_line(struct splitter *splitter, const char *at)
{
    enum { MOST_JOINED = 256 };
    struct bytes line = {at, strcspn(at, "\r\n")};
    size_t joined = 0;
    for (; line.size && joined < MOST_JOINED && is_inside_cell(splitter, line, joined); joined++)
        line.size += 1 + strcspn(at + line.size + 1, "\r\n");
    if (!joined)
        return line;
    char *copy = arena_span(splitter->arena, at, line.size);
    for (char *cr = copy; (cr = strchr(cr, '\r'));)
        *cr = ' ';
    return (struct bytes){copy, line.size};
}

/* Before any is parsed, so that a refusal is quick. */
static void count_lines(struct splitter *splitter, const char *at)
{
    while (*at && !splitter->failed) {
        splitter->row.line++;
        if (++splitter->spent->rows > ROW_LIMIT)
            exceed(splitter, "the submission has more lines", ROW_LIMIT,
                   "give fewer angles, or check the conditions in several runs");
        at += strcspn(at, "\r\n");
        at += at[0] == '\r' && at[1] == '\n' ? 2 : *at != '\0';
    }
}

static void split(struct splitter *splitter, const char *at)
{
    count_lines(splitter, at);
    const char separator = splitter->sheet->separator = dialect_separator(&at);
    csv_set_delim(&splitter->parser, (unsigned char)separator);
    splitter->row.after_gap = true;
    for (unsigned number = 1; *at && !splitter->failed; number++) {
        const bool empty = *at == '\n' || *at == '\r';
        const struct bytes line = empty ? (struct bytes){at, 0} : next_line(splitter, at);
        if (!splitter->in_row)
            splitter->row.line = number;
        if (empty && !splitter->in_row)
            splitter->row.after_gap = true;
        else if (splitter->in_row || !dialect_is_note(at, separator))
            (separator == PADDED ? split_padded : split_separated)(splitter, line);
        at += line.size;
        at += at[0] == '\r' && at[1] == '\n' ? 2 : *at != '\0';
    }
    if (splitter->in_row && !splitter->failed)
        splitter->failed = !fail(splitter->problems, here(splitter), QUOTE_HINT,
                                 "a quote is opened and never closed");
}

bool sheet_read(struct sheet *sheet, struct arena *arena, const struct source *source,
                const struct names *names, struct spent *spent, struct problems *problems)
{
    struct decoded decoded;
    struct splitter splitter = {
        .arena = arena, .sheet = sheet, .names = names, .spent = spent, .problems = problems};
    const size_t room = SUBMISSION_FILE_LIMIT - spent->bytes;
    splitter.failed = !decode(&decoded, source, room, problems);
    spent->exceeded |= decoded.text.size > room;
    *sheet = (struct sheet){.file = source->name, .guess = decoded.guess};
    if (!splitter.failed) {
        spent->bytes += decoded.text.size;
        if (csv_init(&splitter.parser, 0) != 0)
            out_of_memory();
        split(&splitter, decoded.text.data);
        csv_free(&splitter.parser);
    }
    buffer_release(&decoded.buffer);
    return !splitter.failed;
}
