/* One ship's stability calculation as it was understood, each value with its origin. */
#ifndef KEELMARK_INPUT_SUBMISSION_H
#define KEELMARK_INPUT_SUBMISSION_H

#include "base/date.h"
#include "base/file.h"
#include "input/vocabulary.h"
#include "stability/curve.h"

struct value {
    const struct field *field;
    double number;    /* in the field's unit; yes is 1, no is 0 and "none" is INFINITY */
    const char *text; /* a text, a choice as the vocabulary spells it, or an ISO date */
    struct origin origin;
};

/* Only those that were given. */
struct values {
    LIST_OF(struct value);
};

struct windage_zone {
    double top, area, lever; /* m above the waterline, m², m */
    struct origin origin;
};

struct condition {
    const char *name;
    struct origin origin;
    struct values values;
    struct points levers; /* in rising order of heel; none, or two and more */
    struct origin levers_origin;
    struct {
        LIST_OF(struct windage_zone);
    } zones;
};

/* KN against heel at one displacement. */
struct cross_curve {
    double displacement;
    struct points kn;
    struct origin origin;
};

struct submission {
    const struct vocabulary *vocabulary;
    struct sources sources;
    struct values ship; /* a condition's field here is the value for every condition */
    struct {
        LIST_OF(struct condition);
    } conditions;
    struct {
        LIST_OF(struct cross_curve); /* in rising order of displacement, all at the same heels */
    } cross_curves;
};

/* NULL where the value was not given. */
const struct value *values_find(const struct values *values, const struct field *field);
/* The condition's own value, else the ship's. `condition` may be NULL. */
const struct value *submission_field(const struct submission *submission,
                                     const struct condition *condition, const struct field *field);
const struct value *submission_value(const struct submission *submission,
                                     const struct condition *condition, const char *name);
/* NAN, NULL and NO_DATE where the value was not given. */
double submission_number(const struct submission *submission, const struct condition *condition,
                         const char *name);
const char *submission_text(const struct submission *submission, const struct condition *condition,
                            const char *name);
date_t submission_date(const struct submission *submission, const char *name);

#endif
