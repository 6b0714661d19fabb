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
    const char *const fields[] = {valid, extended};
    for (size_t i = 0; own && *own && i < COUNT_OF(fields); i++) {
        const char *rest = fields[i] ? fields[i] : "";
        scan_date(&rest);
        if (*scan_folded(arena, rest) && !text_equal(scan_folded(arena, rest), "-"))
            prose_doubt(parser, fields[i]);
    }
}

/* The form has "Cancels / amends / adds", and what does not hold is struck through. Plain text
 * loses the strokes, so only the letter's own words can settle it then. Any doubt in those wins. */
static void read_cancels(struct parser *parser, const char *text)
{
    struct arena *arena = parser->arena;
    struct published *letter = parser->document;
    const char *field = scan_between(
        arena,
        scan_between(arena, text, "circular letter", "text of cl|we hereby|it is necessary to do"),
        "cancels", "number of pages|appendices|director general");
    struct strings named = {0}, certain = {0};
    prose_add_letters(parser, &named, field);
    for (size_t i = 0; i < named.count; i++)
        if (strings_index(&letter->cancels, named.items[i]) < 0)
            strings_add_once(
                arena, prose_only_cancels(arena, field) ? &letter->cancels : &letter->may_cancel,
                named.items[i]);
    for (size_t i = 0; i < letter->cancels.count; i++)
        if (strings_index(&letter->may_cancel, letter->cancels.items[i]) < 0)
            *PUSH(arena, &certain) = letter->cancels.items[i];
    letter->cancels = certain;
    for (size_t i = 0; i < letter->may_cancel.count; i++)
        REMARK(arena, &letter->remarks, "import.may_cancel", letter->may_cancel.items[i]);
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
    prose_read(parser, lines);
    read_cancels(parser, text);
    /* What was not understood may have extended it. */
    if (letter->unread)
        letter->valid_till = NO_DATE;
    read_list(parser, text);
}
