#include "import/reprint.h"

#include "base/text.h"
#include "import/scan.h"

#include <string.h>

/* Each passage as "number text", sorted. With a document, only its own in that language. */
static struct strings keys_of(struct arena *arena, const struct passages *passages,
                              const char *document, const char *language)
{
    struct strings keys = {0};
    for (size_t i = 0; i < passages->count; i++) {
        const struct passage *passage = &passages->items[i];
        if (!document ||
            (text_equal(passage->document, document) && text_equal(passage->language, language)))
            *PUSH(arena, &keys) =
                arena_format(arena, "%s %s", passage->paragraph, scan_folded(arena, passage->text));
    }
    strings_sort(&keys);
    return keys;
}

static struct strings differing(struct arena *arena, const struct strings *old,
                                const struct strings *fresh)
{
    struct strings numbers = {0};
    for (size_t i = 0, k = 0; i < old->count || k < fresh->count;) {
        const int order = i == old->count     ? 1
                          : k == fresh->count ? -1
                                              : strcmp(old->items[i], fresh->items[k]);
        const char *key = order > 0 ? fresh->items[k] : old->items[i];
        const char *number = arena_span(arena, key, strcspn(key, " "));
        if (order && !(numbers.count && text_equal(numbers.items[numbers.count - 1], number)))
            *PUSH(arena, &numbers) = number;
        i += order <= 0;
        k += order >= 0;
    }
    return numbers;
}

static bool is_taken_up(const struct publication *publication, const struct document *filed)
{
    for (size_t i = 0; i < publication->provisions.count; i++)
        if (publication->provisions.items[i]->document == filed)
            return true;
    return filed->record.rank == RANK_SHIPPED && filed->coverage != COVERAGE_NONE;
}

/* It reaches the ships that the document does, and takes effect right after it. */
static struct document *reprint_of(struct arena *arena, const struct publication *publication,
                                   const struct document *filed, const char *name)
{
    struct document *reprint = NEW(arena, struct document);
    *reprint = (struct document){.kind = DOCUMENT_REPRINT,
                                 .name = name,
                                 .date = filed->date ? date_next_day(filed->date) : NO_DATE,
                                 .in_force = filed->in_force,
                                 .edition_name = filed->edition ? filed->edition->name : NULL,
                                 .clause = filed->clause};
    for (size_t i = 0; filed->kind == DOCUMENT_EDITION && i < publication->dates.count; i++)
        *PUSH(arena, &reprint->clause) = (struct term){.date = publication->dates.items[i],
                                                       .from = filed->in_force,
                                                       .without = {publication->dates.items, i, 0}};
    return reprint;
}

bool reprint_note(struct facts *facts, const struct drafter *drafter)
{
    struct arena *arena = drafter->arena;
    const struct publication *publication = facts->publication;
    const struct document *filed = publication_document(publication, facts->document.name);
    const char *language = facts->published->russian ? "ru" : "en", *name = NULL;
    if (!filed)
        return true;
    for (int count = 1;; count++) {
        name = arena_format(arena, "reprint-%s-%s-%d", filed->name, language, count);
        const struct document *earlier = publication_document(publication, name);
        if (!earlier)
            break;
        struct document *kept = reprint_of(arena, publication, filed, name);
        kept->amendments = earlier->amendments;
        *PUSH(arena, &facts->mentions) = kept;
    }
    struct passages all;
    if (text_ends(name, "-1") && !is_taken_up(publication, filed))
        return true;
    if (!passages_load(&all, arena, drafter->store, publication->id, drafter->problems))
        return false;
    const struct strings old = keys_of(arena, &all, filed->name, language),
                         fresh = keys_of(arena, &facts->passages, NULL, NULL);
    const struct strings numbers = differing(arena, &old, &fresh);
    if (!old.count || !numbers.count)
        return true;
    struct document *reprint = reprint_of(arena, publication, filed, name);
    for (size_t i = 0; i < numbers.count; i++)
        *PUSH(arena, &reprint->amendments) = (struct amendment){
            .action = ACTION_REPLACE,
            .paragraph = numbers.items[i],
            .summary = SAY(drafter->assessor->words, arena, "import.summary_differs")};
    *PUSH(arena, &facts->mentions) = reprint;
    REMARK(arena, &facts->remarks, "import.reprinted",
           arena_format(arena, "%.600s", strings_join(arena, &numbers, ", ")), name);
    return true;
}
