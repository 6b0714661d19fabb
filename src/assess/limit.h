/* The limiting KG of each condition: the highest at which she meets every criterion. */
#ifndef KEELMARK_ASSESS_LIMIT_H
#define KEELMARK_ASSESS_LIMIT_H

#include "assess/assess.h"

enum limit_status {
    LIMIT_FOUND,
    LIMIT_PARTIAL,   /* only by the criteria that could be assessed */
    LIMIT_NONE,      /* no KG complies */
    LIMIT_UNLIMITED, /* no criterion that could be assessed limits it */
    LIMIT_UNKNOWN,   /* KG or GM is not given */
};

extern const char *const LIMIT_STATUS_NAMES[];

struct limit {
    enum limit_status status;
    double kg, margin; /* the margin is over her own KG; both NAN where no KG was found */
    /* What fails just above the limit, or where there is none, what fails last. Or NULL. */
    const struct finding *governing;
    bool fails_below; /* she fails at her own KG, though it is under the limit */
};

/* By condition. The assessment must have its findings. */
struct limit *limits_find(const struct assessment *assessment, const struct evaluation *ship);

#endif
