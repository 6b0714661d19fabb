#include "input/sense.h"

#include "base/text.h"
#include "input/value.h"

#include <math.h>

static const char *figure(struct reader *reader, double number)
{
    return words_number(reader->words, &reader->scratch, round(number * 1000) / 1000, -1);
}

static void warn_of_order(struct reader *reader, const char *first_name, const char *second_name)
{
    const struct value *first = submission_value(reader->submission, NULL, first_name);
    const struct value *second = submission_value(reader->submission, NULL, second_name);
    if (first && second && date_parse(second->text) < date_parse(first->text))
        WARN(reader, second->origin, "input.date_order", second->field->title,
             words_date(reader->words, &reader->scratch, date_parse(second->text)),
             first->field->title,
             words_date(reader->words, &reader->scratch, date_parse(first->text)));
}

static void warn_if_greater(struct reader *reader, const struct condition *condition,
                            const char *lesser_name, const char *greater_name)
{
    const struct value *lesser = submission_value(reader->submission, condition, lesser_name);
    const struct value *greater = submission_value(reader->submission, condition, greater_name);
    if (lesser && greater && lesser->number > greater->number)
        WARN(reader, lesser->origin, "input.greater", lesser->field->title,
             figure(reader, lesser->number), greater->field->title,
             figure(reader, greater->number));
}

void sense_of_ship(struct reader *reader)
{
    enum { EARLIEST_YEAR = 1900, LATEST_YEAR = 2100 };
    static const char *const IN_ORDER[][2] = {{"contract_date", "delivery_date"},
                                              {"keel_date", "delivery_date"},
                                              {"contract_date", "option_date"},
                                              {"contract_date", "contract_amendment_date"},
                                              {"contract_date", "conversion_date"}};
    for (size_t i = 0; i < COUNT_OF(IN_ORDER); i++)
        warn_of_order(reader, IN_ORDER[i][0], IN_ORDER[i][1]);
    const struct values *ship = &reader->submission->ship;
    for (const struct value *value = ship->items; ship->count && value < ship->items + ship->count;
         value++) {
        const int year =
            value->field->kind == FIELD_DATE ? date_year(date_parse(value->text)) : EARLIEST_YEAR;
        if (year < EARLIEST_YEAR || year > LATEST_YEAR)
            WARN(reader, value->origin, "input.far_year", value->field->title, value->text);
    }
    warn_if_greater(reader, NULL, "breadth", "length");
    warn_if_greater(reader, NULL, "depth", "length");
}

/* Derives a value corrected for free surfaces from its solid one. */
static void correct(struct reader *reader, struct condition *condition, const char *name,
                    const char *solid_name, double sign)
{
    static const double ROUNDING = 0.0151;
    const struct submission *submission = reader->submission;
    const struct value *correction = submission_value(submission, condition, "free_surface");

    const struct value *solid = submission_value(submission, condition, solid_name);
    const struct value *given = submission_value(submission, condition, name);
    if (!correction) {
        if (solid && given && sign * (solid->number - given->number) > ROUNDING)
            fail(reader->problems, given->origin, "check that the two have not changed places",
                 "'%s' is %g and '%s' is %g, but free surfaces can only %s it", name, given->number,
                 solid_name, solid->number, sign < 0 ? "lower" : "raise");
        return;
    }
    if (!solid) {
        if (given && correction->number > 0)
            WARN(reader, given->origin, "input.taken_as_corrected", given->field->title,
                 solid_name);
        return;
    }
    const struct value corrected = {vocabulary_find(submission->vocabulary, name),
                                    number_tidy(solid->number + sign * correction->number), NULL,
                                    solid->origin};
    if (given && fabs(given->number - corrected.number) > ROUNDING)
        fail(reader->problems, given->origin,
             "give the corrected value, or the solid one with its correction",
             "'%s' is %g, but '%s' and 'free_surface' make it %g", name, given->number, solid_name,
             corrected.number);
    else if (!given && corrected.field &&
             value_possible(reader, &corrected, figure(reader, corrected.number)))
        *PUSH(reader->arena, &condition->values) = corrected;
}

/* A slipped decimal mark or a lost sign puts one lever far from both its neighbours. */
static void warn_of_spike(struct reader *reader, const struct condition *condition,
                          const char *name)
{
    static const double WIDEST_SPAN = 20, LEAST_JUMP = 0.1;
    const struct point *points = condition->levers.items;
    for (size_t i = 1; i + 1 < condition->levers.count; i++) {
        const double before = points[i - 1].lever, here = points[i].lever,
                     after = points[i + 1].lever;
        const double jump = fmin(fabs(here - before), fabs(here - after));
        if ((here - before) * (here - after) > 0 &&
            points[i + 1].heel - points[i - 1].heel <= WIDEST_SPAN &&
            jump > fmax(LEAST_JUMP, 0.5 * fmin(fabs(before), fabs(after)))) {
            WARN(reader, condition->levers_origin, "input.spike", name, figure(reader, here),
                 figure(reader, points[i].heel));
            return;
        }
    }
}

static void warn_of_curve(struct reader *reader, const struct condition *condition,
                          const char *name)
{
    /* Without a breadth to go by; no ship's lever comes near it. */
    static const double LONGEST_LEVER = 15, HALF_TURN_IN_RADIANS = 3.2, UP_TO = 90;
    const struct points *points = &condition->levers;
    if (points->count < 3)
        return;
    double greatest = 0;
    for (size_t i = 0; i < points->count && points->items[i].heel <= UP_TO; i++)
        greatest = points->items[i].heel > 0 ? fmax(greatest, points->items[i].lever) : greatest;
    const double breadth = submission_number(reader->submission, NULL, "breadth");
    const double last = points->items[points->count - 1].heel;
    if (greatest > (isnan(breadth) ? LONGEST_LEVER : breadth / 2))
        WARN(reader, condition->levers_origin, "input.centimetres", name, figure(reader, greatest));
    if (last <= HALF_TURN_IN_RADIANS)
        WARN(reader, condition->levers_origin, "input.radians", name, figure(reader, last));
    warn_of_spike(reader, condition, name);
}

void sense_of_condition(struct reader *reader, struct condition *condition)
{
    /* The length in the rules may be well short of the hull's. */
    static const double RIGHT_ANGLE_IN_RADIANS = 1.6, BOX_SLACK = 1.3;
    const struct submission *submission = reader->submission;
    const char *name = reader_excerpt(reader, condition->name);
    correct(reader, condition, "gm", "gm_solid", -1);
    correct(reader, condition, "kg", "kg_solid", +1);
    warn_if_greater(reader, condition, "draught", "depth");
    warn_of_curve(reader, condition, name);

    const struct value *flooding = submission_value(submission, condition, "flooding_angle");
    if (flooding && flooding->number > 0 && flooding->number < RIGHT_ANGLE_IN_RADIANS)
        WARN(reader, flooding->origin, "input.angle_radians", flooding->field->title,
             figure(reader, flooding->number));
    const struct value *displacement = submission_value(submission, condition, "displacement");
    const double box = submission_number(submission, NULL, "length") *
                       submission_number(submission, NULL, "breadth") *
                       submission_number(submission, condition, "draught");
    if (displacement && displacement->number > BOX_SLACK * box)
        WARN(reader, displacement->origin, "input.over_box", name,
             figure(reader, displacement->number), figure(reader, box));
}
