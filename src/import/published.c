#include "import/parse.h"

#include "base/text.h"

#include <string.h>

/* How far in a document must say what it is. */
enum { OPENING_LINES = 40 };

static const char HISTORY[] = "revision history|ПЕРЕЧЕНЬ ИЗМЕНЕНИЙ";

static size_t find_line(const struct lines *lines, size_t from, const char *phrase)
{
    while (from < lines->count && !scan_starts(lines->items[from].text, phrase))
        from++;
    return from;
}

static bool starts_body(struct arena *arena, const struct lines *lines, size_t index)
{
    const char *text = lines->items[index].text;
    return ((text_starts(text, "RULES ") || text_starts(text, "PART ")) &&
            scan_is_capitals(text)) ||
           (body_starts_instruction(arena, lines, index) &&
            !strchr(lines->items[index].spaced, '\t') && !scan_find(text, "has been|have been"));
}

static bool read_letter(struct parser *parser, const struct lines *lines, const char *name,
                        struct problems *problems)
{
    struct arena *arena = parser->arena;
    struct published *letter = parser->document;
    size_t table = find_line(lines, 0, "information on amendments introduced|nos. amended");
    size_t body = table < lines->count ? table : 0;
    while (body < lines->count && !starts_body(arena, lines, body))
        body++;
    table = table < body ? table : body;
    const struct lines cover = lines_slice(lines, 0, table), rows = lines_slice(lines, table, body),
                       amendments = lines_slice(lines, body, lines->count);
    cover_read(parser, &cover);
    history_table_read(parser, &rows, true);
    body_read(parser, &amendments);
    if (!letter->number)
        return fail(
            problems, IN_FILE(name),
            "its first page should have 'CIRCULAR LETTER No. …'; or write it as a rule file",
            "the letter's number cannot be found");
    for (size_t i = 0; !letter->in_force && i < letter->history.count; i++) {
        letter->in_force = letter->history.items[i].in_force;
        if (letter->in_force)
            REMARK(arena, &letter->remarks, "import.date_from_table");
    }
    if (!letter->in_force && scan_find(lines_join(arena, &cover),
                                       "from the date of publication|from the date of signing")) {
        letter->in_force = letter->date;
        REMARK(arena, &letter->remarks, "import.date_of_issue");
    }
    if (!letter->date)
        REMARK(arena, &letter->remarks, "import.no_date");
    return letter->in_force ||
           fail(
               problems, IN_FILE(name),
               "its first page should have 'Entry-into-force date: DD.MM.YYYY'; or write it as a rule file",
               "the date on which letter %s comes into force cannot be found", letter->number);
}

/* The first heading of the text proper. A table of contents has page numbers after its headings. */
static size_t find_first_section(const struct lines *lines, size_t from)
{
    for (; from < lines->count; from++) {
        const char *text = lines->items[from].text;
        if (text_starts(text, "1 ") && scan_is_capitals(text) &&
            !strchr(DIGITS, text[strlen(text) - 1]))
            break;
    }
    return from;
}

static size_t find_colophon(const struct lines *lines, size_t from)
{
    enum { COLOPHON_LINES = 15 };
    size_t at = lines->count > from + COLOPHON_LINES ? lines->count - COLOPHON_LINES : from;
    while (at < lines->count &&
           !text_equal(lines->items[at].text, "Russian Maritime Register of Shipping") &&
           !text_equal(lines->items[at].text, "Российский морской регистр судоходства"))
        at++;
    return at;
}

static bool read_edition(struct parser *parser, const struct lines *lines, const char *name,
                         struct problems *problems)
{
    struct arena *arena = parser->arena;
    struct published *edition = parser->document;
    const size_t first = find_first_section(lines, 0);
    const struct lines before = lines_slice(lines, 0, first);
    const size_t history = find_line(&before, 0, HISTORY);
    const struct lines front = lines_slice(lines, 0, history),
                       rows = lines_slice(lines, history + 1, first),
                       text = lines_slice(lines, first, find_colophon(lines, first));
    const char *title = lines_join(arena, &front);
    edition->is_edition = true;
    edition->russian = strstr(title, "НД №") != NULL;
    edition->subject = scan_between(arena, title, "rules|ПРАВИЛА", "nd no|НД №");
    edition->subject = arena_format(arena, "%s %s", edition->russian ? "Правила" : "Rules",
                                    edition->subject ? edition->subject : "");
    edition->part = scan_first_part(arena, edition->subject);
    edition->edition_number = scan_edition_number(arena, title);
    edition->in_force = scan_first_date(scan_find(title, "into force|в силу"));
    if (!edition->in_force)
        edition->in_force = scan_first_date(scan_find(title, "version:|Версия:"));
    if (!edition->in_force)
        return fail(
            problems, IN_FILE(name),
            "its first pages should say 'comes into force on …'; or write it as a rule file",
            "the date on which the edition comes into force cannot be found");
    edition->year = arena_format(arena, "%d", date_year(edition->in_force));
    history_table_read(parser, &rows, false);
    edition->passages = split_passages(arena, &text, NULL);
    if (history == first)
        REMARK(arena, &edition->remarks, "import.no_history");
    return edition->passages.count ||
           fail(problems, IN_FILE(name), "import the whole Part, from its title page on",
                "the edition has no numbered paragraphs");
}

static bool is_within_limits(const struct published *document, const char *name,
                             struct problems *problems)
{
    size_t passages = document->passages.count;
    for (size_t i = 0; i < document->instructions.count; i++)
        passages += document->instructions.items[i].passages.count;
    return (document->reference_count <= (size_t)MOST_REFERENCES * 4 &&
            document->listed.count <= MOST_REFERENCES &&
            document->instructions.count <= MOST_INSTRUCTIONS &&
            document->history.count <= MOST_ROWS && passages <= MOST_PASSAGES) ||
           fail(problems, IN_FILE(name), "import one letter or one Part at a time",
                "the document has too many items: the limits are %d amendments and %d paragraphs",
                MOST_INSTRUCTIONS, MOST_PASSAGES);
}

bool published_read(struct published *published, struct arena *arena, const struct source *source,
                    struct problems *problems)
{
    enum { MOST_LINES = 200000 };
    *published = (struct published){0};
    if (source->bytes.size > PUBLISHED_TEXT_LIMIT)
        return fail(problems, IN_FILE(source->name), "import one letter or one Part at a time",
                    "the text is longer than %zu MB", PUBLISHED_TEXT_LIMIT >> 20);
    if (utf8_valid_length(source->bytes) < source->bytes.size)
        return fail(problems, IN_FILE(source->name),
                    "import the PDF itself, or save its text as UTF-8",
                    "this is neither a PDF nor text in UTF-8");
    struct parser parser = {arena, published};
    const struct lines lines = lines_read(arena, source->bytes);
    if (lines.count > MOST_LINES)
        return fail(problems, IN_FILE(source->name), "import one letter or one Part at a time",
                    "the text has more than %d lines", MOST_LINES);
    const struct lines opening =
        lines_slice(&lines, 0, lines.count < OPENING_LINES ? lines.count : OPENING_LINES);
    const char *start = lines_join(arena, &opening);
    if (find_line(&opening, 0, "circular letter") < opening.count ||
        strstr(start, "CIRCULAR LETTER"))
        return read_letter(&parser, &lines, source->name, problems) &&
               is_within_limits(published, source->name, problems);
    if (strstr(start, "RULE CHANGE NOTICE") || strstr(start, "ЦИРКУЛЯРНОЕ ПИСЬМО"))
        return fail(
            problems, IN_FILE(source->name),
            "import the English letter or the version that takes it in, or write it as a rule file",
            "a Rule Change Notice or a letter in Russian cannot be read");
    if (scan_edition_number(arena, start) && scan_find(start, "rules|ПРАВИЛА"))
        return read_edition(&parser, &lines, source->name, problems) &&
               is_within_limits(published, source->name, problems);
    return fail(
        problems, IN_FILE(source->name),
        "import takes a circular letter or an edition as PDF, text or Markdown, or a rule file",
        "this is no circular letter, edition or rule file");
}
