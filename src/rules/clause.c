#include "rules/clause.h"

#include "base/text.h"

static const char CONTRACT[] = "contract_date";
/* The events of building a ship, in the order that they must come in. */
static const char *const MILESTONES[] = {CONTRACT, "keel_date", "delivery_date"};

static struct ship_date given(const struct calendar *calendar, const char *name)
{
    return (struct ship_date){submission_date(calendar->submission, name), name};
}

static const char *day(const struct calendar *calendar, date_t date)
{
    struct said *said = calendar->said;
    if (said->day != date || !said->day_text)
        said->day_text = words_date(calendar->words, calendar->arena, date);
    said->day = date;
    return said->day_text;
}

struct calendar calendar_make(const struct evaluation *ship, const struct publication *publication)
{
    struct calendar calendar = {NEW(ship->arena, struct said),
                                ship->submission,
                                ship->words,
                                ship->arena,
                                {NO_DATE, CONTRACT},
                                NULL};
    const struct ship_date conversion = given(&calendar, "conversion_date"),
                           amended = given(&calendar, "contract_amendment_date");
    const struct ship_date option = given(&calendar, "option_date"),
                           series = given(&calendar, CONTRACT);
    calendar.contract = series;
    if (option.date && series.date) {
        const bool late = option.date > date_add_months(series.date, publication->option_months);
        calendar.contract = late ? option : series;
        calendar.note =
            SAY(ship->words, ship->arena, late ? "basis.option_late" : "basis.option_in_series",
                day(&calendar, option.date),
                arena_format(ship->arena, "%d", publication->option_months),
                day(&calendar, series.date));
    }
    /* Of several contracts, the latest governs. */
    const struct ship_date later = amended.date > conversion.date ? amended : conversion;
    if (later.date && later.date >= calendar.contract.date) {
        calendar.contract = later;
        calendar.note = NULL;
    }
    return calendar;
}

struct ship_date calendar_date(const struct calendar *calendar, const char *name)
{
    return text_equal(name, CONTRACT) ? calendar->contract : given(calendar, name);
}

const char *calendar_say(const struct calendar *calendar, struct ship_date date)
{
    struct said *said = calendar->said;
    if (said->date.date != date.date || !text_equal(said->date.kind, date.kind))
        said->date_text =
            SAY(calendar->words, calendar->arena, "basis.dated",
                words_name(calendar->words, "date", date.kind), day(calendar, date.date));
    said->date = date;
    return said->date_text;
}

/* Settles a term whose own date is missing by the milestones on either side of it. */
static struct decision imply(const struct calendar *calendar, const struct term *term)
{
    const struct words *words = calendar->words;
    const char *name = words_name(words, "date", term->date), *from = day(calendar, term->from);
    const int place = text_index(term->date, MILESTONES, COUNT_OF(MILESTONES));
    for (int i = 0; place >= 0 && i < (int)COUNT_OF(MILESTONES); i++) {
        const struct ship_date other = calendar_date(calendar, MILESTONES[i]);
        if (other.date &&
            (i < place ? other.date >= term->from
                       : other.date < (term->maybe_from ? term->maybe_from : term->from)))
            return (struct decision){
                .status = i < place ? LETTER_APPLIES : LETTER_NOT_APPLICABLE,
                .reason = SAY(words, calendar->arena,
                              i < place ? "clause.implied_after" : "clause.implied_before", name,
                              calendar_say(calendar, other), from),
                .decided = other};
    }
    return (struct decision){
        .status = LETTER_UNDETERMINED,
        .reason =
            SAY(words, calendar->arena,
                text_equal(term->date, CONTRACT) ? "clause.silent" : "clause.lacking", name, from)};
}

static bool has_any(const struct calendar *calendar, const struct strings *names)
{
    for (size_t i = 0; i < names->count; i++)
        if (calendar_date(calendar, names->items[i]).date)
            return true;
    return false;
}

static bool provides_for_absence(const struct clause *clause, const char *name)
{
    for (size_t i = 0; i < clause->count; i++)
        if (strings_index(&clause->items[i].without, name) >= 0)
            return true;
    return false;
}

struct decision clause_decide(const struct calendar *calendar, const struct clause *clause)
{
    struct decision whole = {.status = LETTER_NOT_APPLICABLE};
    for (size_t i = 0; i < clause->count; i++) {
        const struct term *term = &clause->items[i];
        const struct ship_date date = calendar_date(calendar, term->date);
        if (has_any(calendar, &term->without) ||
            (!date.date && provides_for_absence(clause, term->date)))
            continue;
        const bool after = date.date >= term->from;
        struct decision part =
            !date.date ? imply(calendar, term)
                       : (struct decision){.status = after ? LETTER_APPLIES : LETTER_NOT_APPLICABLE,
                                           .reason = SAY(calendar->words, calendar->arena,
                                                         after ? "clause.after" : "clause.before",
                                                         calendar_say(calendar, date),
                                                         day(calendar, term->from)),
                                           .decided = date};
        if (date.date && !after && term->maybe_from && date.date >= term->maybe_from) {
            part.status = LETTER_UNDETERMINED;
            part.reason = SAY(calendar->words, calendar->arena, "clause.between",
                              calendar_say(calendar, date), day(calendar, term->maybe_from),
                              day(calendar, term->from));
        }
        if (part.status == LETTER_APPLIES)
            return part;
        whole.status = part.status == LETTER_UNDETERMINED ? part.status : whole.status;
        whole.decided = whole.reason ? whole.decided : part.decided;
        whole.reason = whole.reason
                           ? arena_format(calendar->arena, "%s %s", whole.reason, part.reason)
                           : part.reason;
    }
    if (!whole.reason)
        return (struct decision){.status = LETTER_UNDETERMINED,
                                 .reason = SAY(calendar->words, calendar->arena, "clause.unknown")};
    return whole;
}

const char *clause_say(const struct words *words, struct arena *arena, const struct clause *clause)
{
    const char *whole = NULL;
    for (size_t i = 0; i < clause->count; i++) {
        const struct term *term = &clause->items[i];
        const char *text = SAY(words, arena, "clause.term", words_name(words, "date", term->date),
                               words_date(words, arena, term->from));
        if (term->maybe_from)
            text =
                SAY(words, arena, "clause.maybe", text, words_date(words, arena, term->maybe_from));
        for (size_t k = 0; k < term->without.count; k++)
            text = SAY(words, arena, "clause.without", text,
                       words_name(words, "date", term->without.items[k]));
        whole = whole ? SAY(words, arena, "clause.or", whole, text) : text;
    }
    return SAY(words, arena, whole ? "clause.whole" : "clause.none", whole);
}
