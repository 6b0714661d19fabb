#include "store/arrange.h"

#include "base/paragraph.h"
#include "base/text.h"
#include "store/timeline.h"

#include <stdlib.h>

bool record_outranks(const struct record *a, const struct record *b)
{
    return a->rank != b->rank ? a->rank > b->rank : a->order > b->order;
}

int record_holder_first(const struct record *a, const struct record *b)
{
    return (int)record_outranks(b, a) - (int)record_outranks(a, b);
}

static int by_document_and_paragraph(const void *left, const void *right)
{
    const struct provision *a = *(struct provision *const *)left,
                           *b = *(struct provision *const *)right;
    const int order = a->document != b->document ? ORDER(a->document->step, b->document->step)
                                                 : paragraph_compare(a->paragraph, b->paragraph);
    return order ? order : record_holder_first(&a->record, &b->record);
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
        timeline_arrange(&library->publications.items[i], arena);

    for (size_t i = 0; i < provisions.count; i++) {
        struct provision *provision = provisions.items[i];
        struct publication *publication = owner(library, provision->rules);
        provision->document =
            publication ? publication_document(publication, provision->document_name) : NULL;
        struct provisions *list =
            provision->document ? &publication->provisions : &library->stray_provisions;
        *PUSH(arena, list) = provision;
    }
    for (size_t i = 0; i < library->publications.count; i++) {
        arrange_provisions(&library->publications.items[i].provisions);
        timeline_finish(&library->publications.items[i], arena);
    }
}
