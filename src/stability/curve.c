#include "stability/curve.h"

#include <assert.h>
#include <math.h>

/* Second derivatives of the natural spline, by the Thomas algorithm. */
static void solve_bends(struct arena *arena, const struct points *points, double *bends)
{
    const struct point *p = points->items;
    double *upper = NEW_ARRAY(arena, double, points->count);
    for (size_t i = 1; i + 1 < points->count; i++) {
        const double before = p[i].heel - p[i - 1].heel, after = p[i + 1].heel - p[i].heel;
        const double turn =
            (p[i + 1].lever - p[i].lever) / after - (p[i].lever - p[i - 1].lever) / before;
        const double pivot = 2 * (before + after) - before * upper[i - 1];
        upper[i] = after / pivot;
        bends[i] = (6 * turn - before * bends[i - 1]) / pivot;
    }
    for (size_t i = points->count - 2; i > 0; i--)
        bends[i] -= upper[i] * bends[i + 1];
}

static double piece_lever(const struct curve_piece *piece, double heel)
{
    const double t = heel - piece->from;
    return piece->a + t * (piece->b + t * (piece->c + t * piece->d));
}

static double piece_slope(const struct curve_piece *piece, double heel)
{
    const double t = heel - piece->from;
    return piece->b + t * (2 * piece->c + t * 3 * piece->d);
}

static double piece_integral(const struct curve_piece *piece, double heel)
{
    const double t = heel - piece->from;
    return t * (piece->a + t * (piece->b / 2 + t * (piece->c / 3 + t * piece->d / 4)));
}

/* The image through the origin of the piece's part past `from`. */
static struct curve_piece piece_mirrored(const struct curve_piece *piece, double from)
{
    return (struct curve_piece){.from = -piece->to,
                                .to = -fmax(from, piece->from),
                                .a = -piece_lever(piece, piece->to),
                                .b = piece_slope(piece, piece->to),
                                .c = -(piece->c + 3 * piece->d * (piece->to - piece->from)),
                                .d = piece->d};
}

struct curve curve_make(struct arena *arena, const struct points *points, enum interpolation how)
{
    assert(points->count >= 2);
    const struct point *p = points->items;
    const size_t count = points->count - 1;
    double *bends = NEW_ARRAY(arena, double, points->count);
    if (how == INTERPOLATION_SPLINE)
        solve_bends(arena, points, bends);

    struct curve_piece *given = NEW_ARRAY(arena, struct curve_piece, 2 * count) + count;
    for (size_t i = 0; i < count; i++) {
        const double width = p[i + 1].heel - p[i].heel;
        given[i] = (struct curve_piece){.from = p[i].heel,
                                        .to = p[i + 1].heel,
                                        .a = p[i].lever,
                                        .b = (p[i + 1].lever - p[i].lever) / width -
                                             width * (2 * bends[i] + bends[i + 1]) / 6,
                                        .c = bends[i] / 2,
                                        .d = (bends[i + 1] - bends[i]) / (6 * width)};
    }
    struct curve curve = {given, count};
    for (size_t i = 0; i < count && p[0].heel <= 0; i++) {
        if (given[i].to > -p[0].heel) {
            *--curve.pieces = piece_mirrored(&given[i], -p[0].heel);
            curve.count++;
        }
    }
    return curve;
}

double curve_first_heel(const struct curve *curve)
{
    return curve->pieces[0].from;
}

double curve_last_heel(const struct curve *curve)
{
    return curve->pieces[curve->count - 1].to;
}

static bool reaches(const struct curve *curve, double from, double to)
{
    return from >= curve_first_heel(curve) && to <= curve_last_heel(curve) && from <= to;
}

static size_t piece_at(const struct curve *curve, double heel)
{
    size_t low = 0, high = curve->count - 1;
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        if (curve->pieces[middle].to <= heel)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

double curve_lever(const struct curve *curve, double heel)
{
    return reaches(curve, heel, heel) ? piece_lever(&curve->pieces[piece_at(curve, heel)], heel)
                                      : NAN;
}

double curve_slope(const struct curve *curve, double heel)
{
    if (!reaches(curve, heel, heel))
        return NAN;
    return piece_slope(&curve->pieces[piece_at(curve, heel)], heel) / RADIANS_PER_DEGREE;
}

double curve_area(const struct curve *curve, double from, double to)
{
    if (to <= from)
        return 0;
    if (!reaches(curve, from, to))
        return NAN;
    double area = 0;
    for (size_t i = piece_at(curve, from); i < curve->count && curve->pieces[i].from < to; i++) {
        const struct curve_piece *piece = &curve->pieces[i];
        area += piece_integral(piece, fmin(to, piece->to)) -
                piece_integral(piece, fmax(from, piece->from));
    }
    return area * RADIANS_PER_DEGREE;
}

/* The heels that part a piece's share of a range into stretches that only rise or only fall,
 * in rising order, both ends included. */
struct stops {
    double heels[4];
    size_t count;
};

static struct stops piece_stops(const struct curve_piece *piece, double from, double to)
{
    from = fmax(from, piece->from);
    to = fmin(to, piece->to);
    struct stops stops = {{from}, 1};
    const double discriminant = piece->c * piece->c - 3 * piece->d * piece->b;
    if (discriminant > 0) {
        /* This form of the roots stays exact as the cubic term vanishes. */
        const double q = -(piece->c + copysign(sqrt(discriminant), piece->c));
        const double one = piece->b / q, other = piece->d != 0 ? q / (3 * piece->d) : INFINITY;
        const double turns[] = {piece->from + fmin(one, other), piece->from + fmax(one, other)};
        for (size_t i = 0; i < COUNT_OF(turns); i++)
            if (turns[i] > from && turns[i] < to)
                stops.heels[stops.count++] = turns[i];
    }
    stops.heels[stops.count++] = to;
    return stops;
}

struct point curve_maximum(const struct curve *curve, double from, double to)
{
    if (!reaches(curve, from, to))
        return (struct point){NAN, NAN};
    const double noise = 1e-13;
    struct point best = {from, -INFINITY};
    for (size_t i = piece_at(curve, from); i < curve->count && curve->pieces[i].from <= to; i++) {
        const struct stops stops = piece_stops(&curve->pieces[i], from, to);
        for (size_t k = 0; k < stops.count; k++) {
            const double lever = piece_lever(&curve->pieces[i], stops.heels[k]);
            if (lever > best.lever + noise)
                best = (struct point){stops.heels[k], lever};
        }
    }
    return best;
}

struct peak curve_first_peak(const struct curve *curve, double to, double ripple)
{
    struct point top = {0, -INFINITY};
    double trough = INFINITY; /* finite once the curve has left the top */
    for (size_t i = piece_at(curve, 0);
         reaches(curve, 0, to) && i < curve->count && curve->pieces[i].from <= to; i++) {
        const struct stops stops = piece_stops(&curve->pieces[i], 0, to);
        for (size_t k = 0; k < stops.count; k++) {
            const double lever = piece_lever(&curve->pieces[i], stops.heels[k]);
            if (lever > fmax(trough, 0) + ripple)
                return (struct peak){top, true};
            if (isfinite(trough) || (top.lever > ripple && lever < top.lever - ripple))
                trough = fmin(trough, lever);
            else if (lever > top.lever)
                top = (struct point){stops.heels[k], lever};
        }
    }
    return (struct peak){isfinite(trough) ? top : (struct point){NAN, NAN}, false};
}

static bool has_crossed(const struct curve_piece *piece, double heel, double level,
                        enum crossing crossing)
{
    return (piece_lever(piece, heel) >= level) == (crossing == CROSSING_UP);
}

/* The piece only rises or only falls between the two heels, and has crossed at `after`. Newton's
 * steps close in on the crossing, and halving makes sure of it. */
static double narrow(const struct curve_piece *piece, double level, enum crossing crossing,
                     double before, double after)
{
    const double precision = 1e-12;
    double heel = (before + after) / 2;
    for (int newton = 8; after - before > precision; newton--) {
        const bool crossed = has_crossed(piece, heel, level, crossing);
        *(crossed ? &after : &before) = heel;
        /* A little too far, so that the other end moves as well. */
        heel += (level - piece_lever(piece, heel)) / piece_slope(piece, heel) +
                (crossed ? -precision : precision) / 4;
        if (newton <= 0 || !(heel > before && heel < after))
            heel = (before + after) / 2;
    }
    return after;
}

double curve_crossing(const struct curve *curve, double level, enum crossing crossing, double from,
                      double to)
{
    if (!reaches(curve, from, to) || isnan(level))
        return NAN;
    for (size_t i = piece_at(curve, from); i < curve->count && curve->pieces[i].from <= to; i++) {
        const struct curve_piece *piece = &curve->pieces[i];
        const struct stops stops = piece_stops(piece, from, to);
        for (size_t k = 0; k < stops.count; k++) {
            if (!has_crossed(piece, stops.heels[k], level, crossing))
                continue;
            return narrow(piece, level, crossing, stops.heels[k ? k - 1 : 0], stops.heels[k]);
        }
    }
    return INFINITY;
}
