#include "web/examples.h"

#include "base/assets.h"
#include "base/text.h"
#include "web/pages.h"

#define FOLDER "fixtures/"

struct source example_find(struct arena *arena, const char *name)
{
    return (struct source){name, asset_find(arena_format(arena, FOLDER "%s", name ? name : ""))};
}

/* The folder holds other tables too, such as a register. */
static void add_if_ship(struct visit *visit, json_t *list, struct source source)
{
    struct arena arena = {0};
    struct problems problems = {0};
    struct input input = {0};
    struct submission ship;
    *PUSH(&arena, &input.sources) = source;
    if (submission_read(&ship, &arena, &input, &visit->assessor->library->vocabulary, visit->words,
                        &problems) &&
        ship.conditions.count && submission_text(&ship, NULL, "type")) {
        json_t *example = append(list, json_object());
        put_text(example, "file", source.name);
        put_text(example, "name", submission_text(&ship, NULL, "name"));
        put_text(example, "type", submission_text(&ship, NULL, "type"));
    }
    problems_release(&problems);
    arena_release(&arena);
}

json_t *examples_json(struct visit *visit)
{
    json_t *list = json_array();
    for (const struct asset *asset = assets; asset->name; asset++)
        if (text_starts(asset->name, FOLDER))
            add_if_ship(visit, list,
                        (struct source){file_base_name(asset->name), asset_bytes(asset)});
    return list;
}

void download_example(struct visit *visit)
{
    const struct source example = example_find(&visit->arena, visit_text(visit, "name"));
    if (!example.bytes.data) {
        visit_refuse(visit, REFUSAL_ADDRESS);
        return;
    }
    buffer_add(&visit->reply.body, example.bytes.data, example.bytes.size);
    visit_offer(visit, NULL, example.name);
}
