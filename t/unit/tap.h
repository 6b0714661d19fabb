/* The Test Anything Protocol, for a test program of one file. */
#ifndef KEELMARK_T_TAP_H
#define KEELMARK_T_TAP_H

#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>

static int tap_count, tap_failures;

static inline bool ok(bool passed, const char *name)
{
    printf("%s %d - %s\n", passed ? "ok" : "not ok", ++tap_count, name);
    tap_failures += !passed;
    return passed;
}

/* NAN is near nothing. */
static inline void near(double got, double expected, double tolerance, const char *name)
{
    if (!ok(fabs(got - expected) <= tolerance, name))
        printf("# got %.15g, expected %.15g within %g\n", got, expected, tolerance);
}

/* Either may be NULL. */
static inline void same(const char *got, const char *expected, const char *name)
{
    if (!ok(got && expected ? strcmp(got, expected) == 0 : got == expected, name))
        printf("# got '%s', expected '%s'\n", got ? got : "(null)", expected ? expected : "(null)");
}

/* A seeded number between `from` and `to`, the same on every machine. */
static inline double random_between(uint64_t *state, double from, double to)
{
    *state = *state * 6364136223846793005U + 1442695040888963407U;
    return from + (to - from) * ldexp((double)(*state >> 11), -53);
}

/* Gives the program's exit code. */
static inline int done_testing(void)
{
    printf("1..%d\n", tap_count);
    return tap_failures > 0;
}

#endif
