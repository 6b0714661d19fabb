/* The values that a submission may give. Rule files declare them; the store loads them. */
#ifndef KEELMARK_INPUT_VOCABULARY_H
#define KEELMARK_INPUT_VOCABULARY_H

#include "base/problems.h"

enum field_kind {
    FIELD_NUMBER,
    FIELD_TEXT,
    FIELD_DATE,
    FIELD_YES_NO,
    FIELD_CHOICE,
};

struct field {
    const char *name;
    const char *title; /* in the user's language */
    const char *help;  /* for a blank submission, or NULL */
    const char *unit;  /* or NULL */
    enum field_kind kind;
    bool per_condition;
    bool may_be_none;                /* "none" is a value, and reads as infinity */
    bool may_be_paragraph;           /* a choice that a paragraph number may stand for */
    double above, at_least, at_most; /* what can be true; NAN for no bound */
    struct strings choices;
    const char *otherwise; /* a formula's value where it is not given, or NULL */
    struct strings types;  /* the ship types whose blank lists it; none for every type */
    struct origin origin;
};

struct vocabulary {
    LIST_OF(struct field);
};

/* NULL where there is no such field. */
const struct field *vocabulary_find(const struct vocabulary *vocabulary, const char *name);

#endif
