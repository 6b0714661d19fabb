#include "letter/notes.h"

#include "base/text.h"
#include "input/decode.h"
#include "input/sheet.h"

#include <csv.h>
#include <string.h>

struct cutter {
    struct arena *arena;
    struct notes *notes;
    struct note note;
    bool in_row;
};

static void on_cell(void *bytes, size_t size, void *context)
{
    struct cutter *cutter = context;
    *PUSH(cutter->arena, &cutter->note.cells) =
        size ? cell_clean(cutter->arena, (struct bytes){bytes, size}) : "";
}

static void on_row(int terminator, void *context)
{
    (void)terminator;
    struct cutter *cutter = context;
    struct strings *cells = &cutter->note.cells;
    while (cells->count && !*cells->items[cells->count - 1])
        cells->count--;
    if (cells->count && cells->items[0][0] != '#')
        *PUSH(cutter->arena, cutter->notes) = cutter->note;
    *cells = (struct strings){0};
    cutter->in_row = false;
}

static bool cut(struct cutter *cutter, struct csv_parser *parser, const char *at)
{
    for (unsigned line = 1; *at; line++) {
        const size_t length = strcspn(at, "\r\n"), first = strcspn(at, ",;\t\r\n");
        if (!cutter->in_row) {
            cutter->note.origin.line = line;
            if (!cutter->notes->count && first < length && !text_starts(at, "\"#"))
                csv_set_delim(parser, (unsigned char)at[first]);
        }
        if (cutter->in_row || (*at != '#' && !text_starts(at, "sep="))) {
            /* A quote inside a cell is a character, unless the cell runs on to another line. */
            csv_set_opts(parser, CSV_REPALL_NL | (cutter->in_row ? CSV_STRICT : 0));
            cutter->in_row = true;
            if (csv_parse(parser, at, length, on_cell, on_row, cutter) != length ||
                csv_parse(parser, "\n", 1, on_cell, on_row, cutter) != 1)
                return false;
        }
        at += length;
        at += text_starts(at, "\r\n") ? 2 : *at != '\0';
    }
    return !cutter->in_row;
}

/* Shows the first cell that depends on the guess. */
static void warn_of_guess(const struct notes *notes, struct arena *arena, const char *code_page,
                          const struct words *words, struct problems *problems)
{
    for (size_t row = 0; row < notes->count; row++) {
        for (size_t i = 0; i < notes->items[row].cells.count; i++) {
            const char *cell = notes->items[row].cells.items[i];
            if (text_columns(cell) == strlen(cell))
                continue;
            warn(problems, notes->items[row].origin,
                 SAY(words, arena, "input.code_page", code_page, text_excerpt(arena, cell)));
            return;
        }
    }
}

bool notes_read(struct notes *notes, struct arena *arena, struct source source,
                const struct words *words, struct problems *problems)
{
    *notes = (struct notes){0};
    if (!source.bytes.size)
        return true;
    struct decoded decoded;
    struct csv_parser parser;
    struct cutter cutter = {arena, notes, .note.origin.file = source.name};
    if (csv_init(&parser, 0) != 0)
        out_of_memory();
    const bool read =
        decode(&decoded, &source, MEGABYTES(4), problems) &&
        (cut(&cutter, &parser, decoded.text.data) ||
         fail(problems, cutter.note.origin,
              "put a cell that has separators or quotes in \"…\", and double each quote inside it",
              "a quote is out of place, or never closed"));
    if (read && decoded.guess)
        warn_of_guess(notes, arena, decoded.guess, words, problems);
    buffer_release(&decoded.buffer);
    csv_free(&parser);
    return read;
}

const char *note_cell(const struct note *note, size_t column)
{
    return column < note->cells.count ? note->cells.items[column] : "";
}

const char *note_key(struct arena *arena, const char *cell)
{
    char *key = arena_text(arena, cell);
    for (char *at = key; *at; at++)
        *at = (char)(*at == ' ' || *at == '-'   ? '_'
                     : *at >= 'A' && *at <= 'Z' ? *at - 'A' + 'a'
                                                : *at);
    return key;
}
