#include "import/outcome.h"

#include "base/paragraph.h"
#include "base/text.h"
#include "history/describe.h"

#include <stdlib.h>

static void put_remarks(const struct reporter *reporter, json_t *list,
                        const struct remarks *remarks)
{
    const char *last = NULL;
    for (size_t i = 0; i < remarks->count; i++) {
        const struct remark *remark = &remarks->items[i];
        const char *message =
            words_say(reporter->words, reporter->arena, remark->words, COUNT_OF(remark->words));
        if (!text_equal(message, last))
            put_text(append(list, json_object()), "message", message);
        last = message;
    }
}

static json_t *row_json(const struct history_row *row)
{
    json_t *json = json_object();
    put_text(json, "subject", row->subject);
    json_t *paragraphs = put(json, "paragraphs", json_array());
    for (size_t i = 0; i < row->references.count; i++)
        append(paragraphs, json_text(row->references.items[i].paragraph));
    put_text(json, "information", row->information);
    put_text(json, "letter", row->document);
    put(json, "date", json_date(row->date));
    put(json, "in_force", json_date(row->in_force));
    put_flag(json, "editorial", row->editorial);
    return json;
}

static void put_document(const struct reporter *reporter, json_t *json,
                         const struct document *document, const struct strings *texts)
{
    const bool edition = document->kind == DOCUMENT_EDITION;
    put_text(json, "kind", edition ? "edition" : "letter");
    put_text(json, "rules", document->rules);
    put_text(json, "name", document->name);
    put_text(json, "number", edition ? document->number : document->name);
    put_text(json, "edition", edition ? document->name : document->edition_name);
    put(json, "date", json_date(edition ? document->in_force : document->date));
    put(json, "in_force", json_date(document->in_force));
    if (!edition) {
        put(json, "valid_till", json_date(document->valid_till));
        put(json, "cancels", json_texts(&document->cancels));
        put(json, "may_cancel", json_texts(&document->may_cancel));
        describe_clause(reporter, json, &document->clause);
    }
    json_t *amendments = put(json, "amendments", json_array());
    for (size_t i = 0; i < document->amendments.count; i++)
        put_text(append(amendments, describe_amendment(reporter, &document->amendments.items[i])),
                 "text", texts ? texts->items[i] : NULL);
}

json_t *outcome_of_published(const struct reporter *reporter, const struct published *published,
                             const struct facts *facts)
{
    const struct document foreign = {
        .kind = published->is_edition ? DOCUMENT_EDITION : DOCUMENT_LETTER,
        .name = published->is_edition ? published->year : published->number,
        .number = published->edition_number,
        .edition_name = published->year,
        .date = published->date,
        .in_force = published->in_force};
    json_t *json = json_object();
    put_document(reporter, json, facts ? &facts->document : &foreign, facts ? &facts->texts : NULL);
    put_text(json, "form", "published");
    put_text(json, "language", published->russian ? "ru" : "en");
    put_text(json, "clause_wording", published->clause);
    put_count(json, "passages", facts ? facts->passages.count : 0);
    json_t *history = put(json, "history", json_array()),
           *discrepancies = put(json, "discrepancies", json_array());
    for (size_t i = 0; i < published->history.count; i++)
        append(history, row_json(&published->history.items[i]));
    put_remarks(reporter, discrepancies, &published->remarks);
    if (facts)
        put_remarks(reporter, discrepancies, &facts->remarks);
    else
        put_text(append(discrepancies, json_object()), "message",
                 SAY(reporter->words, reporter->arena, "import.foreign",
                     arena_format(reporter->arena, "%.200s",
                                  published->subject ? published->subject : "?"),
                     published->part ? published->part : "?"));
    return json;
}

struct open_paragraph {
    size_t step;
    const char *number;
    const struct statement *last; /* or NULL */
};

struct open_paragraphs {
    LIST_OF(struct open_paragraph);
};

static int by_place(const void *left, const void *right)
{
    const struct open_paragraph *a = left, *b = right;
    return a->step != b->step ? (a->step > b->step) - (a->step < b->step)
                              : paragraph_compare(a->number, b->number);
}

static void find_open(struct open_paragraphs *open, struct arena *arena,
                      const struct lineage *lineage)
{
    const struct document *told = NULL;
    for (size_t i = 0; !lineage_is_heading(lineage) && i < lineage->changes.count; i++) {
        const struct change *change = &lineage->changes.items[i];
        const struct document *document = change->amendment->document;
        if (document == told || document->record.rank == RANK_SHIPPED ||
            !change_is_substantive(change) || change->kind == CHANGE_DELETION)
            continue;
        told = document;
        const struct statement *last = NULL;
        bool taken_up = false;
        for (size_t k = 0; k < lineage->statements.count; k++) {
            const struct statement *statement = &lineage->statements.items[k];
            const size_t step = statement->provision->document->step;
            taken_up |= step == document->step;
            last = statement->content && (step < document->step || !last) ? statement : last;
        }
        if (!taken_up)
            *PUSH(arena, open) = (struct open_paragraph){document->step, change->after, last};
    }
}

static void complete(const struct reporter *reporter, json_t *documents,
                     const struct publication *publication)
{
    json_t **lists = NULL, *json;
    EACH_ITEM (json, documents) {
        const struct document *document =
            get_is(json, "rules", publication->id)
                ? publication_document(publication, get_text(json, "name"))
                : NULL;
        if (!document)
            continue;
        if (get_is(json, "form", "rule_file") && !get_is(json, "kind", "rule_file"))
            put_document(reporter, json, document, NULL);
        for (size_t i = 0; i < document->cancels.count; i++)
            if (!publication_document(publication, document->cancels.items[i]))
                put_text(append(json_object_get(json, "discrepancies"), json_object()), "message",
                         SAY(reporter->words, reporter->arena, "import.cancels_unknown",
                             document->cancels.items[i]));
        put_flag(json, "shipped", document->record.rank == RANK_SHIPPED);
        lists = lists ? lists : NEW_ARRAY(reporter->arena, json_t *, publication->timeline.count);
        lists[document->step] =
            put(json, "open",
                lists[document->step] ? json_incref(lists[document->step]) : json_array());
    }
    if (!lists)
        return;
    const struct rulebook rulebook = rulebook_make(reporter->arena, publication);
    struct open_paragraphs open = {0};
    for (size_t i = 0; i < rulebook.count; i++)
        find_open(&open, reporter->arena, &rulebook.items[i]);
    if (open.count)
        qsort(open.items, open.count, sizeof(struct open_paragraph), by_place);
    for (size_t i = 0; i < open.count; i++) {
        const struct open_paragraph *paragraph = &open.items[i];
        if (!lists[paragraph->step])
            continue;
        json = append(lists[paragraph->step], json_object());
        put_text(json, "paragraph", paragraph->number);
        put_text(json, "title", paragraph->last ? paragraph->last->content->title : NULL);
        put_text(json, "same_as",
                 paragraph->last ? paragraph->last->provision->document_name : NULL);
    }
}

void outcome_complete(const struct reporter *reporter, json_t *documents,
                      const struct library *library)
{
    json_t *json;
    EACH_ITEM (json, documents)
        put(json, "open", json_array());
    for (size_t i = 0; i < library->publications.count; i++)
        complete(reporter, documents, &library->publications.items[i]);
}

const char *outcome_to_do(struct arena *arena, const json_t *document)
{
    const json_t *open = json_object_get(document, "open"), *item;
    if (!json_array_size(open))
        return "";
    struct buffer text = {0};
    buffer_text(
        &text,
        "\n# These paragraphs changed, and no rule file has taken them up. Read each one. Then give it\n"
        "# criteria, confirm the old ones with same_as, or set it aside with a treatment.\n"
        "#provisions:\n");
    EACH_ITEM (item, open) {
        buffer_format(&text, "#  - paragraph: %s\n", get_text(item, "paragraph"));
        if (get_text(item, "same_as"))
            buffer_format(&text, "#    same_as: %s\n", get_text(item, "same_as"));
        else
            buffer_format(&text, "#    title: Paragraph %s\n#    treatment: surveyor\n",
                          get_text(item, "paragraph"));
    }
    return buffer_finish(&text, arena);
}
