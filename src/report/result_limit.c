/* A condition's limiting KG, as JSON. */
#include "report/result.h"

#include <math.h>

/* NULL where the figure needs none. */
static const char *caveat_of(const struct reporter *reporter, const struct limit *limit)
{
    const bool cautious =
        !isnan(limit->kg) && limit->governing && limit->governing->status == STATUS_NOT_ASSESSED;
    return limit->fails_below || cautious
               ? SAY(reporter->words, reporter->arena,
                     limit->fails_below ? "limit.fails_below" : "limit.may_be_higher")
               : NULL;
}

static const char *say_limit(const struct reporter *reporter, const struct limit *limit,
                             const char *kg, const char *margin)
{
    const struct words *words = reporter->words;
    struct arena *arena = reporter->arena;
    const struct finding *governing = limit->governing;
    const char *key =
        limit->status == LIMIT_PARTIAL && !kg ? "unsure" : LIMIT_STATUS_NAMES[limit->status];
    const char *sentence =
        SAY(words, arena, arena_format(arena, "limit.%s", key), kg, margin,
            governing ? governing->title : NULL,
            governing ? words_paragraph(words, arena, governing->paragraph) : NULL);
    const char *caveat = caveat_of(reporter, limit);
    return caveat ? arena_format(arena, "%s %s", sentence, caveat) : sentence;
}

void put_limit(const struct reporter *reporter, json_t *condition, const struct limit *limit)
{
    enum { DECIMALS = 3 };
    put(condition, "limiting_kg",
        json_figure(limit && limit->status == LIMIT_FOUND ? limit->kg : NAN));
    json_t *json = put(condition, "limit", limit ? json_object() : json_null());
    if (!limit)
        return;
    const struct finding *governing = limit->governing;
    const char *kg = finding_figure(reporter->words, reporter->arena, result_number(limit->kg),
                                    DECIMALS),
               *margin = margin_figure(reporter->words, reporter->arena, limit->margin, DECIMALS);
    put_text(json, "status", LIMIT_STATUS_NAMES[limit->status]);
    put(json, "kg", json_figure(limit->kg));
    put(json, "margin", json_figure(limit->margin));
    put_text(json, "id", governing ? governing->id : NULL);
    put_text(json, "title", governing ? governing->title : NULL);
    put_text(json, "paragraph", governing ? governing->paragraph : NULL);
    put_flag(json, "fails_below", limit->fails_below);
    json_t *shown = put(json, "shown", json_object());
    put_text(shown, "own",
             finding_figure(reporter->words, reporter->arena,
                            result_number(get_number(condition, "kg")), DECIMALS));
    put_text(shown, "kg", kg);
    put_text(shown, "margin", margin);
    put_text(json, "caveat", caveat_of(reporter, limit));
    put_text(json, "reason", say_limit(reporter, limit, kg, margin));
}
