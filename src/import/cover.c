/* The first page of a circular letter. */
#include "import/parse.h"

#include "base/text.h"

#include <string.h>

#define IN_FORCE "entry-into-force date|entry into force date|implementation"
#define VALID "valid till|valid until"
#define EXTENDED "validity period extended till|validity period extended until"
#define LIST "list of the amended|list of amended"
/* What may follow a field of the cover. */
#define LABELS \
    "item(s) of supervision|item of supervision|cancels|amends /|number of pages|appendices:|appendix(-ces)|" \
    "director general|text of cl|it is necessary to do|" LIST "|person in charge"

enum { MOST_CANCELLED = 100 };

static void read_number(struct parser *parser, const char *text)
{
    const char *at = scan_between(parser->arena, text, "circular letter", "re:|" LABELS);
    parser->document->number = scan_next_serial(parser->arena, &at);
    parser->document->date = scan_first_date(at);
}

/* The three labels may stand in one row, with their dates in the row below. */
static void read_dates(struct parser *parser, const char *text)
{
    struct arena *arena = parser->arena;
    struct published *letter = parser->document;
    const char *own = scan_between(arena, text, IN_FORCE, VALID "|" EXTENDED "|" LABELS),
               *valid = scan_between(arena, text, VALID, EXTENDED "|" LABELS),
               *extended = scan_between(arena, text, EXTENDED, LABELS);
    date_t dates[] = {scan_first_date(own), scan_first_date(valid), scan_first_date(extended)};
    if (own && !*own && valid) {
        const char *row = *valid || !extended ? valid : extended;
        for (size_t i = 0; i < COUNT_OF(dates); i++) {
            row += strspn(row, " ");
            dates[i] = scan_date(&row);
            row += dates[i] ? 0 : strcspn(row, " ");
        }
    }
    letter->in_force = dates[0];
    letter->valid_till = dates[2] > dates[1] ? dates[2] : dates[1];
    if (!letter->valid_till && valid && strpbrk(valid, DIGITS) && own && *own)
        REMARK(arena, &letter->remarks, "import.validity_unread", text_excerpt(arena, valid));
}

static void add_numbers(struct parser *parser, struct strings *numbers, const char *text)
{
    struct published *letter = parser->document;
    for (const char *number;
         numbers->count < MOST_CANCELLED && (number = scan_next_serial(parser->arena, &text));)
        if (!text_equal(number, letter->number) && strings_index(&letter->cancels, number) < 0)
            strings_add_once(parser->arena, numbers, number);
}

/* The form has "Cancels / amends / adds", and what does not hold is struck through. Plain text
 * loses the strokes, so only the letter's own words can settle it then. */
static void read_cancels(struct parser *parser, const char *text)
{
    struct arena *arena = parser->arena;
    struct published *letter = parser->document;
    const char *message = scan_between(arena, text, "text of cl", LIST "|person in charge");
    while (message && *message) {
        const char *end = strstr(message, ". ");
        while (end && (!scan_starts_capital(end + 2) ||
                       (end - message > 2 && scan_starts(end - 2, "no."))))
            end = strstr(end + 2, ". ");
        const char *sentence =
            arena_span(arena, message, end ? (size_t)(end - message) : strlen(message));
        if (scan_find(
                sentence,
                "cancel|cancels|cancelled|canceled|invalid|null and void|revoked|superseded|supersedes"))
            add_numbers(parser,
                        scan_find(sentence, "not|partly|partially|except") ? &letter->may_cancel
                                                                           : &letter->cancels,
                        scan_find(sentence, "letter|letters"));
        message = end ? end + 2 : NULL;
    }
    const char *field = scan_between(arena, text, "cancels",
                                     "number of pages|appendices|director general|text of cl");
    add_numbers(parser, scan_find(field, "amends|adds") ? &letter->may_cancel : &letter->cancels,
                field);
    for (size_t i = 0; i < letter->may_cancel.count; i++)
        REMARK(arena, &letter->remarks, "import.may_cancel", letter->may_cancel.items[i]);
}

/* Every order that speaks of applying the letter is part of its clause, so that an exception in a
 * further item is not missed. */
static void read_clause(struct parser *parser, const struct lines *lines)
{
    struct buffer clause = {0}, item = {0};
    bool inside = false;
    for (size_t i = 0; i <= lines->count; i++) {
        const char *text = i < lines->count ? lines->items[i].text : NULL;
        const size_t digits = text ? strspn(text, DIGITS) : 0;
        const bool numbered =
                       digits && digits < 3 &&
                       (text_starts(text + digits, ". ") || text_starts(text + digits, ") ") ||
                        (text[digits] == ' ' && scan_starts(text + digits + 1, "apply|bring"))),
                   ends = !text || scan_starts(text, "*|" LIST "|person in charge"),
                   begins = text && !item.size && scan_starts(text, "apply the");
        if (numbered || ends) {
            if (scan_find(buffer_string(&item), "apply|applies|applied|applicable|application"))
                buffer_join(&clause, " ", buffer_string(&item));
            buffer_clear(&item);
        }
        inside = !ends && (inside || begins || numbered);
        if (inside)
            buffer_join(&item, " ", numbered ? text + digits + 1 + (text[digits] != ' ') : text);
    }
    buffer_release(&item);
    parser->document->clause = clause.size ? buffer_finish(&clause, parser->arena) : NULL;
}

static void read_list(struct parser *parser, const char *text)
{
    enum { MOST_SLIPS = 20 };
    struct published *letter = parser->document;
    const char *list = scan_between(parser->arena, text, LIST, "person in charge|\"thesis\""),
               *part = NULL;
    list = list ? strchr(list, ':') : NULL;
    for (size_t slips = 0; list && slips < MOST_SLIPS;) {
        list += strspn(list, ":,; ");
        references_read(parser, &list, &part, &letter->listed);
        while (scan_skip(&list, ",|;|. |and|paras|para|chapters|chapter"))
            continue;
        const size_t length = strcspn(list, ",; ");
        if (!*list)
            return;
        const char *word = arena_span(parser->arena, list, length);
        if (strpbrk(word, DIGITS)) {
            REMARK(parser->arena, &letter->remarks, "import.list_unread",
                   text_excerpt(parser->arena, word));
        }
        slips += strpbrk(word, DIGITS) || !letter->listed.count;
        list += length;
    }
}

void cover_read(struct parser *parser, const struct lines *lines)
{
    struct arena *arena = parser->arena;
    struct published *letter = parser->document;
    const char *text = lines_join(arena, lines);
    read_number(parser, text);
    letter->subject = scan_between(arena, text, "re:", IN_FORCE "|" LABELS);
    letter->year = scan_first_year(arena, scan_between(arena, letter->subject, "rules",
                                                       "nd no|considering|in connection|based on"));
    letter->edition_number = scan_edition_number(arena, letter->subject);
    letter->part = scan_first_part(
        arena, scan_between(arena, text, "text of amendments", "director general|text of cl"));
    if (!letter->part)
        letter->part = scan_first_part(arena, letter->subject);
    read_dates(parser, text);
    read_cancels(parser, text);
    read_clause(parser, lines);
    read_list(parser, text);
}
