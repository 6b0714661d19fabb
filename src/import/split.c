/* Cuts a publication's text into its numbered paragraphs. */
#include "import/parse.h"

#include "base/paragraph.h"
#include "base/text.h"

#include <stdlib.h>
#include <string.h>

struct splitter {
    struct arena *arena;
    struct passages passages;
    const char *appendix; /* or NULL */
    const char *holder;   /* the last paragraph with a number in full, or NULL */
    long item;            /* the last of its items */
    struct buffer text, notes;
    const struct line *last;
};

const char *split_appendix(struct arena *arena, const char *text)
{
    if (!text_starts(text, "APPENDIX") && !text_starts(text, "ANNEX") &&
        !text_starts(text, "ПРИЛОЖЕНИЕ"))
        return NULL;
    text += strcspn(text, " ");
    text += strspn(text, " ");
    const char *number = *text ? scan_paragraph(arena, &text) : "1";
    return number && !strchr(number, '.') && (!*text || scan_is_capitals(text))
               ? arena_format(arena, "A%s", number)
               : NULL;
}

static bool is_table_row(const struct line *line)
{
    enum { DEEP_INDENT = 12 };
    const char *text = line->spaced + line->indent, *gap = strstr(text, "   ");
    return strchr(text, '\t') || line->indent >= DEEP_INDENT || text_starts(text, "$$") ||
           (gap && strstr(gap + strspn(gap, " "), "   "));
}

/* A line goes on with the block before it unless something shows that it starts another. */
static void add_line(struct buffer *out, const struct line *last, const struct line *line,
                     const char *text)
{
    const bool ended = out->size && strchr(".:;", out->data[out->size - 1]);
    const bool apart = last && (is_table_row(last) || is_table_row(line) ||
                                scan_is_capitals(last->text) != scan_is_capitals(line->text) ||
                                (ended && (line->after_blank || line->indent > 0)));
    buffer_join(out, apart ? "\n" : " ", text);
}

const char *split_blocks(struct arena *arena, const struct lines *lines)
{
    struct buffer text = {0};
    for (size_t i = 0; i < lines->count; i++)
        add_line(&text, i ? &lines->items[i - 1] : NULL, &lines->items[i], lines->items[i].text);
    return buffer_finish(&text, arena);
}

static void close_passage(struct splitter *splitter)
{
    if (splitter->notes.size)
        buffer_join(&splitter->text, "\n", buffer_string(&splitter->notes));
    buffer_clear(&splitter->notes);
    const char *text = buffer_finish(&splitter->text, splitter->arena);
    splitter->text = (struct buffer){0};
    if (splitter->passages.count)
        splitter->passages.items[splitter->passages.count - 1].text = text;
}

static void open_passage(struct splitter *splitter, const char *number, bool item)
{
    close_passage(splitter);
    *PUSH(splitter->arena, &splitter->passages) =
        (struct passage){.paragraph = number, .item = item};
    if (!item) {
        splitter->holder = number;
        splitter->item = 0;
    }
}

/* A reference or a table's figure may start a line too, so a number must come in its turn. */
static bool is_next(const struct splitter *splitter, const struct line *line, const char *number,
                    const char *text)
{
    const char *holder = splitter->holder;
    const char *own = number + (splitter->appendix ? strlen(splitter->appendix) + 1 : 0);
    const bool section = !strchr(own, '.');
    if (section ? !scan_is_capitals(text) : !scan_starts_capital(text + (*text == '"')))
        return false;
    if (!holder)
        return true;
    const size_t stem = (size_t)(own - number);
    const long before = strlen(holder) > stem ? strtol(holder + stem, NULL, 10) : 0;
    const struct line *last = splitter->last;
    const bool starts_block = line->after_blank || line->starts_page || line->indent > 0 || !last ||
                              strchr(".:;", last->text[strlen(last->text) - 1]) ||
                              scan_is_capitals(last->text);
    return starts_block && paragraph_compare(number, holder) > 0 &&
           (strtol(own, NULL, 10) <= before + 1 ||
            (scan_is_capitals(text) && !is_table_row(line)) || (section && line->starts_page));
}

/* Opens the passage that the line starts, if it starts one. Gives its text, less the number. */
static const char *take_number(struct splitter *splitter, const struct line *line)
{
    struct arena *arena = splitter->arena;
    const char *appendix = split_appendix(arena, line->text);
    if (appendix && (!splitter->holder || paragraph_compare(appendix, splitter->holder) >= 0)) {
        splitter->appendix = appendix;
        if (!text_equal(appendix, splitter->holder))
            open_passage(splitter, appendix, false);
        return line->text;
    }
    const bool item = *line->text == '.';
    const char *text = line->text + item, *number = scan_paragraph(arena, &text);
    if (!number || *text++ != ' ')
        return line->text;
    if (item) {
        const long place = strtol(number, NULL, 10);
        number = splitter->holder && !strchr(number, '.') && place > splitter->item
                     ? reference_in(arena, splitter->holder, number)
                     : NULL;
        if (!number)
            return line->text;
        open_passage(splitter, number, true);
        splitter->item = place;
        return text;
    }
    number = reference_in(arena, splitter->appendix, number);
    if (!number || !is_next(splitter, line, number, text))
        return line->text;
    open_passage(splitter, number, false);
    return text;
}

/* In a page that is laid out, a footnote starts at the margin under an empty line. */
static bool starts_footnote(const struct line *line)
{
    return line->after_blank && !line->indent && strchr("123456789", line->spaced[0]) &&
           text_starts(line->spaced + 1, "  ") && !scan_is_capitals(line->text);
}

/* The first line of a letter's wording repeats its paragraph's number, in full or as an item. */
static const char *open_first(struct splitter *splitter, const char *text, const char *first)
{
    struct arena *arena = splitter->arena;
    const char *dot = strrchr(first, '.'), *rest = text + (*text == '.');
    const char *label = scan_paragraph(arena, &rest);
    splitter->appendix = *first == 'A' ? arena_span(arena, first, strcspn(first, ".")) : NULL;
    if (label && *text == '.' && dot && text_equal(label, dot + 1)) {
        splitter->holder = arena_span(arena, first, (size_t)(dot - first));
        splitter->item = strtol(label, NULL, 10);
        open_passage(splitter, first, true);
        return rest + strspn(rest, ". ");
    }
    const char *number =
        label && *text != '.' ? reference_in(arena, splitter->appendix, label) : NULL;
    const bool labelled =
        number && (text_equal(number, first) || (strchr(label, '.') && *rest == ' '));
    open_passage(splitter, labelled ? number : first, false);
    return labelled ? rest + strspn(rest, ". ") : text;
}

struct passages split_passages(struct arena *arena, const struct lines *lines, const char *first)
{
    struct splitter splitter = {.arena = arena};
    bool in_footnotes = false;
    for (size_t i = 0; i < lines->count; i++) {
        const struct line *line = &lines->items[i];
        in_footnotes = !first && ((in_footnotes && !line->starts_page) || starts_footnote(line));
        const size_t count = splitter.passages.count;
        const char *text =
            first && !i ? open_first(&splitter, line->text, first) : take_number(&splitter, line);
        in_footnotes &= splitter.passages.count == count;
        if (in_footnotes) {
            buffer_join(&splitter.notes, " ", text);
            continue;
        }
        add_line(&splitter.text, splitter.last, line, text);
        splitter.last = line;
    }
    close_passage(&splitter);
    buffer_release(&splitter.notes);
    return splitter.passages;
}
