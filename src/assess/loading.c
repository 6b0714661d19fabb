#include "assess/loading.h"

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

bool loading_prepare(struct loading *loading, const struct evaluation *ship,
                     const struct condition *condition, struct problems *problems)
{
    *loading = (struct loading){condition,
                                levers_make(ship->arena, condition->levers, INTERPOLATION_SPLINE),
                                levers_make(ship->arena, condition->levers, INTERPOLATION_LINEAR),
                                {NAN, NAN},
                                true};
    const struct curve *curve = &loading->spline.curve;
    if (curve->count && curve_last_heel(curve) > 0)
        loading->maximum =
            curve_maximum(curve, fmax(0, curve_first_heel(curve)), curve_last_heel(curve));
    loading->settled = levers_settled(
        &loading->spline, submission_number(ship->submission, condition, "flooding_angle"));
    warn_of_curve(loading, ship, problems);
    return true;
}
