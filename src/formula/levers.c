#include "formula/levers.h"

#include <math.h>

static const double FIRST_ROW_AT_MOST = 10, UPRIGHT_LEVER_AT_MOST = 0.005, FAR_ENOUGH = 60,
                    UPSIDE_DOWN = 180;

struct levers levers_make(struct arena *arena, struct points points, enum interpolation how)
{
    struct levers levers = {.state = LEVERS_ABSENT, .points = points};
    if (points.count < 2)
        return levers;
    if (points.items[0].heel > 0 && points.items[0].heel <= FIRST_ROW_AT_MOST) {
        levers.upright_assumed = true;
        points = (struct points){0};
        *PUSH(arena, &points) = (struct point){0, 0};
        for (size_t i = 0; i < levers.points.count; i++)
            *PUSH(arena, &points) = levers.points.items[i];
    }
    levers.curve = curve_make(arena, &points, how);
    const double upright = curve_lever(&levers.curve, 0);
    if (isnan(upright) || curve_last_heel(&levers.curve) <= 0)
        levers.state = LEVERS_NOT_FROM_UPRIGHT;
    else
        levers.state = upright > UPRIGHT_LEVER_AT_MOST + 1e-12 ? LEVERS_SHIFTED : LEVERS_SOUND;
    return levers;
}

bool levers_settled(const struct levers *levers, double flooding_angle)
{
    if (levers->state != LEVERS_SOUND)
        return true;
    const struct point *last = &levers->points.items[levers->points.count - 1];
    const bool falling = last->lever < last[-1].lever;
    return last->heel >= fmin(flooding_angle, UPSIDE_DOWN) ||
           (falling && (last->lever <= 0 || last->heel >= FAR_ENOUGH));
}
