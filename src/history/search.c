/* Full-text search of the imported wording, and of the titles and summaries on file. */
#include "history/enquiry.h"

#include "base/text.h"
#include "store/imports.h"

#include <string.h>

static void add_summary(struct passages *summaries, struct arena *arena,
                        const struct document *document, const char *paragraph, struct buffer *text)
{
    if (text->size)
        *PUSH(arena, summaries) = (struct passage){.paragraph = paragraph,
                                                   .text = arena_text(arena, text->data),
                                                   .rules = document->rules,
                                                   .document = document->name};
    buffer_clear(text);
}

static void join(struct buffer *text, const char *more)
{
    if (more && *more && !strstr(buffer_string(text), more))
        buffer_join(text, text_ends(buffer_string(text), ".") ? " " : ". ", more);
}

static void gather(struct passages *summaries, struct arena *arena,
                   const struct publication *publication)
{
    struct buffer text = {0};
    for (size_t i = 0; i < publication->provisions.count; i++) {
        const struct provision *provision = publication->provisions.items[i];
        join(&text, provision->title);
        join(&text, provision->summary);
        for (size_t k = 0; k < provision->criteria.count; k++)
            join(&text, provision->criteria.items[k].title);
        add_summary(summaries, arena, provision->document, provision->paragraph, &text);
    }
    for (size_t step = 0; step < publication->timeline.count; step++) {
        const struct document *document = publication->timeline.items[step];
        join(&text, document->kind >= DOCUMENT_LETTER ? document->name : document->number);
        join(&text, document->title);
        add_summary(summaries, arena, document, NULL, &text);
        for (size_t i = 0; i < document->amendments.count; i++) {
            join(&text, document->amendments.items[i].part);
            join(&text, document->amendments.items[i].summary);
            add_summary(summaries, arena, document, document->amendments.items[i].paragraph, &text);
        }
    }
    buffer_release(&text);
}

static json_t *match_json(const struct enquiry *enquiry, const struct passage *passage)
{
    struct arena *arena = enquiry->reporter.arena;
    const struct publication *publication =
        library_publication(enquiry->assessor->library, passage->rules);
    const struct document *document =
        publication ? publication_document(publication, passage->document) : NULL;
    json_t *json = json_object();
    put_text(json, "rules", passage->rules);
    put_text(json, "document", passage->document);
    put_text(json, "label",
             document ? document_label(enquiry->reporter.words, arena, document)
                      : passage->document);
    put(json, "in_force", json_date(document ? document->in_force : NO_DATE));
    put_text(json, "paragraph", passage->paragraph);
    put_text(json, "found_in", passage->language ? "text" : "summary");
    put_text(json, "language", passage->language);
    char *excerpt = arena_text(arena, passage->text ? passage->text : "");
    for (char *mark = strpbrk(excerpt, MATCH_OPEN MATCH_CLOSE); mark;
         mark = strpbrk(mark, MATCH_OPEN MATCH_CLOSE))
        *mark = *mark == *MATCH_OPEN ? '[' : ']';
    put_text(json, "excerpt", text_printable(arena, excerpt));
    return json;
}

static void put_coverage(const struct enquiry *enquiry, json_t *json, const char *rules,
                         const struct imports *imports)
{
    const struct library *library = enquiry->assessor->library;
    json_t *list = put(json, "publications", json_array());
    for (size_t i = 0; i < library->publications.count; i++) {
        const struct publication *publication = &library->publications.items[i];
        if (rules && !text_equal(rules, publication->id))
            continue;
        size_t texts = 0;
        for (size_t k = 0; k < imports->count; k++)
            texts +=
                imports->items[k].language && text_equal(imports->items[k].rules, publication->id);
        json_t *entry = append(list, json_object());
        describe_publication(&enquiry->reporter, entry, publication);
        put_count(entry, "text_count", texts);
    }
}

json_t *history_search(const struct enquiry *enquiry, const struct strings *phrases,
                       const char *rules, size_t most)
{
    struct arena *arena = enquiry->reporter.arena;
    const struct library *library = enquiry->assessor->library;
    if (rules && !publication_named(library, rules, enquiry->problems))
        return NULL;
    struct passages summaries = {0}, in_text = {0}, in_summaries = {0};
    struct imports imports;
    for (size_t i = 0; i < library->publications.count; i++)
        if (!rules || text_equal(rules, library->publications.items[i].id))
            gather(&summaries, arena, &library->publications.items[i]);
    if (!passages_search(&in_text, arena, enquiry->store, phrases, rules, most + 1,
                         enquiry->problems) ||
        !passages_search_among(&in_summaries, arena, &summaries, phrases, most + 1,
                               enquiry->problems) ||
        !imports_list(&imports, arena, enquiry->store, enquiry->problems))
        return NULL;
    json_t *json = describe_begin();
    put(json, "words", json_texts(phrases));
    json_t *matches = put(json, "matches", json_array());
    for (size_t i = 0; i < in_text.count && i < most; i++)
        append(matches, match_json(enquiry, &in_text.items[i]));
    for (size_t i = 0; i < in_summaries.count && json_array_size(matches) < most; i++)
        append(matches, match_json(enquiry, &in_summaries.items[i]));
    put_flag(json, "more", in_text.count + in_summaries.count > most);
    put_coverage(enquiry, json, rules, &imports);
    return json;
}
