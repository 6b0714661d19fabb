/* Add a letter: upload it, review what was read, and confirm. Only here is anything written. */
#include "base/text.h"
#include "import/import.h"
#include "web/pages.h"

static struct import_request request_of(struct visit *visit, bool dry_run)
{
    return (struct import_request){.sources = post_files(visit->post, &visit->arena, "file"),
                                   .rules = visit_text(visit, "rules"),
                                   .store = visit->site->store,
                                   .dry_run = dry_run,
                                   .today = date_of_time(visit->now)};
}

static json_t *view_with_form(struct visit *visit, const struct sources *files)
{
    json_t *view = json_object(), *form = put(view, "form", json_object());
    put_text(view, "token", visit->site->token);
    put(form, "files", post_keep(&visit->arena, files));
    put_text(form, "rules", visit_text(visit, "rules"));
    put(form, "publications", rules_choices(visit, visit_text(visit, "rules")));
    return view;
}

/* `removed` lists the imports that were just taken back, or is NULL. */
static void show_upload(struct visit *visit, const struct sources *files, json_t *removed)
{
    json_t *view = view_with_form(visit, files);
    struct import listing;
    import_list(&listing, visit->site->store, &visit->problems);
    json_object_set(view, "imports", json_object_get(listing.result, "imports"));
    json_object_set(view, "removed", removed ? removed : json_null());
    visit_show(visit, "upload", NULL, view);
    import_release(&listing);
}

/* A rule file has fewer keys than a published document, and a template needs them all. */
static void even_out(struct visit *visit, json_t *document, const struct library *library)
{
    static const char *const KEYS[] = {"date",    "in_force",    "valid_till",     "edition",
                                       "cancels", "clause_text", "clause_wording", "checked_to",
                                       "shipped", "passages",    "provisions"};
    for (size_t i = 0; i < COUNT_OF(KEYS); i++)
        if (!json_object_get(document, KEYS[i]))
            put(document, KEYS[i], json_null());
    json_t *amendment;
    EACH_ITEM (amendment, json_object_get(document, "amendments"))
        if (!json_object_get(amendment, "clause_text"))
            put(amendment, "clause_text", json_null());
    const struct publication *publication =
        get_text(document, "rules") ? library_publication(library, get_text(document, "rules"))
                                    : NULL;
    put_text(document, "publication",
             publication
                 ? arena_format(&visit->arena, "%s, %s", publication->title, publication->part)
                 : NULL);
    put_flag(document, "is_published", get_is(document, "form", "published"));
}

static void show_documents(struct visit *visit, const struct import_request *request,
                           const struct import *import)
{
    json_t *view =
               view_with_form(visit, request->dry_run ? &request->sources : &(struct sources){0}),
           *document;
    json_object_update(view, import->result);
    bool changes = false;
    EACH_ITEM (document, json_object_get(view, "documents")) {
        even_out(visit, document, &import->library);
        changes |= get_is(document, "status", "added") || get_is(document, "status", "replaced");
    }
    put_flag(view, "changes", changes);
    put_flag(view, "has_rule_file", import->rule_files.count == 1);
    visit->posted &= request->dry_run;
    visit_show(visit, request->dry_run ? "review" : "added", NULL, view);
}

enum stage { STAGE_REVIEW, STAGE_RULE_FILE, STAGE_CONFIRM };

static void go_through(struct visit *visit, enum stage stage)
{
    const struct import_request request = request_of(visit, stage != STAGE_CONFIRM);
    if (!visit_fits(visit, &request.sources))
        return;
    if (!request.sources.count && visit->posted && !visit_text(visit, "translate"))
        visit_fail(visit, "no_letter", NULL);
    struct import import = {0};
    const bool done =
        request.sources.count && import_run(&import, &request, visit->words, &visit->problems);
    visit->site->imports += stage == STAGE_CONFIRM;
    if (!done) {
        show_upload(visit, &request.sources, NULL);
    } else if (stage == STAGE_RULE_FILE && import.rule_files.count == 1) {
        buffer_text(&visit->reply.body, import.rule_files.items[0]);
        visit_offer(
            visit, get_text(json_array_get(json_object_get(import.result, "documents"), 0), "name"),
            "rules.yaml");
    } else {
        show_documents(visit, &request, &import);
    }
    import_release(&import);
}

void page_letter(struct visit *visit)
{
    go_through(visit, STAGE_REVIEW);
}

void download_rule_file(struct visit *visit)
{
    go_through(visit, STAGE_RULE_FILE);
}

void page_confirm(struct visit *visit)
{
    go_through(visit, STAGE_CONFIRM);
}

void page_take_back(struct visit *visit)
{
    const struct import_request request = {.store = visit->site->store};
    struct strings names = {0};
    for (size_t i = 0; i < visit->post->count; i++)
        if (text_equal(visit->post->items[i].key, "import"))
            *PUSH(&visit->arena, &names) = buffer_string(&visit->post->items[i].value);
    struct import import = {0};
    const bool done = (names.count || visit_fail(visit, "no_import", NULL)) &&
                      import_undo(&import, &request, &names, visit->words, &visit->problems);
    visit->site->imports++;
    visit->posted = false;
    show_upload(visit, &request.sources, done ? json_object_get(import.result, "removed") : NULL);
    import_release(&import);
}
