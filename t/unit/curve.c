/* Curve numerics, against closed forms and by properties. */
#include "stability/curve.h"
#include "tap.h"

static struct curve sampled(struct arena *arena, double (*lever)(double), int step, int last,
                            enum interpolation how)
{
    struct points points = {0};
    for (int heel = 0; heel <= last; heel += step)
        *PUSH(arena, &points) = (struct point){heel, lever(heel * RADIANS_PER_DEGREE)};
    return curve_make(arena, &points, how);
}

static double sine(double heel)
{
    return 0.5 * sin(2 * heel);
}

/* A wall-sided ship with a GM of -0.1 m and a BM of 2 m. */
static double lolling(double heel)
{
    return sin(heel) * (-0.1 + tan(heel) * tan(heel));
}

static void test_closed_forms(struct arena *arena)
{
    struct curve curve = sampled(arena, sine, 5, 90, INTERPOLATION_SPLINE);
    near(curve_area(&curve, 0, 30), 0.125, 1e-6, "the area under half of sin 2x to 30° is 1/8");
    near(curve_lever(&curve, 22.5), sqrt(2) / 4, 1e-5,
         "a lever between the points is the function's");
    near(curve_slope(&curve, 0), 1, 1e-4, "the slope at upright is GM");
    near(curve_maximum(&curve, 0, 90).heel, 45, 1e-6, "the maximum is at 45°");
    near(curve_maximum(&curve, 0, 32).heel, 32, 0,
         "a range that ends before it has its maximum at the end");
    near(curve_crossing(&curve, 0.25, CROSSING_UP, 0, 90), 15, 1e-6,
         "half the maximum is met at 15°");
    near(curve_crossing(&curve, 0.25, CROSSING_DOWN, 45, 90), 75, 1e-6, "and left at 75°");
    ok(isinf(curve_crossing(&curve, 0.51, CROSSING_UP, 0, 90)),
       "a lever over the maximum is never met");
    near(curve_area(&curve, -30, 0), -0.125, 1e-6, "negative heel is mirrored");
    ok(isnan(curve_lever(&curve, 90.01)) && isnan(curve_area(&curve, 0, 91)),
       "nothing is extrapolated");

    curve = sampled(arena, sine, 15, 90, INTERPOLATION_LINEAR);
    near(curve_area(&curve, 0, 30), (0.25 + sqrt(3) / 8) * 15 * RADIANS_PER_DEGREE, 1e-12,
         "straight lines give the trapezium rule");

    curve = sampled(arena, lolling, 1, 40, INTERPOLATION_SPLINE);
    near(curve_crossing(&curve, 0, CROSSING_UP, 1, 40), atan(sqrt(0.1)) / RADIANS_PER_DEGREE, 1e-4,
         "the angle of loll is the wall-sided formula's");

    /* The natural spline through (0, 0), (1, 1), (2, 0) is (3x - x³) / 2 on its first piece. */
    struct point arch[] = {{0, 0}, {10, 1}, {20, 0}};
    curve = curve_make(arena, &(struct points){arch, 3, 3}, INTERPOLATION_SPLINE);
    near(curve_lever(&curve, 5), 0.6875, 1e-12, "the spline is the natural one");
}

struct errors {
    double knot, sum, integral, maximum, crossing;
};

static void try_random_curve(struct arena *arena, uint64_t *seed, enum interpolation how,
                             struct errors *worst)
{
    enum { SLICES = 2000 };
    struct points points = {0};
    *PUSH(arena, &points) = (struct point){0, 0};
    while (points.items[points.count - 1].heel < 70) {
        const struct point next = {points.items[points.count - 1].heel +
                                       random_between(seed, 2, 15),
                                   random_between(seed, -0.3, 1)};
        *PUSH(arena, &points) = next;
    }
    const struct curve curve = curve_make(arena, &points, how);
    for (size_t i = 0; i < points.count; i++)
        worst->knot += fabs(curve_lever(&curve, points.items[i].heel) - points.items[i].lever);

    const double from = random_between(seed, 0, 30), to = random_between(seed, 40, 70),
                 level = random_between(seed, 0, 0.5);
    const double area = curve_area(&curve, from, to), width = (to - from) / SLICES;
    const struct point maximum = curve_maximum(&curve, from, to);
    const double crossing = curve_crossing(&curve, level, CROSSING_UP, from, to);
    double midpoints = 0;
    for (int i = 0; i < SLICES; i++) {
        const double heel = from + (i + 0.5) * width, lever = curve_lever(&curve, heel);
        midpoints += lever * width * RADIANS_PER_DEGREE;
        worst->maximum += lever > maximum.lever ? lever - maximum.lever : 0;
        worst->crossing += heel < crossing && lever > level ? lever - level : 0;
    }
    worst->sum += fabs(curve_area(&curve, from, 35) + curve_area(&curve, 35, to) - area);
    worst->integral += fabs(midpoints - area);
    worst->maximum += fabs(curve_lever(&curve, maximum.heel) - maximum.lever);
    worst->crossing +=
        isinf(crossing) || crossing == from ? 0 : fabs(curve_lever(&curve, crossing) - level);
}

static void test_properties(struct arena *arena)
{
    uint64_t seed = 1;
    struct errors total = {0};
    for (int i = 0; i < 400; i++)
        try_random_curve(arena, &seed, i % 2 ? INTERPOLATION_LINEAR : INTERPOLATION_SPLINE, &total);
    near(total.knot, 0, 1e-9, "any curve passes through its points");
    near(total.sum, 0, 1e-9, "areas side by side add up");
    near(total.integral, 0, 1e-4, "an area is the sum of thin slices");
    near(total.maximum, 0, 1e-9, "the maximum is on the curve, and no lever is above it");
    near(total.crossing, 0, 1e-6, "a crossing is at its level, and none comes before it");
}

int main(void)
{
    struct arena arena = {0};
    test_closed_forms(&arena);
    test_properties(&arena);
    arena_release(&arena);
    return done_testing();
}
