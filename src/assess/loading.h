/* A loading condition's lever curve, made ready for the criteria. */
#ifndef KEELMARK_ASSESS_LOADING_H
#define KEELMARK_ASSESS_LOADING_H

#include "formula/formula.h"

struct loading {
    const struct condition *condition;
    struct levers spline, linear;
    struct point maximum; /* of the curve as submitted, not cut at the flooding angle; or NAN */
    bool from_cross_curves;
};

/* A condition with no levers of her own takes them from the cross curves, and it is an error where
 * they do not cover her displacement. Warns of a curve that looks wrong. */
bool loading_prepare(struct loading *loading, const struct evaluation *ship,
                     const struct condition *condition, struct problems *problems);

#endif
