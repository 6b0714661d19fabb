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

/* Ended by an entry with no name. */
extern const struct function FUNCTIONS[];

#endif
