/* Makes one finding of the criteria that share an id, with their relaxations and overrides. */
#ifndef KEELMARK_ASSESS_HEARING_H
#define KEELMARK_ASSESS_HEARING_H

#include "assess/trial.h"

struct entry {
    const struct rule *rule;
    const struct criterion *criterion;
    int id; /* among the docket's ids: its own, or for a companion its lead's; or -1 */
};

/* The criteria that may apply, in the publication's order. It serves every trial of the same
 * condition, whatever values are being tried. */
struct docket {
    LIST_OF(struct entry);
    struct strings ids; /* of the plain criteria */
};

struct docket docket_make(struct trial *trial, struct arena *arena, bool per_ship);

struct hearing {
    struct trial *trial;
    const struct docket *docket;
    struct finding **judged; /* by entry; each is judged only once it is needed */
    struct findings findings;
};

struct hearing hearing_begin(struct trial *trial, const struct docket *docket);
/* Adds the finding for one of the docket's ids, and those of any companions. Gives the worst of
 * them, which holds until the next call. */
const struct finding *hearing_decide(struct hearing *hearing, size_t id);

#endif
