#include "verify/verify.h"

#include "base/text.h"
#include "base/version.h"
#include "history/trace.h"
#include "package/folder.h"
#include "verify/compare.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

bool verify_words_load(struct words *words, struct arena *arena, const struct dossier *dossier,
                       struct problems *problems)
{
    *words = (struct words){0};
    const char *temporary = getenv("TMPDIR");
    char *folder = NULL;
    if (dossier->templates.count) {
        folder =
            arena_format(arena, "%s/keelmark-XXXXXX", temporary && *temporary ? temporary : "/tmp");
        if (!mkdtemp(folder))
            return fail(problems, NOWHERE, "set TMPDIR to a folder that may be written to",
                        "cannot make a temporary folder: %s", strerror(errno));
    }
    words->folder = folder;
    struct strings names = {0};
    for (size_t i = 0; i < dossier->templates.count; i++) {
        const struct source *template = &dossier->templates.items[i];
        if (!file_write(arena_format(arena, "%s/%s", folder,
                                     unique_file_name(arena, &names, template->name)),
                        template->bytes, problems))
            return false;
    }
    return words_load(words, arena, dossier->language, folder, problems);
}

void verify_words_release(struct words *words)
{
    if (words->folder)
        folder_remove(words->folder);
    words->folder = NULL;
}

struct inquiry {
    const struct dossier *dossier;
    struct assessor *assessor;
    struct problems quiet; /* what goes wrong in making it again is a finding, not an error */
    json_t *then, *now;    /* either may be NULL */
    struct strings altered;
    bool rules_changed, version_changed;
};

static json_t *recompute(struct inquiry *inquiry, const struct problem_list *warnings)
{
    const struct dossier *dossier = inquiry->dossier;
    struct problems *quiet = &inquiry->quiet;
    for (size_t i = 0; i < warnings->count; i++)
        warn(quiet, warnings->items[i].origin, warnings->items[i].message);
    struct check check;
    const bool done =
        dossier->order.form == FORM_TRACE
            ? trace_run(&check, inquiry->assessor, &dossier->request,
                        &(struct trace_options){.paragraph = dossier->paragraph}, quiet)
            : check_run(&check, inquiry->assessor, &dossier->request, quiet) &&
                  press_complete(check.result, &dossier->order, inquiry->assessor, quiet);
    json_t *result = done ? json_incref(check.result) : NULL;
    check_release(&check);
    return result;
}

/* The result has its own digest of each input, beside that in the options. */
static void find_altered_inputs(struct inquiry *inquiry, bool result_intact)
{
    const struct dossier *dossier = inquiry->dossier;
    struct arena *arena = &inquiry->quiet.arena;
    for (size_t i = 0; i < dossier->altered.count; i++)
        if (!text_equal(dossier->altered.items[i], RESULT_ATTACHMENT))
            *PUSH(arena, &inquiry->altered) = dossier->altered.items[i];
    const struct sources *sources = &dossier->request.input.sources;
    for (size_t i = 0; result_intact && !inquiry->altered.count && i < sources->count; i++)
        if (!get_is(json_array_get(json_object_get(inquiry->then, "inputs"), i), "sha256",
                    bytes_digest(arena, sources->items[i].bytes)))
            *PUSH(arena, &inquiry->altered) = file_base_name(sources->items[i].name);
}

/* Sets "pages", and "altered_pages". `result` is what they should show, or NULL. */
static bool check_pages(json_t *json, struct inquiry *inquiry, struct source pdf, json_t *result,
                        struct problems *problems)
{
    struct buffer expected = {0};
    json_t *numbers = put(json, "altered_pages", json_array());
    const bool made = result && press_render(&expected, result, &inquiry->dossier->order,
                                             inquiry->assessor->words, &inquiry->quiet);
    const bool done = !made || pages_compare(numbers, pdf, buffer_bytes(&expected), problems);
    /* Another version may lay the same result out differently. */
    const bool comparable = made && !(inquiry->version_changed && json_array_size(numbers));
    if (!comparable)
        json_array_clear(numbers);
    put_text(json, "pages",
             !comparable                ? "unchecked"
             : json_array_size(numbers) ? "altered"
                                        : "agree");
    buffer_release(&expected);
    return done;
}

static json_t *pair(const char *then, const char *now)
{
    json_t *json = json_object();
    put_text(json, "then", then);
    put_text(json, "now", now);
    return json;
}

static const char *conclusion_of(const json_t *result)
{
    return get_text(json_object_get(result, "letter"), "conclusion");
}

static void describe(json_t *json, const struct inquiry *inquiry, struct source pdf)
{
    const json_t *then = inquiry->then, *now = inquiry->now;
    const struct dossier *dossier = inquiry->dossier;
    put_text(json, "file", pdf.name);
    put_text(json, "document", FORM_NAMES[dossier->order.form]);
    put(json, "ship",
        json_picked(json_object_get(then ? then : now, "ship"),
                    (const char *const[]){"name", NULL}));
    put(json, "date", json_date(date_of_time(dossier->request.now)));
    put(json, "verdict", pair(get_text(then, "verdict"), get_text(now, "verdict")));
    put(json, "conclusion", pair(conclusion_of(then), conclusion_of(now)));
    put(json, "fingerprint",
        pair(get_text(then, "fingerprint"), inquiry->assessor->library->fingerprint));
    put(json, "version", pair(get_text(then, "version"), KEELMARK_VERSION));
    put_flag(json, "rules_changed", inquiry->rules_changed);
    put_flag(json, "version_changed", inquiry->version_changed);
    put(json, "changes", then && now ? results_changes(then, now) : json_array());
    put_text(json, "error",
             !now && inquiry->quiet.errors.count ? inquiry->quiet.errors.items[0].message : NULL);
    json_t *templates = put(json, "own_templates", json_array());
    for (size_t i = 0; i < dossier->templates.count; i++)
        append(templates, json_text(dossier->templates.items[i].name));
}

static const char *outcome_of(const json_t *json)
{
    if (get_is(json, "inputs", "altered") || get_is(json, "results", "altered") ||
        get_is(json, "pages", "altered"))
        return "altered";
    if (get_is(json, "results", "differ"))
        return get_flag(json, "rules_changed") ? "rules_changed" : "version_changed";
    return get_is(json, "pages", "agree") ? "agrees" : "unchecked";
}

json_t *verify_pdf(struct source pdf, const struct dossier *dossier, struct assessor *assessor,
                   struct problems *problems)
{
    const struct bytes text = dossier->result.bytes;
    struct inquiry inquiry = {dossier, assessor,
                              .then = text.data ? json_loadb(text.data, text.size, 0, NULL) : NULL};
    if (!result_is_sound(inquiry.then)) {
        json_decref(inquiry.then);
        inquiry.then = NULL;
    }
    const bool intact = inquiry.then && strings_index(&dossier->altered, RESULT_ATTACHMENT) < 0;
    inquiry.rules_changed =
        intact && !get_is(inquiry.then, "fingerprint", assessor->library->fingerprint);
    inquiry.version_changed = intact && !get_is(inquiry.then, "version", KEELMARK_VERSION);
    inquiry.now = recompute(&inquiry, &problems->warnings);
    find_altered_inputs(&inquiry, intact);
    const bool same_means = !inquiry.rules_changed && !inquiry.version_changed;
    const bool agree = intact && inquiry.now && results_agree(inquiry.then, inquiry.now);

    json_t *json = json_object();
    put_count(json, "format", 1);
    describe(json, &inquiry, pdf);
    put_text(json, "inputs", inquiry.altered.count ? "altered" : "agree");
    put(json, "altered_inputs", json_texts(&inquiry.altered));
    put_text(json, "results",
             !intact                 ? "altered"
             : agree                 ? "agree"
             : inquiry.altered.count ? "unchecked"
             : same_means            ? "altered"
                                     : "differ");
    /* The pages should show what the inputs give; failing that, the result that they came with. */
    const bool reproduced = inquiry.now && !inquiry.altered.count && !inquiry.version_changed &&
                            get_is(inquiry.then, "fingerprint", assessor->library->fingerprint);
    const bool done = check_pages(json, &inquiry, pdf,
                                  reproduced ? inquiry.now
                                  : intact   ? inquiry.then
                                             : NULL,
                                  problems);
    put_text(json, "outcome", outcome_of(json));
    json_decref(inquiry.then);
    json_decref(inquiry.now);
    problems_release(&inquiry.quiet);
    if (!done)
        json_decref(json);
    return done ? json : NULL;
}
