#include "formula/functions.h"

#include "base/text.h"

/* interpolate(x, x1, y1, x2, y2, …): straight lines between rows, and the end rows beyond them. */
static struct result interpolate(struct evaluation *evaluation, struct arguments arguments)
{
    const double x = arguments.at[0], *row = arguments.at + 1,
                 *last = arguments.at + arguments.count - 2;
    bool rising = arguments.count % 2 == 1;
    for (const double *next = row; rising && next < last; next += 2)
        rising = next[0] < next[2];
    if (!rising)
        return evaluation_gap(evaluation,
                              SAY(evaluation->words, evaluation->arena, "gap.bad_table"));
    while (row < last && row[2] <= x)
        row += 2;
    if (row == last || x <= row[0])
        return result_number(row[1]);
    return result_number(row[1] + (row[3] - row[1]) * (x - row[0]) / (row[2] - row[0]));
}

static struct result has_zones(struct evaluation *evaluation, struct arguments arguments)
{
    (void)arguments;
    return result_number(evaluation->condition && evaluation->condition->zones.count);
}

/* zone_moment(top1, factor1, top2, factor2, …): the sum of area × lever over the windage zones,
 * each times the factor of the first band that reaches its top. With no bands, the plain sum. */
static struct result zone_moment(struct evaluation *evaluation, struct arguments arguments)
{
    const struct words *words = evaluation->words;
    const struct condition *condition = evaluation->condition;
    if (!condition || !condition->zones.count)
        return evaluation_gap(evaluation, SAY(words, evaluation->arena, "gap.no_zones"));
    if (arguments.count % 2)
        return evaluation_gap(evaluation, SAY(words, evaluation->arena, "gap.bad_table"));
    double sum = 0;
    for (size_t i = 0; i < condition->zones.count; i++) {
        const struct windage_zone *zone = &condition->zones.items[i];
        size_t band = 0;
        while (band < arguments.count && arguments.at[band] < zone->top)
            band += 2;
        if (arguments.count && band == arguments.count)
            return evaluation_gap(evaluation,
                                  SAY(words, evaluation->arena, "gap.high_zone",
                                      words_number(words, evaluation->arena, zone->top, -1)));
        sum += zone->area * zone->lever * (arguments.count ? arguments.at[band + 1] : 1);
    }
    return result_number(sum);
}

static const struct function TABLE_FUNCTIONS[] = {
    {"interpolate", 5, MOST_ARGUMENTS, interpolate},
    {"has_zones", 0, 0, has_zones},
    {"zone_moment", 0, MOST_ARGUMENTS, zone_moment},
    {0},
};

const struct function *function_at(size_t index)
{
    const size_t own = COUNT_OF(TABLE_FUNCTIONS) - 1;
    const struct function *function =
        index < own ? &TABLE_FUNCTIONS[index] : &CURVE_FUNCTIONS[index - own];
    return function->name ? function : NULL;
}

const struct function *function_named(const char *name)
{
    const struct function *function;
    for (size_t i = 0; (function = function_at(i)); i++)
        if (text_equal(function->name, name))
            break;
    return function;
}
