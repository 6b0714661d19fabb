#include "package/checklist.h"

#include "base/assets.h"
#include "base/text.h"
#include "press/dossier.h"
#include "store/yaml.h"

#include <string.h>

struct listing {
    struct arena *arena;
    const struct words *words;
    struct problems *problems;
    const json_t *enclosures;
    struct strings ids; /* of every item so far */
};

const char *checklist_file_name(struct arena *arena, const char *rules)
{
    return arena_format(arena, "checklist-%s.yaml", file_base_name(rules));
}

struct source checklist_built_in(struct arena *arena, const char *rules)
{
    const char *name = arena_format(arena, "editions/%s/package/checklist.yaml", rules);
    return (struct source){name, asset_find(name)};
}

static const char *wording(const struct listing *listing, const struct node *map, const char *key)
{
    const char *own =
        node_text(map, arena_format(listing->arena, "%s_%s", key, listing->words->language));
    return own ? own : node_text(map, key);
}

/* `keys` is ended by NULL, and the first `required` of them must hold text. */
static bool has_keys(const struct listing *listing, const struct node *map, const char *const *keys,
                     size_t required)
{
    static const char HINT[] = "the manual's page on documents describes a checklist";
    for (size_t i = 0; i < required; i++)
        if (map->kind != NODE_MAP || !node_text(map, keys[i]))
            return fail(listing->problems, map->origin, HINT, "'%s' is missing", keys[i]);
    for (size_t i = 0; i < map->children.count; i++) {
        const struct node *child = &map->children.items[i];
        if (name_index(keys, child->key) < 0)
            return fail(listing->problems, child->origin, HINT, "a checklist has no key '%s' here",
                        text_excerpt(listing->arena, child->key));
    }
    return true;
}

static bool add_item(json_t *items, struct listing *listing, const struct node *map)
{
    static const char *const KEYS[] = {"id",      "paragraph",  "title", "title_ru",
                                       "only_if", "only_if_ru", "due",   NULL};
    if (!has_keys(listing, map, KEYS, 3))
        return false;
    const char *id = node_text(map, "id"), *due = node_text(map, "due");
    if (due && !text_equal(due, "later") && !text_equal(due, "report"))
        return fail(listing->problems, node_find(map, "due")->origin,
                    "write later or report, or leave it out", "'due' cannot be '%s'",
                    text_excerpt(listing->arena, due));
    strings_add_once(listing->arena, &listing->ids, id);
    json_t *item = append(items, json_object()), *files = json_array(), *enclosure;
    EACH_ITEM (enclosure, listing->enclosures)
        if (get_is(enclosure, "item", id))
            json_array_append(files, json_object_get(enclosure, "file"));
    put_text(item, "id", id);
    put_text(item, "paragraph", node_text(map, "paragraph"));
    put_text(item, "title", wording(listing, map, "title"));
    put_text(item, "only_if", wording(listing, map, "only_if"));
    put_text(item, "status",
             json_array_size(files)      ? "enclosed"
             : due                       ? due
             : node_text(map, "only_if") ? "conditional"
                                         : "missing");
    put(item, "files", files);
    return true;
}

static bool add_checklist(json_t *checklists, struct listing *listing, const json_t *basis)
{
    static const char *const KEYS[] = {"source", "edition", "note", "note_ru", "documents", NULL};
    const char *rules = get_text(basis, "rules");
    struct source source;
    struct node root = {.kind = NODE_MAP};
    if (!words_template(listing->words, listing->arena, checklist_file_name(listing->arena, rules),
                        &source, listing->problems))
        return false;
    const struct source built_in = checklist_built_in(listing->arena, rules);
    const bool users_own = source.bytes.data && !text_equal(source.bytes.data, built_in.bytes.data);
    source = users_own ? source : built_in;
    if (source.bytes.data && (!node_read(&root, listing->arena, &source, listing->problems) ||
                              !has_keys(listing, &root, KEYS, 2)))
        return false;
    json_t *list = append(
        checklists, json_picked(basis, (const char *const[]){"rules", "title", "part", NULL}));
    put_flag(list, "on_file", source.bytes.data);
    put_flag(list, "users_own", users_own);
    put_text(list, "edition", node_text(&root, "edition"));
    put_flag(list, "own_edition",
             get_is(basis, "edition", node_text(&root, "edition")) && !get_flag(basis, "guide"));
    put_text(list, "note", wording(listing, &root, "note"));
    json_t *items = put(list, "items", json_array());
    const struct node *documents = node_find(&root, "documents");
    if (source.bytes.data && (!documents || documents->kind != NODE_LIST))
        return fail(listing->problems, root.origin, "list them under 'documents:'",
                    "the checklist has no documents");
    for (size_t i = 0; documents && i < documents->children.count; i++)
        if (!add_item(items, listing, &documents->children.items[i]))
            return false;
    return true;
}

/* A file under the name that it has in the package's folder. */
static json_t *file_json(struct arena *arena, struct strings *taken, const char *folder,
                         struct source source, const char *sha256)
{
    json_t *json = json_object();
    put_text(json, "file",
             arena_format(arena, "%s/%s", folder, unique_file_name(arena, taken, source.name)));
    put_count(json, "size", source.bytes.size);
    put_text(json, "sha256", sha256);
    return json;
}

static void put_files(json_t *package, struct arena *arena, const struct order *order)
{
    struct strings input_names = {0}, enclosure_names = {0};
    const struct sources *sources = &order->request->input.sources;
    json_t *inputs = put(package, "inputs", json_array()),
           *enclosures = put(package, "enclosures", json_array());
    for (size_t i = 0; i < sources->count; i++)
        append(inputs, file_json(arena, &input_names, "inputs", sources->items[i],
                                 bytes_digest(arena, sources->items[i].bytes)));
    for (size_t i = 0; i < order->enclosures.count; i++) {
        const struct enclosure *one = &order->enclosures.items[i];
        put_text(append(enclosures, file_json(arena, &enclosure_names, "attachments", one->source,
                                              one->sha256)),
                 "item", one->item);
    }
}

/* Only a whole list of documents, all enclosed, and a ship that complies make it ready. */
static void put_readiness(json_t *package, const json_t *result)
{
    json_t *missing = put(package, "missing", json_array()), *list, *item;
    bool listed = true;
    EACH_ITEM (list, json_object_get(package, "checklists")) {
        listed &= get_flag(list, "on_file");
        EACH_ITEM (item, json_object_get(list, "items"))
            if (get_is(item, "status", "missing"))
                append(missing,
                       json_picked(item, (const char *const[]){"id", "paragraph", "title", NULL}));
    }
    put_flag(package, "ready",
             listed && !json_array_size(missing) && get_is(result, "verdict", "compliant"));
}

bool checklist_add(json_t *result, const struct order *order, const struct words *words,
                   struct problems *problems)
{
    struct arena arena = {0};
    json_t *package = put(result, "package", json_object()), *basis;
    put_files(package, &arena, order);
    struct listing listing = {&arena, words, problems, json_object_get(package, "enclosures"), {0}};
    json_t *checklists = put(package, "checklists", json_array());
    bool listed = true;
    EACH_ITEM (basis, json_object_get(result, "basis"))
        listed = listed && add_checklist(checklists, &listing, basis);
    for (size_t i = 0; listed && i < order->enclosures.count; i++) {
        const struct enclosure *one = &order->enclosures.items[i];
        if (one->item && strings_index(&listing.ids, one->item) < 0)
            listed = fail(problems, IN_FILE(one->source.name),
                          listing.ids.count ? arena_format(&arena, "its items are: %s",
                                                           strings_join(&arena, &listing.ids, ", "))
                                            : "attach the file with no item",
                          "the checklist has no item '%s'", text_excerpt(&arena, one->item));
    }
    put_readiness(package, result);
    arena_release(&arena);
    return listed;
}
