/* A ship's dates, and what an applicability clause makes of them. */
#ifndef KEELMARK_RULES_CLAUSE_H
#define KEELMARK_RULES_CLAUSE_H

#include "rules/basis.h"

/* What was last put into words: a long history says the same of many letters. */
struct said {
    date_t day;
    struct ship_date date;
    const char *day_text, *date_text, *incorporated;
};

struct calendar {
    struct said *said;
    const struct submission *submission;
    const struct words *words;
    struct arena *arena;
    struct ship_date contract; /* of the conversion, the amendment, a late option or the series */
    const char *note;          /* on what an option did to it, or NULL */
};

struct calendar calendar_make(const struct evaluation *ship, const struct publication *publication);
struct ship_date calendar_date(const struct calendar *calendar, const char *name);
/* Such as "the contract date, 15 May 2022". */
const char *calendar_say(const struct calendar *calendar, struct ship_date date);

/* The clause in a sentence, for no ship in particular. */
const char *clause_say(const struct words *words, struct arena *arena, const struct clause *clause);

/* Applies, is not applicable or is undetermined. */
struct decision clause_decide(const struct calendar *calendar, const struct clause *clause);

#endif
