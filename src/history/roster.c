#include "history/roster.h"

#include "history/describe.h"
#include "input/register.h"

bool roster_recognise(const struct input *input, const struct vocabulary *vocabulary,
                      const struct words *words)
{
    for (size_t i = 0; i < input->sources.count; i++)
        if (!register_recognise(&input->sources.items[i], vocabulary))
            return false;
    if (input->sources.count != 1)
        return input->sources.count > 1;
    /* A header and one row is also one ship's table. */
    struct arena arena = {0};
    struct problems ignored = {0};
    struct ship_register ships = {0};
    const bool read = register_read(&ships, &arena, input, vocabulary, words, &ignored);
    const bool several = ships.count > 1 || !read;
    problems_release(&ignored);
    arena_release(&arena);
    return several;
}

/* By publication and step: whether some ship has the letter in her trace. The place after the last
 * step stands for the publication itself. */
struct columns {
    bool **used;
};

static json_t *ship_json(const struct reporter *reporter, const struct assessment *assessment,
                         const struct trace_options *options, struct columns columns)
{
    json_t *whole = result_of_basis(reporter, assessment, NO_DATE, &(struct problems){0}),
           *json = json_object();
    static const char *const KEPT[] = {"ship", "basis", "provisional", "provisional_reasons"};
    for (size_t i = 0; i < COUNT_OF(KEPT); i++)
        put(json, KEPT[i], json_incref(json_object_get(whole, KEPT[i])));
    json_decref(whole);
    json_object_del(json_object_get(json, "ship"), "particulars");
    for (size_t i = 0; i < assessment->bases.count; i++) {
        const struct basis *basis = &assessment->bases.items[i];
        json_t *entry = json_array_get(json_object_get(json, "basis"), i), *letter;
        if (options->paragraph)
            trace_add_detail(reporter, entry, basis, options);
        bool *used = columns.used[basis->publication - assessment->library->publications.items];
        EACH_ITEM (letter, json_object_get(entry, "letters")) {
            const struct document *document =
                publication_document(basis->publication, get_text(letter, "number"));
            if (document && document->kind != DOCUMENT_EDITORIAL)
                used[document->step] = true;
        }
        used[basis->publication->timeline.count] = true;
    }
    return json;
}

static void put_columns(const struct reporter *reporter, json_t *result,
                        const struct library *library, struct columns columns)
{
    json_t *list = put(result, "publications", json_array());
    for (size_t i = 0; i < library->publications.count; i++) {
        const struct publication *publication = &library->publications.items[i];
        if (!columns.used[i][publication->timeline.count])
            continue;
        json_t *json = append(list, json_object());
        describe_publication(reporter, json, publication);
        json_t *letters = put(json, "letters", json_array());
        for (size_t step = 0; step < publication->timeline.count; step++)
            if (columns.used[i][step])
                append(letters, describe_document(reporter, publication->timeline.items[step]));
    }
}

bool roster_run(json_t **result, struct assessor *assessor, const struct request *request,
                const struct trace_options *options, struct problems *problems)
{
    const struct library *library = assessor->library;
    *result = NULL;
    if (options->paragraph && !paragraph_check(options->paragraph, problems))
        return false;
    struct arena arena = {0};
    struct ship_register ships = {0};
    bool done = register_read(&ships, &arena, &request->input, &library->vocabulary,
                              assessor->words, problems);
    const struct columns columns = {NEW_ARRAY(&arena, bool *, library->publications.count)};
    for (size_t i = 0; i < library->publications.count; i++)
        columns.used[i] =
            NEW_ARRAY(&arena, bool, library->publications.items[i].timeline.count + 1);
    *result = describe_begin();
    put_text(*result, "paragraph", options->paragraph);
    json_t *list = put(*result, "ships", json_array());
    for (size_t i = 0; i < ships.count; i++) {
        struct arena own = {0};
        struct assessment assessment;
        const struct values *values = &ships.items[i].ship;
        const struct origin origin = values->count ? values->items[0].origin : NOWHERE;
        if (assess_basis(&assessment, assessor, &own, &ships.items[i], &request->options, problems))
            put_text(append(list, ship_json(&(struct reporter){&own, assessor->words}, &assessment,
                                            options, columns)),
                     "origin", origin_text(&own, origin));
        else
            done = fail(problems, origin, NULL, "this ship is left out");
        arena_release(&own);
    }
    put_columns(&(struct reporter){&arena, assessor->words}, *result, library, columns);
    put_flag(*result, "complete", done);
    arena_release(&arena);
    return done;
}
