/* Holds the ship, or one condition, against the paragraphs in force. */
#ifndef KEELMARK_ASSESS_TRIAL_H
#define KEELMARK_ASSESS_TRIAL_H

#include "assess/finding.h"

/* The rules of one publication for one ship, with every undetermined letter taken one way. */
struct standard {
    const struct basis *basis;
    const enum reach *reaches;
    struct rules rules;
    const struct definition *definitions;
    const struct rule **defining; /* the rule of each definition */
    struct values *roles; /* by condition, and last the whole ship's: the role as its word */
};

struct standard standard_make(const struct evaluation *ship, const struct library *library,
                              const struct rulebook *rulebook, const struct basis *basis,
                              const enum reach *reaches);
/* Why a rule that is not usable is so. */
const char *rule_doubt(const struct words *words, struct arena *arena, const struct rule *rule);

struct trial {
    const struct standard *standard;
    struct evaluation evaluation;
    bool explained;     /* with reasons and working; without them it is quicker */
    struct gate *gates; /* by rule: whether it applies, once that was asked */
};

/* `like` gives the formulas, the arena, the words, the submission and any values to try. A role
 * that is a paragraph number is turned into its word. */
struct trial trial_begin(const struct standard *standard, const struct evaluation *like,
                         const struct condition *condition, const struct levers *levers,
                         bool explained);
/* Whether a paragraph applies, under its headings too. Adds to `working`, which may be NULL. */
enum truth trial_applies(struct trial *trial, const struct rule *rule, struct working *working);
/* A finding on `rule` with nothing judged yet. */
struct finding trial_finding(const struct trial *trial, const struct rule *rule,
                             const struct criterion *criterion);
/* Where a finding's working goes: nowhere, unless the trial is explained. */
struct working *trial_working(const struct trial *trial, struct finding *finding);
/* Says in the reason what the working lacked. */
void trial_explain_gaps(const struct trial *trial, struct finding *finding);

#endif
