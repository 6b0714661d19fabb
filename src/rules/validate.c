#include "rules/validate.h"

#include "base/text.h"
#include "rules/basis.h"
#include "rules/lineage.h"

static void check_date_name(const struct library *library, const char *name, struct origin origin,
                            struct problems *problems)
{
    const struct field *field = vocabulary_find(&library->vocabulary, name);
    if (!field || field->kind != FIELD_DATE)
        fail(problems, origin,
             "name a date such as contract_date, keel_date, review_date or delivery_date",
             "'%s' is not one of a ship's dates", name);
}

static void check_clause(const struct library *library, const struct clause *clause,
                         struct origin origin, struct problems *problems)
{
    for (size_t i = 0; i < clause->count; i++) {
        check_date_name(library, clause->items[i].date, origin, problems);
        for (size_t k = 0; k < clause->items[i].without.count; k++)
            check_date_name(library, clause->items[i].without.items[k], origin, problems);
    }
}

static void check_readings(const struct library *library, const struct strings *ids,
                           struct origin origin, struct problems *problems)
{
    for (size_t i = 0; i < ids->count; i++)
        if (!library_reading(library, ids->items[i]))
            fail(problems, origin, "add it under 'readings:'", "there is no reading '%s'",
                 ids->items[i]);
}

static bool has_relaxation(const struct provision *provision, const char *id)
{
    for (size_t i = 0; i < provision->criteria.count; i++)
        if (provision->criteria.items[i].effect != EFFECT_ADDS &&
            text_equal(provision->criteria.items[i].id, id))
            return true;
    return false;
}

static void check_provision(const struct library *library, const struct provision *provision,
                            struct problems *problems)
{
    const struct field *role = vocabulary_find(&library->vocabulary, "role");
    check_readings(library, &provision->readings, provision->record.origin, problems);
    for (size_t i = 0; i < provision->criteria.count; i++) {
        const struct criterion *criterion = &provision->criteria.items[i];
        check_readings(library, &criterion->readings, criterion->origin, problems);
        if (criterion->with && !has_relaxation(provision, criterion->with))
            fail(problems, criterion->origin,
                 "name a criterion of this paragraph that has an 'effect'",
                 "'with' names '%s', which relaxes nothing here", criterion->with);
        if (criterion->role && (!role || strings_index(&role->choices, criterion->role) < 0))
            fail(problems, criterion->origin, "use a role that 'keelmark new TYPE' lists",
                 "there is no role '%s'", criterion->role);
    }
    for (size_t i = 0; i < provision->quantities.count; i++)
        if (vocabulary_find(&library->vocabulary, provision->quantities.items[i].name))
            fail(problems, provision->quantities.items[i].origin, "give the quantity another name",
                 "'%s' is the name of an input", provision->quantities.items[i].name);
}

static void check_statements(const struct publication *publication, struct problems *problems)
{
    struct arena arena = {0};
    const struct rulebook rulebook = rulebook_make(&arena, publication);
    for (size_t i = 0; i < rulebook.count; i++) {
        for (size_t k = 0; k < rulebook.items[i].statements.count; k++) {
            const struct statement *statement = &rulebook.items[i].statements.items[k];
            if (!statement->content)
                fail(problems, statement->provision->record.origin,
                     "name the edition or the letter whose criteria still hold",
                     "'%s' does not state the paragraph that is %s here",
                     statement->provision->same_as, statement->provision->paragraph);
        }
    }
    arena_release(&arena);
}

static void check_publication(const struct library *library, const struct publication *publication,
                              struct problems *problems)
{
    for (size_t i = 0; i < publication->dates.count; i++)
        check_date_name(library, publication->dates.items[i], publication->record.origin, problems);
    for (size_t step = 0; step < publication->timeline.count; step++) {
        const struct document *document = publication->timeline.items[step];
        check_clause(library, &document->clause, document->record.origin, problems);
        for (size_t i = 0; i < document->amendments.count; i++)
            check_clause(library, &document->amendments.items[i].clause, document->record.origin,
                         problems);
    }
    for (size_t i = 0; i < publication->provisions.count; i++)
        check_provision(library, publication->provisions.items[i], problems);
    check_statements(publication, problems);
}

bool library_validate(const struct library *library, const struct written_formulas *written,
                      struct problems *problems)
{
    const size_t errors = problems_errors(problems);
    struct formulas *formulas = formulas_new(library);
    for (size_t i = 0; i < written->count; i++)
        formulas_check(formulas, written->items[i].text, written->items[i].origin, problems);
    formulas_free(formulas);
    for (size_t i = 0; i < library->publications.count; i++)
        check_publication(library, &library->publications.items[i], problems);
    for (size_t i = 0; i < library->stray_documents.count; i++)
        fail(problems, library->stray_documents.items[i]->record.origin,
             "correct 'rules:', or add the publication", "there are no rules '%s'",
             library->stray_documents.items[i]->rules);
    for (size_t i = 0; i < library->stray_provisions.count; i++) {
        const struct provision *provision = library->stray_provisions.items[i];
        if (i == 0 ||
            provision->document_name != library->stray_provisions.items[i - 1]->document_name)
            fail(problems, provision->record.origin,
                 "correct 'rules:' and 'document:', or import that document first",
                 "'%s' has no edition or letter '%s'", provision->rules, provision->document_name);
    }
    return problems_errors(problems) == errors;
}
