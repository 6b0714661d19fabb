#include "history/trace.h"

#include "history/describe.h"

enum { FEW_LETTERS = 20 };

struct tally {
    size_t of[LETTER_UNDETERMINED + 1];
};

static struct tally tally_of(const struct basis *basis)
{
    struct tally tally = {{0}};
    for (size_t step = 0; step < basis->publication->timeline.count; step++)
        tally.of[basis->decisions[step].status] +=
            basis->publication->timeline.items[step]->kind != DOCUMENT_EDITION;
    return tally;
}

/* By index of the amendment: whether it touches the paragraph. NULL where all are wanted. */
static const bool *touching(struct arena *arena, const struct basis *basis, const char *paragraph)
{
    if (!paragraph)
        return NULL;
    bool *wanted = NEW_ARRAY(arena, bool, basis->publication->amendment_count);
    const struct lineage lineage = lineage_for_ship(arena, basis, basis->reaches, paragraph);
    for (size_t i = 0; i < lineage.changes.count; i++)
        wanted[lineage.changes.items[i].amendment->index] = true;
    return wanted;
}

static bool touches(const struct document *document, const bool *wanted)
{
    for (size_t i = 0; wanted && i < document->amendments.count; i++)
        if (wanted[document->amendments.items[i].index])
            return true;
    return !wanted;
}

static void put_amendments(const struct reporter *reporter, json_t *json, const struct basis *basis,
                           const struct document *document, const bool *wanted)
{
    json_t *list = put(json, "amendments", json_array());
    for (size_t i = 0; i < document->amendments.count; i++) {
        const struct amendment *amendment = &document->amendments.items[i];
        if (!wanted || wanted[amendment->index])
            put_text(append(list, describe_amendment(reporter, amendment)), "status",
                     REACH_NAMES[basis->reaches[amendment->index]]);
    }
}

void trace_add_detail(const struct reporter *reporter, json_t *json, const struct basis *basis,
                      const struct trace_options *options)
{
    const struct documents *timeline = &basis->publication->timeline;
    const bool *wanted = touching(reporter->arena, basis, options->paragraph);
    const struct tally tally = tally_of(basis);
    json_t *counts = put(json, "letter_counts", json_object());
    for (size_t status = 0; status < COUNT_OF(tally.of); status++)
        put_count(counts, LETTER_STATUS_NAMES[status], tally.of[status]);
    const json_t *all = json_object_get(json, "letters");
    json_t *editions = put(json, "editions", json_array()), *letters = json_array();
    for (size_t step = 0, place = 0; step < timeline->count; step++) {
        const struct document *document = timeline->items[step];
        if (document->kind == DOCUMENT_EDITION) {
            json_t *edition = append(editions, describe_document(reporter, document));
            put_flag(edition, "governs",
                     document == (basis->missing ? basis->missing : basis->edition));
            put_amendments(reporter, edition, basis, document, wanted);
            continue;
        }
        const enum letter_status status = basis->decisions[step].status;
        if (basis->unlisted[status])
            continue;
        json_t *letter = json_array_get(all, place++);
        if (!touches(document, wanted))
            continue;
        append(letters, json_incref(letter));
        if (options->detail != TRACE_FULL && !wanted && tally.of[status] > FEW_LETTERS)
            continue;
        if (document->kind != DOCUMENT_EDITORIAL)
            describe_clause(reporter, letter, &document->clause);
        put_amendments(reporter, letter, basis, document, wanted);
    }
    put(json, "letters", letters);
    describe_publication(reporter, json, basis->publication);
}

bool trace_run(struct check *check, struct assessor *assessor, const struct request *request,
               const struct trace_options *options, struct problems *problems)
{
    *check = (struct check){0};
    if ((options->paragraph && !paragraph_check(options->paragraph, problems)) ||
        !submission_read(&check->submission, &check->arena, &request->input,
                         &assessor->library->vocabulary, assessor->words, problems) ||
        !assess_basis(&check->assessment, assessor, &check->arena, &check->submission,
                      &request->options, problems))
        return false;
    for (size_t i = 0; options->detail == TRACE_COUNTED && !options->paragraph &&
                       i < check->assessment.bases.count;
         i++) {
        struct basis *basis = &check->assessment.bases.items[i];
        const struct tally tally = tally_of(basis);
        basis->unlisted[LETTER_INCORPORATED] = tally.of[LETTER_INCORPORATED] > FEW_LETTERS;
        basis->unlisted[LETTER_NOT_APPLICABLE] = tally.of[LETTER_NOT_APPLICABLE] > FEW_LETTERS;
    }
    const struct reporter reporter = {&check->arena, assessor->words};
    check->result =
        result_of_basis(&reporter, &check->assessment, date_of_time(request->now), problems);
    put(check->result, "settings", json_texts(&request->input.settings));
    put_text(check->result, "paragraph", options->paragraph);
    for (size_t i = 0; i < check->assessment.bases.count; i++)
        trace_add_detail(&reporter, json_array_get(json_object_get(check->result, "basis"), i),
                         &check->assessment.bases.items[i], options);
    return true;
}
