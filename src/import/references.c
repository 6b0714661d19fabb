/* Lists of paragraphs, as covers, tables and instructions print them. */
#include "import/parse.h"

#include "base/paragraph.h"
#include "base/text.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static const char NOUNS[] =
    "paragraphs|paragraph|paras.|para.|paras|para|sub-paras|sub-para|subparas|subpara|chapters|chapter|"
    "sections|section|tables|table|formulae|formulas|formula|figures|figure|figs.|fig.|figs|fig|"
    "Пункты|Пункт|пункты|пункт|Главы|Глава|глава|Разделы|Раздел|Таблицы|Таблица|Талица|Формула|Рисунок|Рис.";
static const char APPENDIX[] = "appendices|appendix|annexes|annex|Приложение";
static const char DASHES[] = "—|–|―|−|- |to";

static bool at_digit(const char *text)
{
    return isdigit((unsigned char)text[*text == '(']);
}

bool references_start(const char *text)
{
    struct arena arena = {0};
    const bool part = scan_skip(&text, "part") && scan_roman(&arena, &text);
    arena_release(&arena);
    return part || ((scan_skip(&text, NOUNS) || scan_skip(&text, APPENDIX)) && at_digit(text));
}

const char *reference_in(struct arena *arena, const char *appendix, const char *number)
{
    if (!appendix || !number || *number == 'A')
        return number;
    const char *whole = arena_format(arena, "%s.%s", appendix, number);
    return paragraph_valid(whole) ? whole : NULL;
}

/* A table, a figure or a formula has its paragraph's number, and perhaps "-1" after it. */
static const char *read_number(struct arena *arena, const char **text)
{
    const char *at = *text + (**text == '(');
    const char *number = scan_paragraph(arena, &at);
    if (!number)
        return NULL;
    if (*at == '-' && isdigit((unsigned char)at[1])) {
        const char *suffix = at + 1;
        const char *other = scan_paragraph(arena, &suffix);
        at = other && !strchr(other, '.') ? suffix : at;
    }
    at += **text == '(' && *at == ')';
    *text = at + strspn(at, " ");
    return number;
}

static void add(struct parser *parser, struct references *references, const char *part,
                const char *number)
{
    if (number && parser->document->reference_count++ < (size_t)MOST_REFERENCES * 4)
        *PUSH(parser->arena, references) = (struct reference){part, number};
}

/* What stands between the ends of a range, where they differ only in their last figure. Otherwise
 * the paragraph that holds both stands for it. */
static void add_between(struct parser *parser, struct references *references, const char *part,
                        const char *from, const char *to)
{
    enum { LONGEST_RANGE = 200 };
    const char *dot = strrchr(from, '.');
    size_t stem = dot ? (size_t)(dot - from) + 1 : (size_t)(*from == 'A');
    if (strncmp(from, to, stem) == 0 && !strchr(to + stem, '.')) {
        const long first = strtol(from + stem, NULL, 10), last = strtol(to + stem, NULL, 10);
        if (last - first <= LONGEST_RANGE) {
            for (long i = first + 1;
                 i < last && parser->document->reference_count <= (size_t)MOST_REFERENCES * 4; i++)
                add(parser, references, part,
                    arena_format(parser->arena, "%.*s%ld", (int)stem, from, i));
            return;
        }
    }
    char *holder = arena_text(parser->arena, from);
    for (char *cut = strrchr(holder, '.'); cut && !paragraph_covers(holder, to);
         cut = strrchr(holder, '.'))
        *cut = '\0';
    add(parser, references, part, holder);
}

/* "1.8 of Appendix 1" names its appendix last. */
static bool read_trailing_appendix(struct parser *parser, const char **text,
                                   struct references *references, size_t from)
{
    const char *at = *text, *number = NULL;
    if (!scan_skip(&at, "of|in") || !scan_skip(&at, APPENDIX) ||
        !(number = read_number(parser->arena, &at)))
        return false;
    const char *appendix = arena_format(parser->arena, "A%s", number);
    for (size_t i = from; i < references->count; i++) {
        const char *inside = reference_in(parser->arena, appendix, references->items[i].paragraph);
        references->items[i].paragraph = inside ? inside : appendix;
    }
    *text = at;
    return true;
}

struct list {
    const char *appendix; /* that the numbers stand in */
    bool of_appendices;   /* the numbers are those of appendices */
    size_t group;         /* the first reference since the last noun */
};

static bool read_numbers(struct parser *parser, const char **text, const char *part,
                         struct list *list, struct references *references)
{
    struct arena *arena = parser->arena;
    const char *number = read_number(arena, text);
    if (!number)
        return false;
    const char *rest = *text;
    const char *last =
        scan_skip(&rest, DASHES) || scan_skip(&rest, "-") ? read_number(arena, &rest) : NULL;
    if (list->of_appendices) {
        number = arena_format(arena, "A%s", number);
        last = last ? arena_format(arena, "A%s", last) : NULL;
        const char *next = *text + strspn(*text, ",:. ");
        if (!last && scan_skip(&next, NOUNS) && at_digit(next)) {
            list->appendix = number;
            *text += strspn(*text, ",:. ");
            return true;
        }
    }
    number = reference_in(arena, list->appendix, number);
    last = reference_in(arena, list->appendix, last);
    add(parser, references, part, number);
    if (number && last) {
        add_between(parser, references, part, number, last);
        add(parser, references, part, last);
        *text = rest;
    }
    if (read_trailing_appendix(parser, text, references, list->group))
        list->group = references->count;
    return true;
}

void references_read(struct parser *parser, const char **text, const char **part,
                     struct references *references)
{
    struct list list = {.group = references->count};
    for (const char *at = *text;;) {
        const char *rest = at, *numeral = NULL;
        if (scan_skip(&rest, "part") && (numeral = scan_roman(parser->arena, &rest))) {
            *part = numeral;
            list = (struct list){.group = references->count};
            rest += strspn(rest, " ");
            const char *closing = *rest == '"' ? strchr(rest + 1, '"') : NULL;
            rest = closing ? closing + 1 : rest;
            *text = at = rest + strspn(rest, ":, ");
        } else if (scan_skip(&at, NOUNS)) {
            list.of_appendices = false;
            list.group = references->count;
        } else if (scan_skip(&at, APPENDIX)) {
            list = (struct list){.of_appendices = true, .group = references->count};
        } else if (read_numbers(parser, &at, *part, &list, references)) {
            *text = at;
        } else if (!scan_skip(&at, ",|;|and|new|existing|и ")) {
            return;
        }
    }
}

struct references references_find(struct parser *parser, const char *text)
{
    struct references references = {0};
    const char *part = NULL;
    for (bool quoted = false; *text;) {
        const char *start = text, *probe = text;
        const char *number = quoted ? NULL : scan_paragraph(parser->arena, &probe);
        if (!quoted && (references_start(text) || (number && strchr(number, '.'))))
            references_read(parser, &text, &part, &references);
        if (text > start)
            continue;
        quoted ^= *text == '"';
        const size_t word = strcspn(text, " \"(");
        text += word ? word : 1;
    }
    return references;
}
