/* What an item of a letter orders. Only a plain deletion or renumbering is taken as one, since each
 * can take a limit away from a ship. Anything else leaves its paragraph replaced. */
#include "import/parse.h"

#include "base/text.h"

#include <string.h>

#define INSERTED "introduced|added|inserted"
#define DELETED "deleted|excluded"
#define RENUMBERED "renumbered"
#define REPLACED "replaced|amended|supplemented|modified|reworded|read|reads"

static const char VERBS[] = INSERTED "|" DELETED "|" RENUMBERED "|" REPLACED "|transferred";
static const char AUXILIARIES[] = "is|are|shall be|shall|has been|have been";
static const char PORTIONS[] = "definitions|definition|footnotes|footnote|heading";

struct order {
    struct parser *parser;
    struct instructions instructions;
    struct references subject; /* named by a sentence of its own, such as "Para 1.2.1." */
};

/* The text with all that is in quotation marks blotted out, byte for byte. */
static char *unquoted(struct arena *arena, const char *text)
{
    char *copy = arena_text(arena, text);
    bool quoted = false;
    for (char *at = copy; *at; at++) {
        quoted ^= *at == '"';
        if (quoted && *at != '"')
            *at = '_';
    }
    return copy;
}

/* Where the auxiliary of the first verb stands, or NULL. */
static const char *find_verb(const char *text, const char **verb)
{
    for (const char *at = scan_find(text, AUXILIARIES); at; at = scan_find(*verb, AUXILIARIES)) {
        *verb = at;
        scan_skip(verb, AUXILIARIES);
        const char *rest = *verb;
        if (scan_skip(&rest, VERBS))
            return at;
    }
    return NULL;
}

bool sentence_has_verb(const char *text)
{
    const char *verb = NULL;
    return find_verb(text, &verb) != NULL;
}

static void add_all(struct order *order, const struct references *targets, enum action action,
                    const char *portion)
{
    for (size_t i = 0; i < targets->count; i++)
        *PUSH(order->parser->arena, &order->instructions) = (struct instruction){
            .action = action, .target = targets->items[i], .portion = portion, .understood = true};
}

/* The paragraphs, where the text is a list of them and no more. */
static struct references only_references(struct order *order, const char *text)
{
    struct references references = {0};
    const char *part = NULL;
    scan_skip(&text, "the|a");
    references_read(order->parser, &text, &part, &references);
    while (scan_skip(
        &text,
        "\"|_|.|,|:|;|and references thereto|and the references thereto|and references to them|"
        "and references to it|accordingly|respectively"))
        continue;
    return *text ? (struct references){0} : references;
}

static bool read_renumbering(struct order *order, const char *subject, const char *rest)
{
    scan_skip(&rest, "as|to|into|accordingly as");
    const struct references from = only_references(order, subject),
                            to = only_references(order, rest);
    if (!from.count || from.count != to.count ||
        scan_find(subject, "table|tables|formula|formulae|formulas|fig|figs|figure"))
        return false;
    add_all(order, &from, ACTION_RENUMBER, NULL);
    for (size_t i = 0; i < to.count; i++)
        order->instructions.items[order->instructions.count - to.count + i].to =
            to.items[i].paragraph;
    return true;
}

/* "Para 2.2.1 is supplemented by para 2.2.1.4" and "After 2.2.5, new para 2.2.6 is introduced". */
static struct references new_paragraphs(struct order *order, const char *text)
{
    struct references references = {0};
    const char *at = scan_find(text, "new"), *part = NULL;
    if (at && scan_skip(&at, "new") && references_start(at) &&
        !scan_starts(at, "table|formula|fig"))
        references_read(order->parser, &at, &part, &references);
    return references;
}

/* `plain` is `text` unquoted. */
static bool read_sentence(struct order *order, const char *text, const char *plain)
{
    struct arena *arena = order->parser->arena;
    const char *verb = NULL, *auxiliary = find_verb(plain, &verb);
    if (!auxiliary) {
        order->subject = only_references(order, plain);
        return order->subject.count > 0;
    }
    const char *subject = arena_span(arena, plain, (size_t)(auxiliary - plain)), *rest = verb;
    scan_skip(&rest, VERBS);
    if (scan_find(rest, RENUMBERED "|" DELETED "|transferred"))
        return false;
    if (scan_starts(verb, RENUMBERED))
        return read_renumbering(order, subject, rest);

    const struct references fresh = new_paragraphs(order, plain);
    if (fresh.count && scan_starts(verb, INSERTED "|supplemented")) {
        add_all(order, &fresh, ACTION_INSERT, NULL);
        return true;
    }
    const struct references whole = only_references(order, subject);
    const bool figure =
        scan_find(subject, "table|tables|formula|formulae|formulas|fig|figs|figure|figures");
    if (whole.count && !figure && scan_starts(verb, DELETED) && !rest[strspn(rest, ".;, ")]) {
        add_all(order, &whole, ACTION_DELETE, NULL);
        return true;
    }
    struct references targets = references_find(order->parser, subject);
    targets = targets.count && (whole.count || figure || !order->subject.count) ? targets
                                                                                : order->subject;
    const bool defined = scan_find(subject, PORTIONS) != NULL;
    const char *portion = whole.count && !figure && !scan_starts(verb, "supplemented|" INSERTED)
                              ? NULL
                              : text_trimmed(arena, text, (size_t)(auxiliary - plain));
    const enum action action = scan_starts(verb, "transferred")         ? ACTION_TRANSFER
                               : defined && scan_starts(verb, DELETED)  ? ACTION_DELETE
                               : defined && scan_starts(verb, INSERTED) ? ACTION_INSERT
                                                                        : ACTION_REPLACE;
    add_all(order, &targets, action, portion);
    for (size_t i = order->instructions.count - targets.count; i < order->instructions.count; i++)
        order->instructions.items[i].shallow = defined;
    if (action == ACTION_TRANSFER) {
        const struct references destinations = references_find(order->parser, rest);
        add_all(order, &destinations, ACTION_REPLACE, portion);
    }
    return targets.count > 0;
}

/* The length of the first sentence, or of the first of two that "and" joins. */
static size_t sentence_length(const char *plain)
{
    const char *verb = NULL, *at = plain;
    for (; *at; at++) {
        const char *next = at + 1;
        if (at[0] == ' ' && !verb && scan_skip(&next, VERBS))
            verb = at;
        next = at + 1 + strspn(at + 1, " ");
        const bool stop = (*at == '.' && scan_starts_capital(next)) || *at == ';';
        if (at[1] == ' ' && stop)
            return (size_t)(at - plain) + 1;
        if (verb && (*at == ',' || *at == ' ') && (scan_skip(&next, "and") || *at == ',')) {
            scan_skip(&next, "the");
            if (scan_starts(next, "existing") ||
                (references_start(next) && scan_starts(verb + 1, DELETED)))
                return (size_t)(at - plain) + 1;
        }
    }
    return (size_t)(at - plain);
}

struct instructions sentence_read(struct parser *parser, const char *text)
{
    enum { LONGEST_SENTENCE = 4000 };
    struct arena *arena = parser->arena;
    struct order order = {.parser = parser};
    bool understood = strlen(text) <= LONGEST_SENTENCE;
    const char *plain = unquoted(arena, text);
    for (size_t at = 0; understood && plain[at];) {
        const size_t length = sentence_length(plain + at);
        understood = read_sentence(&order, arena_span(arena, text + at, length),
                                   arena_span(arena, plain + at, length));
        const char *next = plain + at + length;
        next += strspn(next, " ");
        scan_skip(&next, "and");
        at = (size_t)(next - plain);
    }
    if (understood && order.instructions.count)
        return order.instructions;

    struct references named = references_find(parser, text);
    /* A renumbering that is not understood may move anything after the paragraphs that it names. */
    const bool moves = scan_find(plain, "renumbered|numbering") != NULL;
    for (size_t i = 0; moves && i < named.count; i++) {
        const char *number = named.items[i].paragraph, *dot = strrchr(number, '.');
        named.items[i].paragraph = dot ? arena_span(arena, number, (size_t)(dot - number)) : number;
    }
    if (!named.count)
        *PUSH(arena, &named) = (struct reference){0};
    order.instructions = (struct instructions){0};
    add_all(&order, &named, ACTION_REPLACE, NULL);
    for (size_t i = 0; i < order.instructions.count; i++)
        order.instructions.items[i].understood = false;
    return order.instructions;
}
