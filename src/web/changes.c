#include "web/changes.h"

#include "report/view.h"

/* How the items of a list are matched, and what counts as a difference. Both end in NULL. */
struct likeness {
    const char *const *identity, *const *substance;
};

static const struct likeness EDITIONS = {(const char *const[]){"rules", NULL},
                                         (const char *const[]){"edition", "guide", NULL}},
                             LETTERS = {(const char *const[]){"number", NULL},
                                        (const char *const[]){"status", NULL}},
                             FINDINGS = {(const char *const[]){"rules", "id", "condition", NULL},
                                         (const char *const[]){"status", "paragraph", "required",
                                                               "actual", NULL}};

static bool agree(const json_t *a, const json_t *b, const char *const *keys)
{
    while (*keys && json_equal(json_object_get(a, *keys), json_object_get(b, *keys)))
        keys++;
    return !*keys;
}

static const char *identity_of(struct arena *arena, const json_t *item, const char *const *keys)
{
    struct buffer identity = {0};
    for (; *keys; keys++)
        buffer_format(&identity, "%s\n", get_text(item, *keys) ? get_text(item, *keys) : "");
    return buffer_finish(&identity, arena);
}

static json_t *pair_of(json_t *before, json_t *after)
{
    return json_pack("{sO?sO?sO}", "before", before, "after", after, "either",
                     after ? after : before);
}

static bool is_idle(const json_t *item)
{
    return !item || get_is(item, "status", "not_applicable");
}

static void add_difference(json_t *pairs, json_t *before, json_t *after, struct likeness likeness)
{
    if (!(is_idle(before) && is_idle(after)) && !agree(before, after, likeness.substance))
        append(pairs, pair_of(before, after));
}

static void add_differences(json_t *pairs, const json_t *before, const json_t *after,
                            struct likeness likeness)
{
    struct arena arena = {0};
    json_t *unmatched = json_object(), *item;
    EACH_ITEM (item, before)
        json_object_set(unmatched, identity_of(&arena, item, likeness.identity), item);
    EACH_ITEM (item, after) {
        const char *identity = identity_of(&arena, item, likeness.identity);
        add_difference(pairs, json_object_get(unmatched, identity), item, likeness);
        json_object_del(unmatched, identity);
    }
    const char *identity;
    json_object_foreach (unmatched, identity, item)
        add_difference(pairs, item, NULL, likeness);
    json_decref(unmatched);
    arena_release(&arena);
}

static bool sides_agree(const json_t *a, const json_t *b, const char *key)
{
    const char *const keys[] = {key, NULL};
    return (json_is_null(json_object_get(a, "before")) ||
            agree(json_object_get(a, "before"), json_object_get(b, "before"), keys)) &&
           (json_is_null(json_object_get(a, "after")) ||
            agree(json_object_get(a, "after"), json_object_get(b, "after"), keys));
}

/* One pair for all the conditions in which a criterion changes in the same way. */
static json_t *grouped(const json_t *pairs)
{
    static const char *const WAY[] = {"rules", "id", "status", "paragraph", NULL};
    struct arena arena = {0};
    json_t *groups = json_array(), *by_way = json_object(), *pair;
    EACH_ITEM (pair, pairs) {
        const char *way =
            arena_format(&arena, "%s%s", identity_of(&arena, json_object_get(pair, "before"), WAY),
                         identity_of(&arena, json_object_get(pair, "after"), WAY));
        json_t *group = json_object_get(by_way, way);
        if (!group) {
            group = put(by_way, way, json_incref(append(groups, json_incref(pair))));
            put(group, "conditions", json_array());
            put_flag(group, "one_limit", true);
        }
        put_flag(group, "several", group != pair);
        if (!sides_agree(group, pair, "required"))
            put_flag(group, "one_limit", false);
        json_array_append(json_object_get(group, "conditions"),
                          json_object_get(json_object_get(pair, "either"), "condition"));
    }
    json_decref(by_way);
    arena_release(&arena);
    return groups;
}

static json_t *verdict_of(const json_t *result)
{
    return json_pack("{sOsOsO?}", "verdict", json_object_get(result, "verdict"), "provisional",
                     json_object_get(result, "provisional"), "date",
                     json_object_get(json_object_get(result, "ship"), "contract_date"));
}

json_t *changes_between(json_t *before, json_t *after)
{
    json_t *json = json_pack("{s{soso}}", "verdicts", "before", verdict_of(before), "after",
                             verdict_of(after));
    json_t *editions = put(json, "editions", json_array()),
           *letters = put(json, "letters", json_array()), *findings = json_array();
    json_t *letters_before = result_letters(before), *letters_after = result_letters(after);
    add_differences(editions, json_object_get(before, "basis"), json_object_get(after, "basis"),
                    EDITIONS);
    add_differences(letters, letters_before, letters_after, LETTERS);
    add_differences(findings, json_object_get(before, "findings"),
                    json_object_get(after, "findings"), FINDINGS);
    json_decref(letters_before);
    json_decref(letters_after);
    put_flag(json, "none",
             !json_array_size(editions) && !json_array_size(letters) && !json_array_size(findings));
    put(json, "findings", grouped(findings));
    json_decref(findings);
    return json;
}
