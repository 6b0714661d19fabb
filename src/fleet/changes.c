#include "fleet/changes.h"

#include "base/text.h"

static json_t *side_json(const json_t *finding)
{
    static const char *const KEYS[] = {"paragraph", "status",     "actual",
                                       "required",  "comparison", "unit"};
    json_t *side = json_object();
    for (size_t i = 0; i < COUNT_OF(KEYS); i++)
        put(side, KEYS[i], json_incref(json_object_get(finding, KEYS[i])));
    return side;
}

static void add_side(json_t *by_key, const struct reporter *reporter,
                     const struct assessment *assessment, const char *name)
{
    for (size_t i = 0; i < assessment->findings.count; i++) {
        const struct finding *finding = &assessment->findings.items[i];
        if (finding->status == STATUS_NOT_APPLICABLE)
            continue;
        const char *condition = finding->condition ? finding->condition->name : NULL;
        const char *key =
            arena_format(reporter->arena, "%s %s", finding->id, condition ? condition : "");
        json_t *change = json_object_get(by_key, key);
        if (!change) {
            change = put(by_key, key, json_object());
            put_text(change, "id", finding->id);
            put_text(change, "condition", condition);
            put_text(change, "title", finding->title);
            put(change, "without", json_null());
            put(change, "with", json_null());
        }
        json_t *whole = finding_json(reporter, finding);
        put(change, name, side_json(whole));
        json_decref(whole);
    }
}

json_t *changes_between(const struct reporter *reporter, const struct assessment *without,
                        const struct assessment *with)
{
    json_t *by_key = json_object(), *changes = json_array(), *change;
    add_side(by_key, reporter, with, "with");
    add_side(by_key, reporter, without, "without");
    const char *key;
    json_object_foreach (by_key, key, change)
        if (!json_equal(json_object_get(change, "without"), json_object_get(change, "with")))
            append(changes, json_incref(change));
    json_decref(by_key);
    return changes;
}
