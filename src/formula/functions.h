/* The functions that formulas may call, beside SQLite's arithmetic. */
#ifndef KEELMARK_FORMULA_FUNCTIONS_H
#define KEELMARK_FORMULA_FUNCTIONS_H

#include "formula/formula.h"

struct arguments {
    const double *at;
    size_t count;
};

/* It is called only when every argument is a known number. */
struct function {
    const char *name;
    size_t least, most; /* arguments */
    struct result (*call)(struct evaluation *evaluation, struct arguments arguments);
};

enum { MOST_ARGUMENTS = 100 };

/* Counts from 0, and gives NULL just past the last. */
const struct function *function_at(size_t index);
/* NULL where there is none. */
const struct function *function_named(const char *name);

/* Those that read a lever curve, ended by an entry with no name. */
extern const struct function CURVE_FUNCTIONS[];

#endif
