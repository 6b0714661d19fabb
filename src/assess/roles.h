/* The loading conditions that the rules prescribe. */
#ifndef KEELMARK_ASSESS_ROLES_H
#define KEELMARK_ASSESS_ROLES_H

#include "assess/trial.h"

/* A role as its word: `role` itself, unless it is a paragraph number. NULL for a number that
 * prescribes no condition. */
const char *role_word(const struct standard *standard, struct arena *arena, const char *role);

struct prescription {
    const struct rule *rule;
    const struct criterion *criterion;
    const char *paragraph;
    bool certain; /* rather than possibly prescribed, for want of an input */
};

struct prescriptions {
    LIST_OF(struct prescription);
};

struct prescriptions roles_prescribed(struct trial *ship);
/* Adds one finding on all of them, where any is prescribed. */
void roles_judge(struct trial *ship, struct findings *findings);

#endif
