/* Tries what is not known both ways, and withholds any status that depends on it. */
#ifndef KEELMARK_ASSESS_DOUBT_H
#define KEELMARK_ASSESS_DOUBT_H

#include "assess/loading.h"
#include "assess/trial.h"

/* The first takes every undetermined letter as applying. The others are every other way. */
struct standards {
    LIST_OF(struct standard);
    const char *undetermined; /* the letters in question, or NULL */
    bool too_many;            /* to try every way, so only "none applies" is among the others */
    bool *concerns; /* by rule of the first: false for another kind of ship's; set by doubt_ship */
};

struct standards standards_make(const struct evaluation *ship, const struct library *library,
                                const struct rulebook *rulebook, const struct basis *basis);

/* The findings for the whole ship. */
struct findings doubt_ship(struct standards *standards, const struct evaluation *ship);
/* The findings for a condition. With NULL, those for a submission that has no condition. */
struct findings doubt_condition(const struct standards *standards, const struct evaluation *ship,
                                const struct loading *loading);
/* The same statuses, with no reasons or working. */
struct findings doubt_statuses(const struct standards *standards, const struct evaluation *ship,
                               const struct loading *loading);

#endif
