#include "web/changes.h"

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

/* One that is there on one side only, and does not apply there, is no change. */
static void add_difference(json_t *pairs, json_t *before, json_t *after, struct likeness likeness)
{
    if (before && after ? !agree(before, after, likeness.substance)
                        : !get_is(before ? before : after, "status", "not_applicable"))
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

static json_t *all_letters(const json_t *result)
{
    json_t *letters = json_array(), *basis;
    EACH_ITEM (basis, json_object_get(result, "basis"))
        json_array_extend(letters, json_object_get(basis, "letters"));
    return letters;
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
           *letters = put(json, "letters", json_array()),
           *findings = put(json, "findings", json_array());
    json_t *letters_before = all_letters(before), *letters_after = all_letters(after);
    add_differences(editions, json_object_get(before, "basis"), json_object_get(after, "basis"),
                    EDITIONS);
    add_differences(letters, letters_before, letters_after, LETTERS);
    add_differences(findings, json_object_get(before, "findings"),
                    json_object_get(after, "findings"), FINDINGS);
    json_decref(letters_before);
    json_decref(letters_after);
    put_flag(json, "none",
             !json_array_size(editions) && !json_array_size(letters) && !json_array_size(findings));
    return json;
}
