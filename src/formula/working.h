/* A formula's result, and the working behind it. */
#ifndef KEELMARK_FORMULA_WORKING_H
#define KEELMARK_FORMULA_WORKING_H

#include "store/library.h"

enum truth { TRUTH_NO, TRUTH_YES, TRUTH_UNKNOWN };

enum result_kind { RESULT_UNKNOWN, RESULT_NUMBER, RESULT_TEXT };

struct result {
    enum result_kind kind;
    double number;
    const char *text;
};

#define UNKNOWN ((struct result){0})

/* Unknown for NAN. */
struct result result_number(double number);

/* An input or a quantity that was used. Exactly one of the two is set. */
struct step {
    const struct field *field;
    const struct quantity *quantity;
    const char *paragraph; /* of a quantity */
    struct result result;
    bool assumed; /* an input that was not given, and took its usual value */
};

enum mark_kind {
    MARK_AREA,    /* between the curve and `level` */
    MARK_MAXIMUM, /* at `from`, of `level` */
    MARK_LEVER,   /* at `from`, of `level` */
    MARK_HEELING, /* a heeling lever of `level`, met at `from` */
};

/* Something that was read off the curve, for its plot. */
struct mark {
    enum mark_kind kind;
    double from, to, level;
    const char *label; /* or NULL */
};

/* Ready for use when zeroed. Nothing stands in it twice. */
struct working {
    struct {
        LIST_OF(struct step); /* each after those that it was worked from */
    } steps;
    struct {
        LIST_OF(struct mark);
    } marks;
    struct strings lacking; /* names of inputs */
    struct strings gaps;    /* sentences on whatever else was missing */
    struct strings remarks; /* sentences on a figure that was found all the same */
    bool used_curve;
};

/* Each does nothing where `working` is NULL. */
void working_step(struct working *working, struct arena *arena, struct step step);
void working_mark(struct working *working, struct arena *arena, struct mark mark);
void working_merge(struct working *working, struct arena *arena, const struct working *other);

#endif
