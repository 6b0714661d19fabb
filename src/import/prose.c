/* The sentences of a letter's cover. One that is not a known formula may say whom the letter
 * reaches, so it leaves the letter undetermined. */
#include "import/parse.h"

#include "base/text.h"

#include <string.h>

#define SMALL_WORDS "the|of|to|in|and|for|this|a|as|,|.|;|:|*|-|—|'"

enum { MOST_CANCELLED = 100, LONGEST_SENTENCE = 2000 };

static const char NOTICE[] =
    SMALL_WORDS "|bring|content|contents|circular letter|notice|rs|surveyors|interested|"
                "organizations|organisations|persons|area|branch offices|activity|as well as";
static const char AMENDED[] = SMALL_WORDS
    "|shall be|are|have been|has been|is|amended|specified|appendices|appendix|considering|"
    "experience|application of the rules|connection with|based on|taking into account|"
    "results|research|technical supervision|resolution|resolutions|circular|(|)";
static const char DEFINITION[] = SMALL_WORDS "|refer|definition|is|given";
static const char CANCELLATION[] =
    "with the entry into force of|upon entry into force of|upon the entry into force of|"
    "from the date of entry into force of|circular letters|circular letter|nos.|no.|cancels|cancel|"
    "cancelled|canceled|revoked|invalid|null and void|is|are|hereby|shall be|shall|becomes|become|"
    "consider|considered|this|the|and|,|.|;|:|/|-";

/* A title, a quotation, a year or a paragraph's number; never a date. */
static bool skip_name(const char **text)
{
    const char *date = *text, *closing = **text == '"' ? strchr(*text + 1, '"') : NULL;
    if (scan_date(&date) || !(closing || scan_starts_capital(*text) || strspn(*text, DIGITS)))
        return false;
    *text = closing ? closing + 1 : *text + strcspn(*text, " ");
    *text += strspn(*text, " ");
    return true;
}

static bool has_only(const char *text, const char *words, bool names)
{
    for (bool first = true; *text; first = false)
        if (!scan_skip(&text, words) &&
            !(names && !(first && !scan_starts(text, "rules|part ")) && skip_name(&text)))
            return false;
    return true;
}

static bool is_formula(const char *text)
{
    return has_only(text, NOTICE, false) ||
           (!scan_is_capitals(text) &&
            ((scan_find(text, "amended") && has_only(text, AMENDED, true)) ||
             (scan_find(text, "definition") && has_only(text, DEFINITION, true))));
}

bool prose_only_cancels(struct arena *arena, const char *text)
{
    while (*text) {
        if (scan_serial(arena, &text)) {
            text += strspn(text, " ");
            const char *dated = text;
            if (scan_skip(&dated, "dated|of") && scan_date(&dated))
                text = dated + strspn(dated, " ");
        } else if (!scan_skip(&text, CANCELLATION) && !scan_skip(&text, "dated")) {
            return false;
        }
    }
    return true;
}

void prose_add_letters(struct parser *parser, struct strings *numbers, const char *text)
{
    for (const char *number;
         numbers->count < MOST_CANCELLED && (number = scan_next_serial(parser->arena, &text));)
        if (!text_equal(number, parser->document->number))
            strings_add_once(parser->arena, numbers, number);
}

void prose_doubt(struct parser *parser, const char *text)
{
    enum { MOST_TOLD = 20 };
    struct published *letter = parser->document;
    if (letter->unread++ < MOST_TOLD)
        REMARK(parser->arena, &letter->remarks, "import.cover_unread",
               arena_format(parser->arena, "%.300s", text));
}

static void read_sentence(struct parser *parser, const char *text, struct buffer *clause)
{
    struct published *letter = parser->document;
    while (scan_skip(
        &text,
        "text of cl|it is necessary to do the following|we hereby inform that|we hereby inform you that|:"))
        continue;
    const bool short_enough = strlen(text) <= LONGEST_SENTENCE;
    const char *letters = scan_find(text, "letter|letters|cl"), *probe = letters;
    if (scan_starts(text, "apply")) {
        buffer_join(clause, " ", text);
    } else if (short_enough && scan_next_serial(parser->arena, &probe)) {
        const bool whole =
            scan_find(text, "cancel|cancels|cancelled|canceled|revoked|invalid|void") &&
            prose_only_cancels(parser->arena, text);
        prose_add_letters(parser, whole ? &letter->cancels : &letter->may_cancel, letters);
        if (!whole)
            prose_doubt(parser, text);
    } else if (!short_enough || !is_formula(text)) {
        prose_doubt(parser, text);
    }
}

static void read_block(struct parser *parser, struct buffer *block, struct buffer *clause)
{
    for (const char *text = buffer_string(block); *text;) {
        const char *end = strstr(text, ". ");
        while (end &&
               (!scan_starts_capital(end + 2) || (end - text >= 2 && scan_starts(end - 2, "no."))))
            end = strstr(end + 2, ". ");
        const size_t length = end ? (size_t)(end - text) + 1 : strlen(text);
        read_sentence(parser, arena_span(parser->arena, text, length), clause);
        text += length + (end != NULL);
    }
    buffer_clear(block);
}

/* The length of the number that starts an item, or 0. */
static size_t item_mark(const char *text)
{
    const size_t digits = strspn(text, DIGITS);
    if (!digits || digits > 2)
        return 0;
    if (text_starts(text + digits, ". ") || text_starts(text + digits, ") "))
        return digits + 2;
    return text[digits] == ' ' && scan_starts(text + digits + 1, "apply|bring") ? digits + 1 : 0;
}

void prose_read(struct parser *parser, const struct lines *lines)
{
    struct buffer clause = {0}, block = {0};
    bool inside = false;
    for (size_t i = 0; i < lines->count; i++) {
        const char *text = lines->items[i].text;
        const size_t mark = item_mark(text);
        const bool
            begins =
                mark || scan_starts(text, "text of cl|we hereby|it is necessary to do|*|note") ||
                (!inside && scan_starts(text, "apply the")),
            ends = scan_starts(
                text,
                "list of the amended|list of amended|person in charge|\"thesis\"|director general|appendix 1 to");
        if (begins || ends) {
            read_block(parser, &block, &clause);
            inside = begins;
        }
        if (inside)
            buffer_join(&block, " ", text + mark);
    }
    read_block(parser, &block, &clause);
    buffer_release(&block);
    parser->document->clause = clause.size ? buffer_finish(&clause, parser->arena) : NULL;
}
