#include "assess/loading.h"

#include "base/text.h"

#include <math.h>

/* A spline through levers 10° apart can miss the slope at upright by this much. */
static const double GM_SLACK = 0.15, GM_SHARE = 0.25;

static void warn_of_curve(const struct loading *loading, const struct evaluation *ship,
                          struct problems *problems)
{
    const struct words *words = ship->words;
    const struct condition *condition = loading->condition;
    const struct levers *levers = &loading->spline;
    if (levers->state == LEVERS_SHIFTED)
        warn(problems, condition->levers_origin,
             SAY(words, ship->arena, "warning.shifted", condition->name,
                 words_number(words, ship->arena, curve_lever(&levers->curve, 0), 3)));
    if (levers->state != LEVERS_SOUND)
        return;
    if (levers->upright_assumed)
        warn(problems, condition->levers_origin,
             SAY(words, ship->arena, "warning.upright_assumed", condition->name));
    const struct value *gm = submission_value(ship->submission, condition, "gm");
    const double slope = curve_slope(&levers->curve, 0);
    if (gm && fabs(gm->number - slope) > fmax(GM_SLACK, GM_SHARE * fabs(gm->number)))
        warn(problems, gm->origin,
             SAY(words, ship->arena, "warning.gm_slope", condition->name,
                 words_number(words, ship->arena, gm->number, 2),
                 words_number(words, ship->arena, slope, 2)));
}

/* KN at her displacement, between the two nearest cross curves, less KG·sin θ. */
static struct points between_curves(struct arena *arena, const struct cross_curve *below,
                                    const struct cross_curve *above, double displacement, double kg)
{
    const double span = above->displacement - below->displacement,
                 share = span > 0 ? (displacement - below->displacement) / span : 0;
    struct points levers = {0};
    for (size_t i = 0; i < below->kn.count && i < above->kn.count; i++) {
        const struct point kn = below->kn.items[i];
        if (kn.heel > 0 && (i == 0 || below->kn.items[i - 1].heel < 0))
            *PUSH(arena, &levers) = (struct point){0, 0};
        *PUSH(arena, &levers) =
            (struct point){kn.heel, kn.lever + share * (above->kn.items[i].lever - kn.lever) -
                                        kg * sin(kn.heel * RADIANS_PER_DEGREE)};
    }
    return levers;
}

static bool from_cross_curves(struct points *levers, const struct evaluation *ship,
                              const struct condition *condition, struct problems *problems)
{
    const struct submission *submission = ship->submission;
    const struct value *displacement = submission_value(submission, condition, "displacement"),
                       *kg = submission_value(submission, condition, "kg");
    if (!displacement || !kg) {
        warn(problems, condition->origin,
             SAY(ship->words, ship->arena, "warning.cross_curves", condition->name));
        return true;
    }
    const struct cross_curve *first = submission->cross_curves.items, *above = first,
                             *last = first + submission->cross_curves.count - 1;
    if (displacement->number < first->displacement || displacement->number > last->displacement)
        return fail(problems, displacement->origin,
                    "add a cross curve beyond it, or give this condition's levers",
                    "the displacement of '%s', %.10g t, is outside the cross curves, which run "
                    "from %.10g t to %.10g t",
                    text_excerpt(ship->arena, condition->name), displacement->number,
                    first->displacement, last->displacement);
    while (above->displacement < displacement->number)
        above++;
    *levers = between_curves(ship->arena, above == first ? above : above - 1, above,
                             displacement->number, kg->number);
    return true;
}

bool loading_prepare(struct loading *loading, const struct evaluation *ship,
                     const struct condition *condition, struct problems *problems)
{
    struct points levers = condition->levers;
    if (!levers.count && ship->submission->cross_curves.count &&
        !from_cross_curves(&levers, ship, condition, problems))
        return false;
    *loading = (struct loading){condition,
                                levers_make(ship->arena, levers, INTERPOLATION_SPLINE),
                                levers_make(ship->arena, levers, INTERPOLATION_LINEAR),
                                {NAN, NAN},
                                levers.count > condition->levers.count};
    const struct curve *curve = &loading->spline.curve;
    if (curve->count && curve_last_heel(curve) > 0)
        loading->maximum =
            curve_maximum(curve, fmax(0, curve_first_heel(curve)), curve_last_heel(curve));
    warn_of_curve(loading, ship, problems);
    return true;
}
