/* Lists the user's imports, and takes them back. */
#include "import/import.h"

#include "base/text.h"
#include "history/describe.h"
#include "import/settle.h"
#include "store/imports.h"

static json_t *imported_json(const struct imported *imported)
{
    json_t *json = json_object();
    put(json, "id", json_sprintf("#%s", imported->id));
    put_text(json, "file", imported->name);
    put_text(json, "form", imported->language ? "published" : "rule_file");
    put_text(json, "rules", imported->rules);
    put_text(json, "name", imported->document);
    put_text(json, "language", imported->language);
    put(json, "imported", json_date(imported->date));
    put(json, "checked_to", json_date(imported->checked_to));
    return json;
}

bool import_list(struct import *import, const char *store, struct problems *problems)
{
    *import = (struct import){.result = describe_begin()};
    struct stores stores;
    struct imports imports = {0};
    const bool done = stores_open(&stores, store, STORE_READ, problems) &&
                      imports_list(&imports, &import->arena, &stores.user, problems);
    stores_close(&stores);
    json_t *list = put(import->result, "imports", json_array());
    for (size_t i = 0; i < imports.count; i++)
        append(list, imported_json(&imports.items[i]));
    return done;
}

static bool choose(bool *chosen, const struct imports *imports, const char *name, const char *rules,
                   struct problems *problems)
{
    const struct imported *first = NULL;
    for (size_t i = 0; i < imports->count; i++) {
        const struct imported *imported = &imports->items[i];
        const bool by_document = text_equal(name, imported->document);
        if ((rules && !text_equal(rules, imported->rules)) ||
            !(by_document || text_equal(name, imported->name) ||
              text_equal(name, file_base_name(imported->name)) ||
              (*name == '#' && text_equal(name + 1, imported->id))))
            continue;
        if (first && !text_equal(first->name, imported->name) &&
            (!by_document || !text_equal(first->rules, imported->rules)))
            return fail(problems, NOWHERE,
                        "add --rules, or give the #number that 'keelmark import --list' shows",
                        "'%s' names more than one import", text_excerpt(&problems->arena, name));
        first = imported;
        chosen[i] = true;
    }
    return first ||
           fail(problems, NOWHERE,
                "'keelmark import --list' shows what can be taken back; the shipped rules cannot",
                "nothing was imported as '%s'", text_excerpt(&problems->arena, name));
}

/* An edition that was found to agree with a letter's wording has that change only through the
 * letter. */
static bool none_relies(const bool *chosen, const struct imports *imports,
                        const struct library *after, struct problems *problems)
{
    for (size_t i = 0; i < imports->count; i++) {
        const struct imported *kept = &imports->items[i];
        const struct publication *publication = library_publication(after, kept->rules);
        for (size_t k = 0; !chosen[i] && publication && k < kept->relies_on.count; k++) {
            const struct document *needed =
                publication_document(publication, kept->relies_on.items[k]);
            if (!needed || needed->record.rank == RANK_MENTIONED ||
                needed->coverage == COVERAGE_NONE)
                return fail(problems, IN_FILE(kept->name),
                            "take that edition back too, and then import it again",
                            "the %s edition was compared with the wording of '%s'", kept->document,
                            kept->relies_on.items[k]);
        }
    }
    return true;
}

static bool remove_named(struct import *import, const struct stores *stores,
                         const struct import_request *request, const struct strings *names,
                         const char *language, struct problems *problems)
{
    struct arena *arena = &import->arena;
    struct imports imports;
    struct library before;
    if (!imports_list(&imports, arena, &stores->user, problems) ||
        !stores_load(stores, &before, arena, language, problems))
        return false;
    bool *chosen = NEW_ARRAY(arena, bool, imports.count), done = true;
    for (size_t i = 0; i < names->count; i++)
        done &= choose(chosen, &imports, names->items[i], request->rules, problems);
    json_t *removed = put(import->result, "removed", json_array());
    for (size_t i = 0; done && i < imports.count; i++) {
        if (!chosen[i])
            continue;
        done = imports_remove(&stores->user, imports.items[i].id, problems);
        append(removed, imported_json(&imports.items[i]));
    }
    if (!done || !stores_load(stores, &import->library, arena, language, problems) ||
        !none_relies(chosen, &imports, &import->library, problems))
        return false;
    return settle_check(&before, &import->library, &(struct written_formulas){0}, problems) ||
           fail(problems, NOWHERE, "take the rule files above back too",
                "nothing is taken back, since other imports depend on it");
}

bool import_undo(struct import *import, const struct import_request *request,
                 const struct strings *names, const struct words *words, struct problems *problems)
{
    *import = (struct import){.result = describe_begin()};
    put_flag(import->result, "dry_run", request->dry_run);
    struct stores stores;
    const bool done = stores_open(&stores, request->store,
                                  request->dry_run ? STORE_COPY : STORE_WRITE, problems) &&
                      remove_named(import, &stores, request, names, words->language, problems) &&
                      stores_commit(&stores, problems);
    stores_close(&stores);
    return done;
}
