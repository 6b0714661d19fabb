/* Questions about the history of the rules. Each answer is JSON, or NULL after an error. */
#ifndef KEELMARK_HISTORY_ENQUIRY_H
#define KEELMARK_HISTORY_ENQUIRY_H

#include "history/describe.h"
#include "history/wording.h"

struct enquiry {
    struct reporter reporter;
    struct assessor *assessor;
    const struct store *store; /* the user's, which has the wording */
    struct problems *problems;
};

/* What is on file: of every publication, or with `rules` each document of that one. */
json_t *history_overview(const struct enquiry *enquiry, const char *rules);
/* The life of the paragraph that has `number` on `date` or, with NO_DATE, last had it. */
json_t *history_life(const struct enquiry *enquiry, const char *rules, const char *number,
                     date_t date);
/* A paragraph as it stood for a contract of that date. */
json_t *history_show(const struct enquiry *enquiry, const char *rules, const char *number,
                     date_t date);
json_t *history_diff(const struct enquiry *enquiry, const char *rules, date_t from, date_t to);
/* `rules` may be NULL. */
json_t *history_search(const struct enquiry *enquiry, const struct strings *phrases,
                       const char *rules, size_t most);

/* For those above. */
/* The publication's imported text, in the enquiry's language where it is there. */
bool enquiry_passages(const struct enquiry *enquiry, const struct publication *publication,
                      struct passages *passages);
/* Adds "date", "edition", "reason" and "doubts". */
void enquiry_put_standing(json_t *json, const struct standing *standing);
/* Such as "≥ 0.055 m·rad, where role <> 'lightship'". */
const char *enquiry_limit(const struct enquiry *enquiry, const struct criterion *criterion);
/* Refuses what is not a date. */
bool enquiry_date(const char *text, date_t *date, struct problems *problems);

#endif
