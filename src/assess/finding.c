#include "assess/finding.h"

#include "base/text.h"

#include <math.h>

struct finding *findings_find(const struct findings *findings, const char *id,
                              const struct condition *condition)
{
    for (size_t i = 0; i < findings->count; i++)
        if (findings->items[i].condition == condition && text_equal(findings->items[i].id, id))
            return &findings->items[i];
    return NULL;
}

bool finding_is_worse(const struct finding *a, const struct finding *b)
{
    return a->status != b->status ? a->status > b->status : a->margin < b->margin;
}

const char *finding_figure(const struct words *words, struct arena *arena, struct result figure,
                           int decimals)
{
    if (figure.kind != RESULT_NUMBER)
        return figure.text;
    return isinf(figure.number) ? SAY(words, arena, "figure.none")
                                : words_number(words, arena, figure.number, decimals);
}

const char *margin_figure(const struct words *words, struct arena *arena, double margin,
                          int decimals)
{
    if (!isfinite(margin))
        return NULL;
    return arena_format(arena, "%s%s",
                        margin < 0   ? "−"
                        : margin > 0 ? "+"
                                     : "",
                        words_number(words, arena, fabs(margin), decimals));
}

const char *figure_with_unit(const struct words *words, struct arena *arena, const char *figure,
                             const char *unit)
{
    if (!figure || !unit || text_equal(figure, words_find(words, "figure.none")))
        return figure;
    const char *name = words_name(words, "unit", unit);
    return arena_format(arena, "%s%s%s", figure, text_starts(name, "°") ? "" : "\u00A0", name);
}

void finding_add_reason(struct finding *finding, struct arena *arena, const char *sentence)
{
    if (sentence)
        finding->reason =
            finding->reason ? arena_format(arena, "%s %s", finding->reason, sentence) : sentence;
}
