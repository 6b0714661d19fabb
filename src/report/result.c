#include "report/result.h"

#include "base/text.h"
#include "base/version.h"

enum { FORMAT = 1 };

/* The readings that stand behind what belongs to no paragraph. */
static const char DATES_READING[] = "dates", LIMIT_READING[] = "limiting_kg",
                  CROSS_CURVES_READING[] = "cross_curves";

/* Each value goes in under its name, and into "particulars" with its title and origin. */
static void put_values(const struct reporter *reporter, json_t *json,
                       const struct submission *submission, const struct condition *condition)
{
    json_t *particulars = json_array();
    for (size_t i = 0; i < submission->vocabulary->count; i++) {
        const struct field *field = &submission->vocabulary->items[i];
        const struct value *value = condition && !field->per_condition
                                        ? NULL
                                        : submission_field(submission, condition, field);
        if (!value)
            continue;
        const struct result result = {value->text ? RESULT_TEXT : RESULT_NUMBER, value->number,
                                      value->text};
        json_t *particular = append(particulars, value_json(reporter, field, result));
        put_text(particular, "origin", origin_text(reporter->arena, value->origin));
        put(json, field->name, json_incref(json_object_get(particular, "value")));
    }
    put(json, "particulars", particulars);
}

static json_t *warnings_json(const struct reporter *reporter, const struct problem_list *warnings)
{
    json_t *list = json_array();
    for (size_t i = 0; i < warnings->count + (warnings->omitted > 0); i++) {
        const struct problem *warning = i < warnings->count ? &warnings->items[i] : NULL;
        json_t *json = append(list, json_object());
        put_text(json, "message",
                 warning ? warning->message
                         : SAY(reporter->words, reporter->arena, "warning.more",
                               arena_format(reporter->arena, "%zu", warnings->omitted)));
        put_text(json, "origin",
                 warning && warning->origin.file ? origin_text(reporter->arena, warning->origin)
                                                 : NULL);
    }
    return list;
}

json_t *result_of_basis(const struct reporter *reporter, const struct assessment *assessment,
                        date_t today, const struct problems *problems)
{
    const struct submission *submission = assessment->submission;
    json_t *json = json_object();
    put_count(json, "format", FORMAT);
    put_text(json, "version", KEELMARK_VERSION);
    put_text(json, "fingerprint", assessment->library->fingerprint);
    put(json, "date", json_date(today));
    put_text(json, "language", reporter->words->language);
    json_t *inputs = put(json, "inputs", json_array());
    for (size_t i = 0; i < submission->sources.count; i++) {
        const struct source *source = &submission->sources.items[i];
        json_t *input = append(inputs, json_object());
        put_text(input, "name", source->name);
        put_count(input, "size", source->bytes.size);
        put_text(input, "sha256", bytes_digest(reporter->arena, source->bytes));
    }
    json_t *ship = put(json, "ship", json_object());
    put_text(ship, "name", NULL);
    put_values(reporter, ship, submission, NULL);
    json_t *bases = put(json, "basis", json_array());
    for (size_t i = 0; i < assessment->bases.count; i++)
        append(bases, basis_json(reporter, &assessment->bases.items[i]));
    put_flag(json, "provisional", assessment->doubts.count);
    put(json, "provisional_reasons", json_texts(&assessment->doubts));
    put(json, "warnings", warnings_json(reporter, &problems->warnings));
    return json;
}

static json_t *marks_json(const struct working *working)
{
    static const char *const KINDS[] = {"area", "maximum", "lever", "heeling"};
    json_t *list = json_array();
    for (size_t i = 0; i < working->marks.count; i++) {
        const struct mark *mark = &working->marks.items[i];
        json_t *json = append(list, json_object());
        put_text(json, "kind", KINDS[mark->kind]);
        put(json, "from", json_figure(mark->from));
        put(json, "to", json_figure(mark->to));
        put(json, "level", json_figure(mark->level));
        put_text(json, "label", mark->label);
    }
    return list;
}

static json_t *condition_json(const struct reporter *reporter, const struct submission *submission,
                              const struct loading *loading, const struct working *working)
{
    json_t *json = json_object();
    put_text(json, "name", loading->condition->name);
    put_values(reporter, json, submission, loading->condition);
    put(json, "max_lever", json_figure(loading->maximum.lever));
    put(json, "max_lever_angle", json_figure(loading->maximum.heel));
    json_t *heels = put(json, "heels", json_array()), *levers = put(json, "levers", json_array());
    for (size_t i = 0; i < loading->spline.points.count; i++) {
        append(heels, json_figure(loading->spline.points.items[i].heel));
        append(levers, json_figure(loading->spline.points.items[i].lever));
    }
    put_flag(json, "from_cross_curves", loading->from_cross_curves);
    put(json, "marks", marks_json(working));
    json_t *zones = put(json, "zones", json_array());
    for (size_t i = 0; i < loading->condition->zones.count; i++) {
        const struct windage_zone *zone = &loading->condition->zones.items[i];
        append(zones,
               json_pack("{sfsfsf}", "top", zone->top, "area", zone->area, "lever", zone->lever));
    }
    return json;
}

/* Every paragraph in force that may concern the ship, so that none goes unaccounted for. */
static json_t *paragraphs_json(const struct rules *rules, const bool *concerns)
{
    json_t *list = json_array();
    for (const struct rule *rule = rules->items; rule < rules->items + rules->count; rule++) {
        if (!rule->provision || rule->provision->treatment == TREATMENT_HEADING ||
            !concerns[rule - rules->items])
            continue;
        json_t *json = append(list, json_object());
        put_text(json, "paragraph", rule->number);
        put_text(json, "title", rule->provision->title);
        put_text(json, "treatment", TREATMENT_NAMES[rule->provision->treatment]);
    }
    return list;
}

static json_t *readings_json(const struct library *library, const struct strings *ids)
{
    json_t *list = json_array();
    for (size_t i = 0; i < library->readings.count; i++) {
        if (strings_index(ids, library->readings.items[i].id) < 0)
            continue;
        json_t *json = append(list, json_object());
        put_text(json, "id", library->readings.items[i].id);
        put_text(json, "text", library->readings.items[i].text);
    }
    return list;
}

static json_t *conditions_json(const struct reporter *reporter, const struct assessment *assessment)
{
    const struct submission *submission = assessment->submission;
    struct working *workings =
        NEW_ARRAY(reporter->arena, struct working, submission->conditions.count);
    for (size_t i = 0; i < assessment->findings.count; i++) {
        const struct finding *finding = &assessment->findings.items[i];
        for (size_t k = 0; finding->condition && finding->status != STATUS_NOT_APPLICABLE &&
                           k < finding->working.marks.count;
             k++)
            working_mark(&workings[finding->condition - submission->conditions.items],
                         reporter->arena, finding->working.marks.items[k]);
    }
    json_t *list = json_array();
    for (size_t i = 0; i < submission->conditions.count; i++)
        put_limit(reporter,
                  append(list, condition_json(reporter, submission, &assessment->loadings[i],
                                              &workings[i])),
                  assessment->limits ? &assessment->limits[i] : NULL);
    return list;
}

static bool has_limits(const struct assessment *assessment)
{
    for (size_t i = 0; assessment->limits && i < assessment->submission->conditions.count; i++)
        if (assessment->limits[i].governing)
            return true;
    return false;
}

static struct strings readings_used(struct arena *arena, const struct assessment *assessment)
{
    struct strings ids = {0};
    strings_add_once(arena, &ids, DATES_READING);
    if (has_limits(assessment))
        strings_add_once(arena, &ids, LIMIT_READING);
    for (size_t i = 0; i < assessment->submission->conditions.count; i++)
        if (assessment->loadings[i].from_cross_curves)
            strings_add_once(arena, &ids, CROSS_CURVES_READING);
    for (size_t i = 0; i < assessment->findings.count; i++)
        for (size_t k = 0; k < assessment->findings.items[i].readings.count; k++)
            strings_add_once(arena, &ids, assessment->findings.items[i].readings.items[k]);
    return ids;
}

json_t *result_of_check(const struct reporter *reporter, const struct assessment *assessment,
                        date_t today, const struct problems *problems)
{
    json_t *json = result_of_basis(reporter, assessment, today, problems);
    for (size_t i = 0; i < assessment->bases.count; i++)
        put(json_array_get(json_object_get(json, "basis"), i), "paragraphs",
            paragraphs_json(&assessment->standards[i].items->rules,
                            assessment->standards[i].concerns));
    put_text(json, "verdict", VERDICT_NAMES[assessment->verdict]);
    json_t *counts = put(json, "counts", json_object());
    put(json, "conditions", conditions_json(reporter, assessment));
    put_flag(json, "has_limits", has_limits(assessment));
    json_t *findings = put(json, "findings", json_array());
    size_t tally[STATUS_FAIL + 1] = {0};
    for (size_t i = 0; i < assessment->findings.count; i++) {
        append(findings, finding_json(reporter, &assessment->findings.items[i]));
        tally[assessment->findings.items[i].status]++;
    }
    for (size_t status = 0; status < COUNT_OF(tally); status++)
        put_count(counts, STATUS_NAMES[status], tally[status]);
    put(json, "working", working_of_all(reporter, assessment));
    const struct strings readings = readings_used(reporter->arena, assessment);
    put(json, "readings", readings_json(assessment->library, &readings));
    return json;
}
