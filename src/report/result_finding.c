/* A finding and its working, as JSON. */
#include "report/result.h"

#include "base/text.h"

#include <math.h>

static json_t *figure_json(struct result figure)
{
    return figure.kind == RESULT_NUMBER ? json_figure(figure.number) : json_text(figure.text);
}

static const char *shown_value(const struct reporter *reporter, const struct field *field,
                               struct result value)
{
    const struct words *words = reporter->words;
    if (field->kind == FIELD_YES_NO)
        return SAY(words, reporter->arena, value.number != 0 ? "figure.yes" : "figure.no");
    if (field->kind == FIELD_DATE && date_parse(value.text))
        return words_date(words, reporter->arena, date_parse(value.text));
    if (field->kind == FIELD_CHOICE && value.text)
        return words_name(words, field->name, value.text);
    return figure_with_unit(words, reporter->arena,
                            finding_figure(words, reporter->arena, value, -1), field->unit);
}

json_t *value_json(const struct reporter *reporter, const struct field *field, struct result value)
{
    json_t *json = json_object();
    put_text(json, "name", field->name);
    put_text(json, "title", field->title);
    if (field->kind == FIELD_YES_NO)
        put_flag(json, "value", value.number != 0);
    else
        put(json, "value",
            value.kind == RESULT_NUMBER && isinf(value.number) ? json_text("none")
                                                               : figure_json(value));
    put_text(json, "shown", shown_value(reporter, field, value));
    return json;
}

/* To about four figures. */
static int decimals_for(double number)
{
    const double size = fabs(number);
    return number == floor(number) ? 0
           : size >= 1000          ? 1
           : size >= 10            ? 2
           : size >= 1             ? 3
           : size >= 0.1           ? 4
                                   : 5;
}

bool quantity_is_yes_no(const struct quantity *quantity)
{
    return text_equal(quantity->unit, FIELD_KIND_NAMES[FIELD_YES_NO]);
}

const char *step_figure(const struct reporter *reporter, const struct step *step)
{
    return finding_figure(reporter->words, reporter->arena, step->result,
                          step->field ? -1 : decimals_for(step->result.number));
}

const char *step_shown(const struct reporter *reporter, const struct step *step)
{
    if (step->field)
        return shown_value(reporter, step->field, step->result);
    if (quantity_is_yes_no(step->quantity) && step->result.kind == RESULT_NUMBER)
        return SAY(reporter->words, reporter->arena,
                   step->result.number != 0 ? "figure.yes" : "figure.no");
    return figure_with_unit(reporter->words, reporter->arena, step_figure(reporter, step),
                            step->quantity->unit);
}

static json_t *step_json(const struct reporter *reporter, const struct step *step)
{
    const struct quantity *quantity = step->quantity;
    json_t *json = quantity ? json_object() : value_json(reporter, step->field, step->result);
    if (quantity) {
        put_text(json, "name", quantity->name);
        put_text(json, "title", quantity->title);
        put(json, "value", figure_json(step->result));
        put_text(json, "shown", step_shown(reporter, step));
    }
    put_text(json, "formula", quantity ? quantity->formula : NULL);
    put_text(json, "paragraph", step->paragraph);
    put_flag(json, "assumed", step->assumed);
    return json;
}

static json_t *working_json(const struct reporter *reporter, const struct finding *finding)
{
    if (!finding->criterion || (!finding->criterion->required && !finding->criterion->actual) ||
        finding->status == STATUS_NOT_APPLICABLE)
        return json_null();
    json_t *json = json_object();
    put_text(json, "actual", finding->criterion->actual);
    put_text(json, "required", finding->criterion->required);
    put_text(json, "test", criterion_shown(reporter, finding->criterion));
    json_t *steps = put(json, "steps", json_array());
    for (size_t i = 0; i < finding->working.steps.count; i++)
        append(steps, step_json(reporter, &finding->working.steps.items[i]));
    put(json, "lacking", json_texts(&finding->working.lacking));
    return json;
}

static void put_figures(const struct reporter *reporter, json_t *json,
                        const struct finding *finding)
{
    const struct words *words = reporter->words;
    struct arena *arena = reporter->arena;
    const struct criterion *criterion = finding->criterion;
    const char *comparison = criterion && criterion->comparison < COMPARISON_HOLDS
                                 ? COMPARISON_NAMES[criterion->comparison]
                                 : NULL;
    const char *required = finding_figure(words, arena, finding->required, finding->decimals);
    put(json, "actual", figure_json(finding->actual));
    put(json, "required", figure_json(finding->required));
    put_text(json, "comparison", comparison);
    put(json, "margin", json_figure(finding->margin));
    put_text(json, "unit", criterion ? criterion->unit : NULL);
    json_t *shown = put(json, "shown", json_object());
    put_text(shown, "actual", finding_figure(words, arena, finding->actual, finding->decimals));
    put_text(shown, "required",
             required && comparison ? arena_format(arena, "%s\u00A0%s",
                                                   words_name(words, "sign", comparison), required)
                                    : NULL);
    put_text(shown, "margin", margin_figure(words, arena, finding->margin, finding->decimals));
}

/* Whose wording the finding rests on, in a few words. */
static const char *wording_label(const struct reporter *reporter, const struct finding *finding)
{
    const struct rule *rule = finding->rule;
    if (!rule)
        return NULL;
    const bool in_part = rule->wording < WORDING_BORROWED && finding->borrowed.count;
    return SAY(reporter->words, reporter->arena,
               arena_format(reporter->arena, "source.%s%s", WORDING_NAMES[rule->wording],
                            in_part ? "_in_part" : ""),
               rule->stated_by ? rule->stated_by->name : NULL,
               strings_join(reporter->arena, &finding->borrowed, ", "));
}

json_t *finding_json(const struct reporter *reporter, const struct finding *finding)
{
    const struct rule *rule = finding->rule;
    json_t *json = json_object();
    put_text(json, "id", finding->id);
    put_text(json, "condition", finding->condition ? finding->condition->name : NULL);
    put_text(json, "rules", finding->basis ? finding->basis->publication->id : NULL);
    put_text(json, "paragraph", finding->paragraph);
    put_text(json, "title", finding->title);
    put_text(json, "status", STATUS_NAMES[finding->status]);
    put_figures(reporter, json, finding);
    put_flag(json, "sensitive", finding->sensitive);
    put_flag(json, "guide", finding->basis && finding->basis->missing);
    const char *comparison = finding->comparison, *remark = finding->reason;
    put_text(json, "reason",
             comparison && remark ? arena_format(reporter->arena, "%s %s", comparison, remark)
             : comparison         ? comparison
                                  : remark);
    put_text(json, "remark", remark);
    put_text(json, "remedy", finding->remedy);
    put_text(json, "wording", rule ? WORDING_NAMES[rule->wording] : NULL);
    put_text(json, "wording_from", rule && rule_is_usable(rule) ? rule->stated_by->name : NULL);
    put(json, "borrowed", json_texts(&finding->borrowed));
    put_text(json, "wording_label", wording_label(reporter, finding));
    json_t *amendments = put(json, "amendments", json_array());
    for (size_t i = 0; i < finding->citations.count; i++)
        put_flag(
            append(amendments, amendment_json(reporter, finding->citations.items[i].amendment)),
            "indirect", finding->citations.items[i].indirect);
    put(json, "readings", json_texts(&finding->readings));
    put(json, "working", working_json(reporter, finding));
    return json;
}
