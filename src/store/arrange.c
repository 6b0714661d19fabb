#include "store/arrange.h"

#include "base/paragraph.h"
#include "base/text.h"

#include <stdlib.h>
#include <string.h>

#define ORDER(a, b) (((a) > (b)) - ((a) < (b)))

bool record_outranks(const struct record *a, const struct record *b)
{
    return a->rank != b->rank ? a->rank > b->rank : a->order > b->order;
}

static int holder_first(const struct record *a, const struct record *b)
{
    return (int)record_outranks(b, a) - (int)record_outranks(a, b);
}

static int by_name(const void *left, const void *right)
{
    const struct document *a = *(struct document *const *)left,
                          *b = *(struct document *const *)right;
    const int order = strcmp(a->name, b->name);
    return order ? order : holder_first(&a->record, &b->record);
}

/* An edition, its editorial amendments, then its letters; on one day, in the order of issue. */
static int by_time(const void *left, const void *right)
{
    const struct document *a = *(struct document *const *)left,
                          *b = *(struct document *const *)right;
    const date_t edition_a = a->edition ? a->edition->in_force : NO_DATE;
    const date_t edition_b = b->edition ? b->edition->in_force : NO_DATE;
    const int keys[] = {
        ORDER(edition_a, edition_b),
        a->kind < DOCUMENT_LETTER || b->kind < DOCUMENT_LETTER ? ORDER(a->kind, b->kind) : 0,
        ORDER(a->in_force, b->in_force),
        ORDER(a->date, b->date),
        ORDER(strlen(a->name), strlen(b->name)),
    };
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        if (keys[i])
            return keys[i];
    return strcmp(a->name, b->name);
}

static int by_document_and_paragraph(const void *left, const void *right)
{
    const struct provision *a = *(struct provision *const *)left,
                           *b = *(struct provision *const *)right;
    const int order = a->document != b->document ? ORDER(a->document->step, b->document->step)
                                                 : paragraph_compare(a->paragraph, b->paragraph);
    return order ? order : holder_first(&a->record, &b->record);
}

static void sort_documents(struct documents *documents, int (*order)(const void *, const void *))
{
    if (documents->count)
        qsort(documents->items, documents->count, sizeof(struct document *), order);
}

static void arrange_timeline(struct publication *publication, struct arena *arena)
{
    struct documents all = publication->timeline, *timeline = &publication->timeline, letters = {0};
    sort_documents(&all, by_name);
    *timeline = (struct documents){0};
    for (size_t i = 0; i < all.count; i++) {
        struct document *document = all.items[i];
        if (i && text_equal(document->name, all.items[i - 1]->name))
            continue;
        document->edition = document->kind == DOCUMENT_EDITION ? document : NULL;
        struct documents *list = document->edition ? timeline : &letters;
        *PUSH(arena, list) = document;
    }
    sort_documents(timeline, by_time);
    for (size_t i = 0; i < letters.count; i++) {
        struct document *letter = letters.items[i];
        letter->edition = publication_document(publication, letter->edition_name);
        if (!letter->edition)
            letter->edition = publication_edition(publication, letter->in_force);
    }
    for (size_t i = 0; i < letters.count; i++)
        *PUSH(arena, timeline) = letters.items[i];
    sort_documents(timeline, by_time);

    for (size_t step = 0; step < timeline->count; step++) {
        struct document *document = timeline->items[step];
        document->step = step;
        for (size_t i = 0; i < document->amendments.count; i++)
            document->amendments.items[i].index = publication->amendment_count++;
    }
}

static void arrange_provisions(struct provisions *provisions)
{
    if (!provisions->count)
        return;
    qsort(provisions->items, provisions->count, sizeof(struct provision *),
          by_document_and_paragraph);
    size_t kept = 1;
    for (size_t i = 1; i < provisions->count; i++) {
        const struct provision *last = provisions->items[kept - 1], *next = provisions->items[i];
        if (last->document != next->document || !text_equal(last->paragraph, next->paragraph))
            provisions->items[kept++] = provisions->items[i];
    }
    provisions->count = kept;
}

static struct publication *owner(struct library *library, const char *id)
{
    const struct publication *found = library_publication(library, id);
    return found ? &library->publications.items[found - library->publications.items] : NULL;
}

void library_arrange(struct library *library, struct arena *arena, struct documents documents,
                     struct provisions provisions)
{
    for (size_t i = 0; i < documents.count; i++) {
        struct publication *publication = owner(library, documents.items[i]->rules);
        struct documents *list = publication ? &publication->timeline : &library->stray_documents;
        *PUSH(arena, list) = documents.items[i];
    }
    for (size_t i = 0; i < library->publications.count; i++)
        arrange_timeline(&library->publications.items[i], arena);

    for (size_t i = 0; i < provisions.count; i++) {
        struct provision *provision = provisions.items[i];
        struct publication *publication = owner(library, provision->rules);
        provision->document =
            publication ? publication_document(publication, provision->document_name) : NULL;
        struct provisions *list =
            provision->document ? &publication->provisions : &library->stray_provisions;
        *PUSH(arena, list) = provision;
    }
    for (size_t i = 0; i < library->publications.count; i++)
        arrange_provisions(&library->publications.items[i].provisions);
}
