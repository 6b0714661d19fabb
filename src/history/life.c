/* What is on file, and the life of one paragraph. */
#include "history/enquiry.h"

#include "base/paragraph.h"
#include "base/text.h"
#include "store/imports.h"

/* By step: the languages in which the document's text is on file. */
static struct strings *languages_of(struct arena *arena, const struct publication *publication,
                                    const struct imports *imports)
{
    struct strings *languages = NEW_ARRAY(arena, struct strings, publication->timeline.count);
    for (size_t i = 0; i < imports->count; i++) {
        const struct imported *imported = &imports->items[i];
        const struct document *document =
            imported->language && text_equal(imported->rules, publication->id)
                ? publication_document(publication, imported->document)
                : NULL;
        if (document)
            strings_add_once(arena, &languages[document->step], imported->language);
    }
    return languages;
}

static json_t *publication_json(const struct reporter *reporter,
                                const struct publication *publication,
                                const struct imports *imports, bool in_full)
{
    const struct strings *languages = languages_of(reporter->arena, publication, imports);
    json_t *json = json_object();
    describe_publication(reporter, json, publication);
    json_t *editions = put(json, "editions", json_array()),
           *documents = in_full ? put(json, "documents", json_array()) : NULL;
    size_t letters = 0, texts = 0;
    for (size_t step = 0; step < publication->timeline.count; step++) {
        const struct document *document = publication->timeline.items[step];
        letters += document->kind >= DOCUMENT_LETTER;
        texts += languages[step].count > 0;
        if (document->kind == DOCUMENT_EDITION && document->coverage != COVERAGE_NONE)
            append(editions, json_text(document->name));
        if (!documents)
            continue;
        json_t *entry = append(documents, describe_document(reporter, document));
        put(entry, "text_languages", json_texts(&languages[step]));
        json_t *amendments = put(entry, "amendments", json_array());
        for (size_t i = 0; i < document->amendments.count; i++)
            append(amendments, describe_amendment(reporter, &document->amendments.items[i]));
    }
    put_count(json, "letter_count", letters);
    put_count(json, "text_count", texts);
    return json;
}

json_t *history_overview(const struct enquiry *enquiry, const char *rules)
{
    const struct library *library = enquiry->assessor->library;
    struct imports imports;
    if ((rules && !publication_named(library, rules, enquiry->problems)) ||
        !imports_list(&imports, enquiry->reporter.arena, enquiry->store, enquiry->problems))
        return NULL;
    json_t *json = describe_begin(), *list = put(json, "publications", json_array());
    for (size_t i = 0; i < library->publications.count; i++)
        if (!rules || text_equal(rules, library->publications.items[i].id))
            append(list, publication_json(&enquiry->reporter, &library->publications.items[i],
                                          &imports, rules != NULL));
    return json;
}

static const char *title_of(const struct enquiry *enquiry, const struct publication *publication,
                            const struct lineage *lineage)
{
    const struct rulebook *rulebook = assessor_rulebook(enquiry->assessor, publication);
    for (size_t i = 0; i < rulebook->count; i++) {
        const struct lineage *other = &rulebook->items[i];
        const struct provision *last =
            other->statements.count ? other->statements.items[other->statements.count - 1].content
                                    : NULL;
        if (last && other->born == lineage->born &&
            text_equal(other->first_number, lineage->first_number))
            return last->title;
    }
    return NULL;
}

/* The other paragraphs that have had the number, each with the amendment that took it away. */
static json_t *namesakes_json(const struct enquiry *enquiry, const struct publication *publication,
                              const struct lineage *own, const char *number)
{
    json_t *list = json_array();
    const struct documents *timeline = &publication->timeline;
    for (size_t step = 0; step < timeline->count; step++) {
        for (size_t i = 0; i < timeline->items[step]->amendments.count; i++) {
            const struct amendment *amendment = &timeline->items[step]->amendments.items[i];
            if ((!amendment->to && (amendment->action != ACTION_DELETE || amendment->part)) ||
                !paragraph_covers(amendment->paragraph, number))
                continue;
            const struct lineage other =
                lineage_trace(enquiry->reporter.arena, publication, (long)step - 1, number);
            if (other.born == own->born && text_equal(other.first_number, own->first_number))
                continue;
            json_t *json = append(list, describe_amendment(&enquiry->reporter, amendment));
            put_text(json, "title", title_of(enquiry, publication, &other));
            put_text(json, "last_number", lineage_number(&other, (long)timeline->count));
        }
    }
    return list;
}

/* A number that nothing has filled since it was vacated still means the paragraph that left it. */
static struct lineage last_holder(const struct enquiry *enquiry,
                                  const struct publication *publication, const char *number)
{
    struct arena *arena = enquiry->reporter.arena;
    const struct lineage now =
        lineage_trace(arena, publication, (long)publication->timeline.count - 1, number);
    return now.born == BEFORE_HISTORY || now.changes.count || title_of(enquiry, publication, &now)
               ? now
               : lineage_trace(arena, publication, now.born - 1, number);
}

json_t *history_life(const struct enquiry *enquiry, const char *rules, const char *number,
                     date_t date)
{
    struct arena *arena = enquiry->reporter.arena;
    const struct publication *publication =
        publication_named(enquiry->assessor->library, rules, enquiry->problems);
    struct standing standing;
    if (!publication || !paragraph_check(number, enquiry->problems) ||
        (date &&
         !standing_on(&standing, enquiry->assessor, arena, publication, date, enquiry->problems)))
        return NULL;
    const struct lineage lineage =
        date ? lineage_for_ship(arena, &standing.basis, standing.reaches, number)
             : last_holder(enquiry, publication, number);
    json_t *json = describe_begin();
    describe_publication(&enquiry->reporter, json, publication);
    put_text(json, "paragraph", number);
    put_text(json, "paragraph_title", title_of(enquiry, publication, &lineage));
    put_text(json, "first_number", lineage.first_number);
    put_text(json, "last_number", lineage_number(&lineage, (long)publication->timeline.count));
    put_flag(json, "before_history", lineage.born == BEFORE_HISTORY);
    json_t *amendments = put(json, "amendments", json_array());
    for (size_t i = 0; i < lineage.changes.count; i++) {
        const struct change *change = &lineage.changes.items[i];
        json_t *event =
            append(amendments, describe_amendment(&enquiry->reporter, change->amendment));
        put_text(event, "number_before", change->before);
        put_text(event, "number_after", change->kind == CHANGE_DELETION ? NULL : change->after);
    }
    put(json, "namesakes", namesakes_json(enquiry, publication, &lineage, number));
    return json;
}
