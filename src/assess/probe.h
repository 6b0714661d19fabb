/* Tries one loading condition at other heights of her centre of gravity. */
#ifndef KEELMARK_ASSESS_PROBE_H
#define KEELMARK_ASSESS_PROBE_H

#include "assess/assess.h"

/* One id of one publication. */
struct hurdle {
    size_t basis, id;
};

struct probe {
    const struct assessment *assessment;
    const struct evaluation *ship;
    const struct loading *loading;
    double kg, gm;         /* her own */
    bool strict;           /* what is not assessed stands in her way, as a failure does */
    struct values own;     /* those of her values that move with KG */
    double *sines;         /* of each heel of her table */
    struct bench *benches; /* by basis */
};

/* False where KG or GM is not given. It lives in the ship's arena. */
bool probe_begin(struct probe *probe, const struct assessment *assessment,
                 const struct evaluation *ship, const struct loading *loading);
/* Whether a publication has any criterion for the condition. */
bool probe_concerns(const struct probe *probe, size_t basis);

struct outcome {
    bool blocked;
    struct hurdle hurdle; /* that blocks her */
    bool fixed;           /* it does so at every KG */
    double miss;          /* as a share of its limit, or NAN */
    bool open;            /* where she is not blocked: something is not assessed */
};

struct outcome probe_one(struct probe *probe, double kg, struct hurdle hurdle);
/* Stops at the first that blocks her. */
struct outcome probe_all(struct probe *probe, double kg);
/* The finding that decides a hurdle, without reasons or working, in the ship's arena. It is not
 * assessed where a longer table or an undetermined letter could change it. */
const struct finding *probe_finding(struct probe *probe, double kg, struct hurdle hurdle);

#endif
