/* A letter's applicability clause. Every word must be a known one: a single "except" or "tankers"
 * would change whom the letter reaches. */
#include "import/parse.h"

#include "base/text.h"

#include <string.h>

static const char CONTRACT[] = "contract_date";

static const struct {
    const char *phrase, *date;
    bool newbuilding_only;
} EVENTS[] = {
    {"contracted for construction or conversion|contracted for construction and conversion|"
     "contracted for construction (conversion)|contract for construction or conversion",
     CONTRACT, false},
    {"contracted for construction|contract for construction", CONTRACT, true},
    {"keels|keel", "keel_date", false},
    {"requested for review|request for review|submitted for review", "review_date", false},
    {"delivery|delivered", "delivery_date", false},
};

static const char FILLERS[] =
    "apply|provisions|this|the|of|circular letter|during|review and approval|review|approval|"
    "technical documentation|on|to|for|ships|ship|vessels|which|whose|is|are|laid|signed|placed|"
    "or which are at a similar stage of construction|or which is at a similar stage of construction|"
    "with";
static const char ABSENCE[] = "in the absence of a contract|in the absence of the contract|"
                              "in the absence of contract|in the absence of a building contract";

struct reading_of_clause {
    struct clause clause;
    struct term term; /* the one that is being read */
    bool no_contract; /* the terms from here on are for a ship without one */
    bool linked;      /* what came since the last term makes the next an alternative to it */
};

static bool skip_title_word(struct arena *arena, const char **text, const char *title)
{
    enum { LONGEST_WORD = 30 };
    const size_t length = strcspn(*text, " ,;.*");
    if (!length || length > LONGEST_WORD)
        return false;
    const char *word = arena_span(arena, *text, length);
    /* The ships are what the title ends with. */
    const char *ships = NULL;
    for (const char *of = scan_find(title, "of"); of; of = scan_find(of + 2, "of"))
        ships = of;
    return !strchr(word, '|') && scan_find(ships, word) && scan_skip(text, word);
}

static bool read_event(struct arena *arena, const char **text, struct reading_of_clause *reading)
{
    for (size_t i = 0; !reading->term.date && reading->linked && i < COUNT_OF(EVENTS); i++) {
        if (!scan_skip(text, EVENTS[i].phrase))
            continue;
        reading->term.date = EVENTS[i].date;
        if (EVENTS[i].newbuilding_only)
            *PUSH(arena, &reading->term.without) = "conversion_date";
        if (reading->no_contract)
            *PUSH(arena, &reading->term.without) = CONTRACT;
        return true;
    }
    return false;
}

static bool read_date(struct arena *arena, const char **text, struct reading_of_clause *reading)
{
    const char *at = *text;
    const bool inclusive = scan_skip(&at, "on or after|on and after|starting from|from");
    const date_t date = inclusive || scan_skip(&at, "after") ? scan_date(&at) : NO_DATE;
    if (!date || !reading->term.date)
        return false;
    reading->term.from = inclusive ? date : date_next_day(date);
    *PUSH(arena, &reading->clause) = reading->term;
    *reading =
        (struct reading_of_clause){.clause = reading->clause, .no_contract = reading->no_contract};
    *text = at + strspn(at, " ");
    return true;
}

static bool read_link(const char **text, struct reading_of_clause *reading)
{
    if (reading->term.date)
        return false;
    const char *at = *text;
    scan_skip(&at, "and|or");
    if (scan_skip(&at, ABSENCE))
        reading->no_contract = true;
    else if (scan_skip(text, "as well as|and also|and on|and during|or"))
        reading->no_contract = false;
    else
        return false;
    *text = reading->no_contract ? at : *text;
    reading->linked = true;
    return true;
}

struct clause published_clause(struct arena *arena, const char *text, const char *title)
{
    enum { LONGEST_CLAUSE = 4000 };
    struct reading_of_clause reading = {.linked = true};
    if (!text || strlen(text) > LONGEST_CLAUSE)
        return (struct clause){0};
    /* A word after the last date would qualify it. */
    bool closed = false;
    while (*text) {
        if (read_date(arena, &text, &reading)) {
            closed = true;
        } else if (!scan_skip(&text, ".|*|,|;|—|–|―|-")) {
            closed = false;
            if (!read_link(&text, &reading) && !read_event(arena, &text, &reading) &&
                !scan_skip(&text, FILLERS) && !skip_title_word(arena, &text, title))
                return (struct clause){0};
        }
    }
    return closed ? reading.clause : (struct clause){0};
}
