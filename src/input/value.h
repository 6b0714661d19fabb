/* A cell's text as the value of a field. */
#ifndef KEELMARK_INPUT_VALUE_H
#define KEELMARK_INPUT_VALUE_H

#include "input/submission.h"

/* Refuses text that is not of the field's kind, and a number that cannot be true. */
bool value_parse(struct value *value, const struct field *field, const char *text,
                 struct origin origin, struct problems *problems);

#endif
