#include "input/submission.h"

#include <math.h>

const struct value *values_find(const struct values *values, const struct field *field)
{
    for (size_t i = 0; i < values->count; i++)
        if (values->items[i].field == field)
            return &values->items[i];
    return NULL;
}

const struct value *submission_field(const struct submission *submission,
                                     const struct condition *condition, const struct field *field)
{
    const struct value *own = condition ? values_find(&condition->values, field) : NULL;
    return own ? own : values_find(&submission->ship, field);
}

const struct value *submission_value(const struct submission *submission,
                                     const struct condition *condition, const char *name)
{
    return submission_field(submission, condition, vocabulary_find(submission->vocabulary, name));
}

double submission_number(const struct submission *submission, const struct condition *condition,
                         const char *name)
{
    const struct value *value = submission_value(submission, condition, name);
    return value ? value->number : NAN;
}

const char *submission_text(const struct submission *submission, const struct condition *condition,
                            const char *name)
{
    const struct value *value = submission_value(submission, condition, name);
    return value ? value->text : NULL;
}

date_t submission_date(const struct submission *submission, const char *name)
{
    return date_parse(submission_text(submission, NULL, name));
}
