#include "input/listing.h"

struct condition *listing_at(const struct reader *reader, size_t condition)
{
    return &reader->submission->conditions.items[condition];
}

size_t listing_find(struct reader *reader, const char *name)
{
    name = names_unguard(&reader->names, name);
    const size_t exact = index_find(&reader->by_name, text_bytes(name));
    if (exact != NOT_INDEXED)
        return exact;
    fold_loosely(&reader->key, name);
    return reader->key.size ? index_find(&reader->by_loose_name, buffer_bytes(&reader->key))
                            : NO_CONDITION;
}

size_t listing_add(struct reader *reader, const char *name, struct origin origin)
{
    name = names_unguard(&reader->names, name);
    const size_t count = reader->submission->conditions.count;
    const size_t known = index_find(&reader->by_name, text_bytes(name));
    if (known != NOT_INDEXED)
        return known;
    if (!*name) {
        fail(reader->problems, origin, "give each condition a name", "the condition has no name");
        return NO_CONDITION;
    }
    if (count == CONDITION_LIMIT) {
        if (!reader->spent.exceeded)
            fail(reader->problems, origin, "check the conditions in several runs",
                 "the submission has more conditions than the limit of %d", CONDITION_LIMIT);
        reader->spent.exceeded = true;
        return NO_CONDITION;
    }
    index_add(&reader->by_name, &reader->scratch, text_bytes(name), count);
    fold_loosely(&reader->key, name);
    size_t *loose =
        index_add(&reader->by_loose_name, &reader->scratch, buffer_bytes(&reader->key), count);
    *loose = *loose == count ? count : NO_CONDITION;
    *PUSH(&reader->scratch, &reader->drafts) = (struct draft){0};
    *PUSH(reader->arena, &reader->submission->conditions) =
        (struct condition){.name = arena_text(reader->arena, name), .origin = origin};
    return count;
}

/* Among the first few, since the search is costly. */
static const char *hint_at_nearest(struct reader *reader, const char *name)
{
    enum { MOST_COMPARED = 100, MOST_SEARCHES = 50 };
    const char *nearest = NULL;
    size_t best = fold_distance(text_bytes(name), text_bytes("")) / 2 + 1;
    const size_t count =
        ++reader->searches <= MOST_SEARCHES ? reader->submission->conditions.count : 0;
    for (size_t i = 0; i < count && i < MOST_COMPARED; i++) {
        const size_t distance =
            fold_distance(text_bytes(name), text_bytes(listing_at(reader, i)->name));
        nearest = distance < best ? listing_at(reader, i)->name : nearest;
        best = distance < best ? distance : best;
    }
    static const char hint[] = "spell it as the conditions table does, or add it there";
    return nearest ? arena_format(&reader->scratch, "%s; the nearest is '%s'", hint,
                                  reader_excerpt(reader, nearest))
                   : hint;
}

size_t listing_refer(struct reader *reader, const char *name, struct origin origin)
{
    const size_t found = listing_find(reader, name);
    if (found != NO_CONDITION)
        return found;
    if (!reader->conditions_listed || !*name)
        return listing_add(reader, name, origin);
    fail(reader->problems, origin, hint_at_nearest(reader, name), "there is no condition '%s'",
         reader_excerpt(reader, name));
    return NO_CONDITION;
}
