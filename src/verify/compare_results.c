#include "verify/compare.h"

#include "base/paragraph.h"
#include "base/text.h"
#include "report/view.h"

#include <math.h>

/* Whether the list, if there is one, holds objects with a text under each key. */
static bool all_have(const json_t *object, const char *name, const char *const *keys)
{
    const json_t *list = json_object_get(object, name), *item;
    EACH_ITEM (item, list)
        for (const char *const *key = keys; *key; key++)
            if (!get_text(item, *key))
                return false;
    return !list || json_is_array(list);
}

#define ALL_HAVE(object, name, ...) \
    all_have((object), (name), (const char *const[]){__VA_ARGS__, NULL})

static bool curve_is_sound(const json_t *condition)
{
    const double furthest = 360, largest = 1e6, closest = 1e-9;
    const json_t *heels = json_object_get(condition, "heels"),
                 *levers = json_object_get(condition, "levers"), *item;
    double last = -furthest;
    EACH_ITEM (item, heels) {
        const double heel = json_number_value(item);
        if (heel < last + closest || heel > furthest ||
            fabs(json_number_value(json_array_get(levers, item_index))) > largest)
            return false;
        last = heel;
    }
    EACH_ITEM (item, json_object_get(condition, "marks"))
        if (fabs(get_number(item, "level")) > largest ||
            fabs(get_number(item, "from")) > furthest || fabs(get_number(item, "to")) > furthest)
            return false;
    return ALL_HAVE(condition, "marks", "kind");
}

bool result_is_sound(const json_t *result)
{
    const json_t *item, *amendment;
    bool sound = json_is_object(json_object_get(result, "ship")) &&
                 ALL_HAVE(result, "inputs", "name") && ALL_HAVE(result, "warnings", "message") &&
                 ALL_HAVE(result, "basis", "rules") && ALL_HAVE(result, "conditions", "name") &&
                 ALL_HAVE(result, "findings", "id", "status") &&
                 ALL_HAVE(json_object_get(result, "letter"), "comments", "state") &&
                 ALL_HAVE(json_object_get(result, "letter"), "later_letters", "number");
    EACH_ITEM (item, json_object_get(result, "basis"))
        sound &= ALL_HAVE(item, "letters", "number", "kind", "status", "in_force") &&
                 ALL_HAVE(item, "editions", "edition", "kind", "in_force");
    EACH_ITEM (item, json_object_get(result, "conditions"))
        sound &= curve_is_sound(item);
    EACH_ITEM (item, json_object_get(result, "findings"))
        EACH_ITEM (amendment, json_object_get(item, "amendments"))
            sound &= get_text(amendment, "paragraph") &&
                     paragraph_valid(get_text(amendment, "paragraph"));
    return sound;
}

/* Another machine's mathematics may differ in the last digits. */
static bool values_agree(const json_t *then, const json_t *now)
{
    const double tolerance = 1e-9;
    if (json_is_number(then) && json_is_number(now))
        return fabs(json_number_value(then) - json_number_value(now)) <=
               tolerance * fmax(1, fabs(json_number_value(now)));
    if (!then || !now || json_typeof(then) != json_typeof(now) ||
        json_array_size(then) != json_array_size(now) ||
        json_object_size(then) != json_object_size(now))
        return false;
    const char *key;
    json_t *item;
    EACH_ITEM (item, then)
        if (!values_agree(item, json_array_get(now, item_index)))
            return false;
    json_object_foreach ((json_t *)then, key, item)
        if (!values_agree(item, json_object_get(now, key)))
            return false;
    return !json_is_string(then) || json_equal(then, now);
}

bool results_agree(const json_t *then, const json_t *now)
{
    const char *key;
    json_t *item;
    json_object_foreach ((json_t *)now, key, item)
        if (!text_equal(key, "fingerprint") && !text_equal(key, "version") &&
            !values_agree(json_object_get(then, key), item))
            return false;
    return json_object_size(then) == json_object_size(now);
}

/* How to tell apart and compare the items of one list. Each is ended by NULL. */
struct comparing {
    const char *kind;
    const char *const *identity, *const *values;
};

static const char *key_of(struct arena *arena, const json_t *item, const char *const *identity)
{
    struct buffer key = {0};
    for (; *identity; identity++)
        buffer_format(&key, "%s\n", get_text(item, *identity) ? get_text(item, *identity) : "");
    return buffer_finish(&key, arena);
}

static void note(json_t *changes, const struct comparing *how, const json_t *then,
                 const json_t *now)
{
    json_t *change = json_picked(now ? now : then, how->identity);
    put_text(change, "kind", how->kind);
    put_text(change, "title", get_text(now ? now : then, "title"));
    const json_t *before = put(change, "then", then ? json_picked(then, how->values) : json_null());
    if (!values_agree(before,
                      put(change, "now", now ? json_picked(now, how->values) : json_null())))
        json_array_append(changes, change);
    json_decref(change);
}

static void compare_lists(json_t *changes, const struct comparing *how, const json_t *then,
                          const json_t *now)
{
    struct arena arena = {0};
    json_t *unmatched = json_object(), *item;
    const char *key;
    EACH_ITEM (item, then)
        put(unmatched, key_of(&arena, item, how->identity), json_incref(item));
    EACH_ITEM (item, now) {
        key = key_of(&arena, item, how->identity);
        note(changes, how, json_object_get(unmatched, key), item);
        json_object_del(unmatched, key);
    }
    json_object_foreach (unmatched, key, item)
        note(changes, how, item, NULL);
    json_decref(unmatched);
    arena_release(&arena);
}

json_t *results_changes(const json_t *then, const json_t *now)
{
    const struct comparing editions = {"edition", (const char *const[]){"rules", NULL},
                                       (const char *const[]){"edition", NULL}},
                           letters = {"letter", (const char *const[]){"number", NULL},
                                      (const char *const[]){"status", NULL}},
                           findings = {"finding", (const char *const[]){"id", "condition", NULL},
                                       (const char *const[]){"status", "paragraph", "actual",
                                                             "required", "shown", NULL}};
    json_t *changes = json_array(), *before = result_letters(then), *after = result_letters(now);
    compare_lists(changes, &editions, json_object_get(then, "basis"),
                  json_object_get(now, "basis"));
    compare_lists(changes, &letters, before, after);
    compare_lists(changes, &findings, json_object_get(then, "findings"),
                  json_object_get(now, "findings"));
    json_decref(before);
    json_decref(after);
    return changes;
}
