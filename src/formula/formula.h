/* Evaluates the formulas of rule files for one ship. A missing input makes a result unknown,
 * never zero. */
#ifndef KEELMARK_FORMULA_FORMULA_H
#define KEELMARK_FORMULA_FORMULA_H

#include "base/words.h"
#include "formula/levers.h"
#include "formula/working.h"

/* Compiled formulas. One thread at a time may use them. */
struct formulas;

struct formulas *formulas_new(const struct library *library);
void formulas_free(struct formulas *formulas);
const struct library *formulas_library(const struct formulas *formulas);
/* Refuses bad syntax, and any name, word or function that is not known. */
bool formulas_check(struct formulas *formulas, const char *text, struct origin origin,
                    struct problems *problems);

/* What a quantity's name means for this ship. */
struct definition {
    const struct quantity *quantity; /* NULL where no paragraph in force defines it */
    const char *paragraph;
    const char *doubt; /* why the formula may not be used, or NULL */
};

/* Results that hold for a series of evaluations which differ only in their curve and in their
 * `trying` values. Ready for use once it has its arena. */
struct steady {
    struct arena *arena;
    LIST_OF(struct result *); /* by formula; NULL where it is not known to hold */
};

/* One ship, or one of her conditions. Fill in the first group of members, and zero the rest. */
struct evaluation {
    struct formulas *formulas;
    struct arena *arena;
    const struct words *words;
    const struct submission *submission;
    const struct condition *condition;    /* NULL for the whole ship */
    struct values overrides;              /* come before the submission's */
    const struct definition *definitions; /* by symbol; NULL where there are none */
    const struct levers *levers;          /* NULL for the whole ship */
    const struct values *all_overrides;   /* by condition, for somewhere(); or NULL */
    struct values trying;                 /* come before the overrides */
    struct steady *steady;                /* or NULL; only where no working is recorded */

    bool visiting;      /* on behalf of somewhere(), which does not nest */
    bool moved;         /* something was read that `steady` cannot keep */
    bool stopped_short; /* something was read that a longer lever table could change */
    struct memo *memos;
    struct working *working; /* where the current formula's working goes, or NULL */
    int depth;
};

/* Adds to `working` what the formula used and lacked. With NULL, nothing is recorded: use one
 * way or the other for the whole of an evaluation. `text` must outlive the formulas. */
struct result formula_value(struct evaluation *evaluation, const char *text,
                            struct working *working);
/* No formula is true. */
enum truth formula_truth(struct evaluation *evaluation, const char *text, struct working *working);

/* For functions: an input's value, noted as used or lacking. */
struct result evaluation_input(struct evaluation *evaluation, const char *name);
/* For functions: notes why there is no result, and gives the unknown one. */
struct result evaluation_gap(struct evaluation *evaluation, const char *reason);

#endif
