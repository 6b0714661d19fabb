/* What one requirement comes to, for the ship or for one of her conditions. */
#ifndef KEELMARK_ASSESS_FINDING_H
#define KEELMARK_ASSESS_FINDING_H

#include "rules/force.h"

struct citation {
    const struct amendment *amendment;
    bool indirect; /* it amends a paragraph that the criterion relies on */
};

struct finding {
    const char *id, *title;
    const char *paragraph;             /* NULL where no paragraph is concerned */
    const struct basis *basis;         /* NULL where no rules were found */
    const struct rule *rule;           /* or NULL */
    const struct criterion *criterion; /* or NULL */
    const struct condition *condition; /* NULL for the whole ship */
    enum status status;
    struct result actual, required;
    double margin;          /* in the criterion's unit, and negative where it is not met; or NAN */
    int decimals;           /* enough that the figures do not seem to contradict the status */
    bool sensitive;         /* straight lines between the levers would give another status */
    const char *comparison; /* the figures in a sentence, or NULL */
    const char *reason;     /* whatever else there is to say, or NULL */
    const char *remedy;
    struct working working;
    struct {
        LIST_OF(struct citation);
    } citations;
    struct strings readings;
    struct strings borrowed; /* the documents of other editions whose wording it rests on */
    struct {
        LIST_OF(const struct rule *);
    } prescribing; /* only of the finding on the prescribed conditions: every paragraph that has one
                    */
};

struct findings {
    LIST_OF(struct finding);
};

/* NULL where there is none. */
struct finding *findings_find(const struct findings *findings, const char *id,
                              const struct condition *condition);
/* Worse by status, and then by margin. */
bool finding_is_worse(const struct finding *a, const struct finding *b);
/* A figure as it is printed, without its unit. NULL for an unknown one. */
const char *finding_figure(const struct words *words, struct arena *arena, struct result figure,
                           int decimals);
/* With its sign. NULL where it is not finite. */
const char *margin_figure(const struct words *words, struct arena *arena, double margin,
                          int decimals);
/* A figure followed by a unit, which may be NULL. */
const char *figure_with_unit(const struct words *words, struct arena *arena, const char *figure,
                             const char *unit);
void finding_add_reason(struct finding *finding, struct arena *arena, const char *sentence);

#endif
