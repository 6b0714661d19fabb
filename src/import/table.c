/* A letter's table of amendments, and an edition's revision history. Cells come parted by tabs,
 * laid out in columns, or run together. */
#include "import/parse.h"

#include "base/text.h"

#include <stdlib.h>
#include <string.h>

static const char EDITORIAL[] = "editorial amendment|Редакционная правка";
static const char NOTICE[] = "rule change notice|rcn|Бюллетень";

struct row_text {
    struct buffer subject, rest;
    size_t second_column; /* where the second cell of its first line starts; 0 where it has one */
    bool open;
};

static size_t cell_length(const char *text)
{
    size_t length = 0;
    while (text[length] && text[length] != '\t' &&
           !(text[length] == ' ' && text[length + 1] == ' '))
        length++;
    return length;
}

static void add_cells(struct arena *arena, struct row_text *row, const char *line, const char *from)
{
    const bool first = !row->open;
    size_t column = text_columns(arena_span(arena, line, (size_t)(from - line)));
    for (size_t place = 0; *from; place++) {
        const size_t gap = strspn(from, " \t"), length = cell_length(from + gap);
        const char *cell = arena_span(arena, from + gap, length);
        column += gap;
        if (first && place == 1)
            row->second_column = column;
        const bool subject = first ? place == 0 : column + 2 < row->second_column && column > 0;
        if (length)
            buffer_join(subject ? &row->subject : &row->rest, " ", cell);
        column += text_columns(cell);
        from += gap + length;
    }
    row->open = true;
}

/* Takes the letter's number and the dates out of the text, wherever the wrapping left them. */
static const char *read_citation(struct arena *arena, const char *text, struct history_row *row)
{
    struct buffer left = {0};
    while (*text) {
        const char *at = text;
        const bool of = scan_skip(&at, "of|dated|от ");
        const date_t date = scan_date(&at);
        const char *serial = NULL;
        if (date) {
            *(of ? &row->date : &row->in_force) = date;
        } else if (at = text, scan_skip(&at, EDITORIAL)) {
            row->editorial = true;
        } else if (scan_skip(&at, NOTICE)) {
            row->notice = true;
        } else if (scan_skip(&at, "no.|№"),
                   (serial = scan_serial(arena, &at)) &&
                       (row->notice || strchr(serial, '-') != strrchr(serial, '-'))) {
            row->document = serial;
        } else {
            at = text + strcspn(text, " ");
            buffer_join(&left, " ", arena_span(arena, text, (size_t)(at - text)));
        }
        text = at + strspn(at, ": ");
    }
    char *information = buffer_finish(&left, arena);
    if (text_ends(information, " —"))
        information[strlen(information) - strlen(" —")] = '\0';
    return information;
}

static void finish_row(struct parser *parser, struct row_text *text, const char **part)
{
    struct arena *arena = parser->arena;
    struct published *document = parser->document;
    if (!text->open)
        return;
    /* The information may start with a reference too. */
    const char *start = buffer_string(&text->subject), *later = strstr(start, " New ");
    const char *subject = arena_span(arena, start,
                                     later && !text->second_column ? (size_t)(later - start)
                                                                   : strlen(start)),
               *rest = subject;
    buffer_join(&text->subject, " ", buffer_string(&text->rest));
    const char *whole = buffer_finish(&text->subject, arena);
    buffer_release(&text->rest);
    *text = (struct row_text){0};
    struct history_row row = {0};
    references_read(parser, &rest, part, &row.references);
    row.subject = text_trimmed(arena, whole, (size_t)(rest - subject));
    row.information = read_citation(arena, whole + (rest - subject), &row);
    if (!row.references.count)
        REMARK(arena, &document->remarks, "import.row_unread", text_excerpt(arena, whole));
    *PUSH(arena, &document->history) = row;
}

/* Where the row's own text starts, or NULL where the line starts no row. */
static const char *row_start(const struct line *line, const struct row_text *row, bool numbered,
                             size_t count)
{
    const char *text = line->spaced + line->indent;
    const bool tabbed = strchr(text, '\t');
    const size_t digits = strspn(text, DIGITS), mark = digits + (digits && text[digits] == '.');
    if (numbered && (!digits || digits > 4 || !strspn(text + mark, " \t")))
        return NULL;
    if (numbered)
        text += mark + strspn(text + mark, " \t");
    if (row->second_column && !tabbed && line->indent + 2 >= row->second_column)
        return NULL;
    const char *words = text;
    scan_skip(&words, "new");
    const bool in_turn = numbered && strtoul(line->text, NULL, 10) == count + row->open + 1;
    const bool in_columns =
        !numbered && text[cell_length(text)] && (row->open || scan_first_date(text));
    return scan_starts_capital(text) && (references_start(words) || in_turn || in_columns) ? text
                                                                                           : NULL;
}

void history_table_read(struct parser *parser, const struct lines *lines, bool numbered)
{
    struct row_text row = {0};
    const char *part = NULL;
    bool skipping = false;
    for (size_t i = 0; i < lines->count && parser->document->history.count <= MOST_ROWS; i++) {
        const struct line *line = &lines->items[i];
        /* The head again on a new page, or the footnote under a revision history. */
        const bool aside =
            scan_starts(line->text,
                        "nos.|no. amended|amended paras|paras/|Изменяемые|appendix 2 to") ||
            (!numbered && line->after_blank && scan_starts(line->text, "1 "));
        const char *start =
            aside ? NULL : row_start(line, &row, numbered, parser->document->history.count);
        skipping = aside || (skipping && !start);
        if (start)
            finish_row(parser, &row, &part);
        if (start || (row.open && !skipping))
            add_cells(parser->arena, &row, line->spaced, start ? start : line->spaced);
    }
    finish_row(parser, &row, &part);
}
