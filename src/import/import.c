#include "import/import.h"

#include "base/text.h"
#include "history/describe.h"
#include "import/form.h"
#include "import/outcome.h"
#include "import/reprint.h"
#include "import/settle.h"
#include "store/imports.h"
#include "store/yaml.h"

#include <stdlib.h>
#include <string.h>

/* One of the files, read. */
struct entry {
    const struct source *source;
    const char *place;
    struct published *published; /* NULL for a rule file */
    json_t *documents;
    struct strings rule_files; /* by document; NULL where it has none */
};

struct run {
    const struct import_request *request;
    struct arena *arena;
    struct reporter reporter;
    struct problems *problems;
    struct stores stores;
    struct words english;
    struct library library; /* as it was when last loaded */
    struct assessor assessor;
    bool stale;  /* editions or provisions came since */
    bool behind; /* anything came since */
    struct written_formulas formulas;
};

static const char *const FILED_NAMES[] = {"added", "replaced", "unchanged"};

/* Rule files first, since they may bring a publication; then by date, since an edition is compared
 * with what came before it. */
static int by_turn(const void *left, const void *right)
{
    const struct entry *a = *(struct entry *const *)left, *b = *(struct entry *const *)right;
    const date_t first = a->published ? a->published->in_force : NO_DATE,
                 second = b->published ? b->published->in_force : NO_DATE;
    return first != second ? (first > second) - (first < second) : (a > b) - (a < b);
}

static bool reload(struct run *run)
{
    assessor_release(&run->assessor);
    if (!stores_load(&run->stores, &run->library, run->arena, "en", run->problems))
        return false;
    assessor_init(&run->assessor, &run->library, &run->english);
    run->stale = run->behind = false;
    return true;
}

static bool file(struct run *run, struct entry *entry, struct filing filing, json_t *json)
{
    enum filed filed = FILED_ADDED;
    filing.date = run->request->today;
    append(entry->documents, json);
    if (!imports_add(&run->stores.user, run->arena, &filing, &filed, &run->formulas, run->problems))
        return false;
    put_text(json, "status", FILED_NAMES[filed]);
    run->behind = true;
    run->stale |= !entry->published || entry->published->is_edition;
    return true;
}

static bool add_rule_file(struct run *run, struct entry *entry)
{
    struct node root;
    if (!node_read(&root, run->arena, entry->source, run->problems))
        return false;
    const struct node empty = {.kind = NODE_MAP}, *map = root.kind == NODE_MAP ? &root : &empty;
    const struct node *letter = node_find(map, "letter"), *edition = node_find(map, "edition");
    const char *rules = node_text(map, "rules"), *name = node_text(map, "document");
    if (letter || edition)
        name = (letter ? letter : edition)->kind == NODE_MAP
                   ? node_text(letter ? letter : edition, letter ? "number" : "year")
                   : NULL;
    const date_t checked = date_parse(node_text(map, "checked_to"));
    if (checked > run->request->today)
        return fail(run->problems, IN_FILE(entry->source->name),
                    "give the day on which you checked it",
                    "the Register's list cannot have been checked up to %s, which is in the future",
                    date_iso(run->arena, checked));
    json_t *json = json_object();
    put_text(json, "kind", letter ? "letter" : edition ? "edition" : "rule_file");
    put_text(json, "form", "rule_file");
    put_text(json, "rules", rules);
    put_text(json, "name", name);
    put(json, "checked_to", json_date(checked));
    const struct node *provisions = node_find(map, "provisions");
    put_count(json, "provisions", provisions ? provisions->children.count : 0);
    put(json, "history", json_array());
    put(json, "amendments", json_array());
    put(json, "discrepancies", json_array());
    *PUSH(run->arena, &entry->rule_files) = NULL;
    const char *place = text_equal(entry->place, "-")
                            ? bytes_digest(run->arena, entry->source->bytes)
                            : entry->place;
    return file(
        run, entry,
        (struct filing){.rule_file = *entry->source,
                        .rank = RANK_OWN,
                        .document = name,
                        .identity = arena_format(run->arena, "own\n%s\n%s\n%s", rules ? rules : "",
                                                 name ? name : "", place)},
        json);
}

static bool add_to(struct run *run, struct entry *entry, const struct publication *publication)
{
    struct arena *arena = run->arena;
    const struct published *published = entry->published;
    const struct drafter drafter = {arena, &run->assessor, &run->stores.user, run->problems};
    struct facts facts = {.published = published, .publication = publication};
    if (!published->is_edition)
        facts_of_letter(&facts, &drafter);
    else if (!facts_of_edition(&facts, &drafter))
        return false;
    if (!reprint_note(&facts, &drafter))
        return false;
    const char *text = facts_rule_file(arena, &facts), *language = published->russian ? "ru" : "en";
    *PUSH(arena, &entry->rule_files) = text;
    return file(
        run, entry,
        (struct filing){.rule_file = {entry->source->name, {text, strlen(text)}},
                        .rank = published->russian ? RANK_TRANSLATED : RANK_PUBLISHED,
                        .identity = arena_format(arena, "published\n%s\n%s\n%s", publication->id,
                                                 facts.document.name, language),
                        .document = facts.document.name,
                        .language = language,
                        .passages = facts.passages,
                        .relies_on = facts.relies_on},
        outcome_of_published(&run->reporter, published, &facts));
}

static bool add_published(struct run *run, struct entry *entry)
{
    const struct published *published = entry->published;
    if ((run->stale || (run->behind && published->is_edition)) && !reload(run))
        return false;
    const char *id = run->request->rules;
    const struct publication *forced =
        id ? publication_named(&run->library, id, run->problems) : NULL;
    if (id && !forced)
        return false;
    const struct publications publications =
        facts_publications(run->arena, &run->library, published, forced);
    if (!publications.count && !published->subject && !forced)
        return fail(run->problems, IN_FILE(entry->source->name), "name them with --rules",
                    "the letter does not say which rules it amends");
    if (!publications.count) {
        put_text(append(entry->documents, outcome_of_published(&run->reporter, published, NULL)),
                 "status", "skipped");
        *PUSH(run->arena, &entry->rule_files) = NULL;
    }
    for (size_t i = 0; i < publications.count; i++)
        if (!add_to(run, entry, publications.items[i]))
            return false;
    return true;
}

static bool add_all(struct run *run, struct import *import, struct entry *entries, size_t count)
{
    struct entry **turns = NEW_ARRAY(run->arena, struct entry *, count);
    for (size_t i = 0; i < count; i++)
        turns[i] = &entries[i];
    qsort(turns, count, sizeof(struct entry *), by_turn);
    if (!reload(run))
        return false;
    const struct library before = run->library;
    for (size_t i = 0; i < count; i++)
        if (!(turns[i]->published ? add_published(run, turns[i]) : add_rule_file(run, turns[i])))
            return false;
    return stores_load(&run->stores, &import->library, run->arena, run->reporter.words->language,
                       run->problems) &&
           settle_check(&before, &import->library, &run->formulas, run->problems);
}

static bool report(struct run *run, struct import *import, const struct entry *entries,
                   size_t count)
{
    json_t *documents = put(import->result, "documents", json_array()), *json;
    bool any = false;
    for (size_t i = 0; i < count; i++) {
        EACH_ITEM (json, entries[i].documents) {
            put_text(append(documents, json_incref(json)), "file", entries[i].source->name);
            any |= !get_is(json, "status", "skipped");
            const char *rules = get_text(json, "rules");
            if (rules && !publication_named(&import->library, rules, run->problems))
                return false;
        }
    }
    outcome_complete(&run->reporter, documents, &import->library);
    for (size_t i = 0; i < count; i++)
        EACH_ITEM (json, entries[i].documents)
            if (entries[i].rule_files.items[json_index])
                *PUSH(run->arena, &import->rule_files) =
                    arena_format(run->arena, "%s%s", entries[i].rule_files.items[json_index],
                                 outcome_to_do(run->arena, json));
    for (size_t i = 0; !any && i < count; i++)
        fail(
            run->problems, IN_FILE(entries[i].source->name),
            "'keelmark history' lists the rules on file; if it is for one of them, name that with --rules",
            "the document is for rules or a Part that are not on file");
    return any;
}

bool import_run(struct import *import, const struct import_request *request,
                const struct words *words, struct problems *problems)
{
    *import = (struct import){.result = describe_begin()};
    put_flag(import->result, "dry_run", request->dry_run);
    struct arena *arena = &import->arena;
    struct run run = {
        .request = request, .arena = arena, .reporter = {arena, words}, .problems = problems};
    const size_t count = request->sources.count;
    struct entry *entries = NEW_ARRAY(arena, struct entry, count);
    bool done = words_load(&run.english, arena, "en", NULL, problems);
    for (size_t i = 0; i < count; i++) {
        const struct source *source = &request->sources.items[i];
        entries[i] = (struct entry){.source = source,
                                    .place = i < request->places.count ? request->places.items[i]
                                                                       : source->name,
                                    .documents = json_array()};
        done &= form_read(&entries[i].published, source, arena, problems);
    }
    /* The store is only locked once the slow reading is over. */
    done = done &&
           stores_open(&run.stores, request->store, request->dry_run ? STORE_COPY : STORE_WRITE,
                       problems) &&
           add_all(&run, import, entries, count) && report(&run, import, entries, count) &&
           stores_commit(&run.stores, problems);
    assessor_release(&run.assessor);
    stores_close(&run.stores);
    for (size_t i = 0; i < count; i++)
        json_decref(entries[i].documents);
    return done;
}

void import_release(struct import *import)
{
    json_decref(import->result);
    arena_release(&import->arena);
    *import = (struct import){0};
}

struct source import_checked_to(struct arena *arena, const char *rules, date_t date)
{
    const char *text = arena_format(
        arena,
        "rules: %s\nsource: The user's check of the Register's list of letters\nchecked_to: %s\n",
        yaml_quoted(arena, rules), date_iso(arena, date));
    return (struct source){"checked-to", {text, strlen(text)}};
}
