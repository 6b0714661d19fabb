/* Numerics on a righting lever curve. Angles are degrees, levers metres, areas m·rad.
 * NAN always means that the table does not reach: a curve is never extrapolated. */
#ifndef KEELMARK_STABILITY_CURVE_H
#define KEELMARK_STABILITY_CURVE_H

#include "base/arena.h"

#include <stdbool.h>

#define RADIANS_PER_DEGREE 0.017453292519943295

struct point {
    double heel, lever;
};

struct points {
    LIST_OF(struct point);
};

enum interpolation {
    INTERPOLATION_SPLINE, /* the natural cubic spline through all the points */
    INTERPOLATION_LINEAR,
};

/* lever = a + b·t + c·t² + d·t³, where t is the heel past `from`. */
struct curve_piece {
    double from, to;
    double a, b, c, d;
};

/* Pieces in order of heel, with no gaps. */
struct curve {
    struct curve_piece *pieces;
    size_t count;
};

/* Needs two or more points in strictly rising order of heel. Negative heel is used where it
 * is given; beyond that, a table that covers upright is mirrored. */
struct curve curve_make(struct arena *arena, const struct points *points, enum interpolation how);

double curve_first_heel(const struct curve *curve);
double curve_last_heel(const struct curve *curve);
double curve_lever(const struct curve *curve, double heel);
/* In metres a radian, so that at upright it compares with GM. */
double curve_slope(const struct curve *curve, double heel);
/* Levers below zero count against the area. Zero when `to` is not past `from`. */
double curve_area(const struct curve *curve, double from, double to);
/* The greatest lever in a range; of equal ones, that at the least heel. */
struct point curve_maximum(const struct curve *curve, double from, double to);

struct peak {
    struct point top; /* NAN where the curve never comes down again */
    bool followed;    /* by a second rise above zero */
};

/* The first maximum from upright to `to`. A rise or a fall of less than `ripple` is ignored. */
struct peak curve_first_peak(const struct curve *curve, double to, double ripple);

enum crossing {
    CROSSING_UP,   /* the lever is at the level or above */
    CROSSING_DOWN, /* the lever is below the level */
};

/* The least heel in a range at which the crossing holds; INFINITY where it never does. */
double curve_crossing(const struct curve *curve, double level, enum crossing crossing, double from,
                      double to);

#endif
