#include "input/value.h"

#include "base/paragraph.h"
#include "base/text.h"

#include <math.h>
#include <strings.h>

static bool refuse(const struct value *value, const char *text, const char *cause, const char *hint,
                   struct problems *problems)
{
    return fail(problems, value->origin, hint, "'%s' %s: '%s'", value->field->name, cause,
                text_excerpt(&problems->arena, text));
}

static bool parse_number(struct value *value, const char *text, struct problems *problems)
{
    const struct field *field = value->field;
    if (field->may_be_none && strcasecmp(text, "none") == 0) {
        value->number = INFINITY;
        return true;
    }
    if (!number_parse(text, &value->number))
        return refuse(value, text, "is not a number",
                      field->may_be_none ? "write a number such as 42.5, or 'none'"
                                         : "write digits with a decimal point, such as 0.386",
                      problems);
    const char *bound = NULL;
    if (value->number <= field->above)
        bound = arena_format(&problems->arena, "must be more than %g", field->above);
    else if (value->number < field->at_least)
        bound = arena_format(&problems->arena, "cannot be less than %g", field->at_least);
    else if (value->number > field->at_most)
        bound = arena_format(&problems->arena, "cannot be more than %g", field->at_most);
    return !bound ||
           refuse(value, text, bound, "check the figure, its sign and its unit", problems);
}

static bool parse_choice(struct value *value, const char *text, struct problems *problems)
{
    const struct strings *choices = &value->field->choices;
    for (size_t i = 0; i < choices->count; i++) {
        if (strcasecmp(text, choices->items[i]) == 0) {
            value->text = choices->items[i];
            return true;
        }
    }
    if (value->field->may_be_paragraph && paragraph_valid(text))
        return true;
    struct arena *arena = &problems->arena;
    return refuse(value, text, "is not a known word",
                  arena_format(arena, "write one of: %s", strings_join(arena, choices, ", ")),
                  problems);
}

bool value_parse(struct value *value, const struct field *field, const char *text,
                 struct origin origin, struct problems *problems)
{
    *value = (struct value){field, NAN, text, origin};
    switch (field->kind) {
    case FIELD_NUMBER:
        value->text = NULL;
        return parse_number(value, text, problems);
    case FIELD_DATE:
        return date_parse(text) != NO_DATE ||
               refuse(value, text, "is not a date",
                      "write a day of the calendar as year-month-day, such as 2022-05-15",
                      problems);
    case FIELD_YES_NO:
        *value = (struct value){field, strcasecmp(text, "yes") == 0, NULL, origin};
        return value->number > 0 || strcasecmp(text, "no") == 0 ||
               refuse(value, text, "is neither yes nor no", "write 'yes' or 'no'", problems);
    case FIELD_CHOICE:
        return parse_choice(value, text, problems);
    case FIELD_TEXT:
        break;
    }
    return true;
}
