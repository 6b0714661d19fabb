#include "history/describe.h"

#include "base/paragraph.h"
#include "base/text.h"
#include "rules/clause.h"

const char *const REACH_NAMES[] = {"not_applicable", "applies", "undetermined", "withdrawn", NULL};

json_t *describe_begin(void)
{
    json_t *json = json_object();
    put_count(json, "format", 1);
    return json;
}

void describe_clause(const struct reporter *reporter, json_t *json, const struct clause *clause)
{
    json_t *terms = put(json, "clause", json_array());
    for (size_t i = 0; i < clause->count; i++) {
        json_t *term = append(terms, json_object());
        put_text(term, "date", clause->items[i].date);
        put(term, "from", json_date(clause->items[i].from));
        if (clause->items[i].maybe_from)
            put(term, "maybe_from", json_date(clause->items[i].maybe_from));
        put(term, "without", json_texts(&clause->items[i].without));
    }
    put_text(json, "clause_text", clause_say(reporter->words, reporter->arena, clause));
}

json_t *describe_amendment(const struct reporter *reporter, const struct amendment *amendment)
{
    json_t *json = amendment_json(reporter, amendment);
    if (amendment->scope)
        put_text(json, "scope", amendment->scope);
    if (amendment->clause.count)
        describe_clause(reporter, json, &amendment->clause);
    return json;
}

json_t *describe_document(const struct reporter *reporter, const struct document *document)
{
    json_t *json = json_object();
    put_text(json, "kind", DOCUMENT_KIND_NAMES[document->kind]);
    put_text(json, "label", document_label(reporter->words, reporter->arena, document));
    put_text(json, "edition", document->edition ? document->edition->name : NULL);
    put(json, "in_force", json_date(document->in_force));
    put_text(json, "source", document->source);
    put_flag(json, "shipped", document->record.rank == RANK_SHIPPED);
    if (document->kind == DOCUMENT_EDITION) {
        put_text(json, "number", document->number);
        put_flag(json, "in_force_assumed", document->in_force_assumed);
        put_flag(json, "on_file", document->coverage != COVERAGE_NONE);
        put_flag(json, "all_letters", document->all_letters);
        return json;
    }
    put_text(json, "number", document->name);
    put_text(json, "title", document->title);
    put(json, "date", json_date(document->date));
    put(json, "valid_till", json_date(document->valid_till));
    put(json, "cancels", json_texts(&document->cancels));
    if (document->kind != DOCUMENT_EDITORIAL)
        describe_clause(reporter, json, &document->clause);
    return json;
}

void describe_publication(const struct reporter *reporter, json_t *json,
                          const struct publication *publication)
{
    const struct words *words = reporter->words;
    struct arena *arena = reporter->arena;
    put_text(json, "rules", publication->id);
    put_text(json, "title", publication->title);
    put_text(json, "part", publication->part);
    put(json, "known_to", json_date(publication->known_to));
    put(json, "checked_to", json_date(publication->checked_to));

    struct strings partial = {0}, absent = {0}, sentences = {0};
    const struct documents *timeline = &publication->timeline;
    for (size_t step = 0; step < timeline->count; step++) {
        const struct document *edition = timeline->items[step];
        if (edition->kind != DOCUMENT_EDITION)
            continue;
        if (edition->coverage == COVERAGE_NONE)
            *PUSH(arena, &absent) = edition->name;
        else if (!edition->all_letters && publication->checked_to < edition->in_force)
            *PUSH(arena, &partial) = edition->name;
    }
    if (timeline->count)
        *PUSH(arena, &sentences) = SAY(words, arena, "knowledge.span",
                                       words_date(words, arena, timeline->items[0]->in_force),
                                       words_date(words, arena, publication->known_to));
    if (publication->checked_to)
        *PUSH(arena, &sentences) = SAY(words, arena, "knowledge.checked",
                                       words_date(words, arena, publication->checked_to));
    if (partial.count)
        *PUSH(arena, &sentences) =
            SAY(words, arena, "knowledge.partial", strings_join(arena, &partial, ", "));
    if (absent.count)
        *PUSH(arena, &sentences) =
            SAY(words, arena, "knowledge.absent", strings_join(arena, &absent, ", "));
    put_text(json, "knowledge", strings_join(arena, &sentences, " "));
}

bool paragraph_check(const char *text, struct problems *problems)
{
    return paragraph_valid(text) ||
           fail(problems, NOWHERE, "write it as 2.2.3, or as A1.1.8 for 1.8 of Appendix 1",
                "'%s' is not a paragraph number", text_excerpt(&problems->arena, text));
}
