#include "history/enquiry.h"

#include "base/text.h"

bool enquiry_passages(const struct enquiry *enquiry, const struct publication *publication,
                      struct passages *passages)
{
    struct passages all;
    if (!passages_load(&all, enquiry->reporter.arena, enquiry->store, publication->id,
                       enquiry->problems))
        return false;
    *passages =
        passages_preferring(enquiry->reporter.arena, &all, enquiry->reporter.words->language);
    return true;
}

void enquiry_put_standing(json_t *json, const struct standing *standing)
{
    const struct basis *basis = &standing->basis;
    put(json, "date", json_date(standing->date));
    put_text(json, "edition", basis->edition ? basis->edition->name : NULL);
    put_flag(json, "guide", basis->missing);
    put_text(json, "reason", basis->reason);
    put(json, "doubts", json_texts(&basis->doubts));
}

const char *enquiry_limit(const struct enquiry *enquiry, const struct criterion *criterion)
{
    const struct words *words = enquiry->reporter.words;
    struct arena *arena = enquiry->reporter.arena;
    const char *limit = criterion->required;
    if (criterion->comparison == COMPARISON_NONE)
        limit =
            SAY(words, arena, criterion->role ? "limit.role" : "limit.surveyor", criterion->role);
    else if (criterion->comparison != COMPARISON_HOLDS)
        limit = arena_format(arena, "%s %s %s%s%s", criterion->actual,
                             words_name(words, "sign", COMPARISON_NAMES[criterion->comparison]),
                             limit, criterion->unit ? " " : "",
                             criterion->unit ? words_name(words, "unit", criterion->unit) : "");
    return criterion->applies ? SAY(words, arena, "limit.where", limit, criterion->applies) : limit;
}

bool enquiry_date(const char *text, date_t *date, struct problems *problems)
{
    *date = date_parse(text);
    return *date || fail(problems, NOWHERE, "write a day of the calendar as year-month-day",
                         "'%s' is not a date", text_excerpt(&problems->arena, text));
}
