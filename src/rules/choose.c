/* Which publications a ship is held against. */
#include "rules/basis.h"

#include "base/text.h"

const struct publication *publication_named(const struct library *library, const char *id,
                                            struct problems *problems)
{
    const struct publication *publication = library_publication(library, id);
    if (publication)
        return publication;
    struct buffer ids = {0};
    for (size_t i = 0; i < library->publications.count; i++)
        buffer_join(&ids, ", ", library->publications.items[i].id);
    struct arena *arena = &problems->arena;
    fail(problems, NOWHERE,
         arena_format(arena, "the rules on file are: %s", buffer_finish(&ids, arena)),
         "there are no rules '%s'", text_excerpt(arena, id));
    return NULL;
}

bool publications_choose(struct publications *chosen, const struct library *library,
                         const struct strings *ids, struct evaluation *ship,
                         struct problems *problems)
{
    *chosen = (struct publications){0};
    for (size_t i = 0; i < ids->count; i++)
        if (!publication_named(library, ids->items[i], problems))
            return false;
    for (size_t i = 0; i < library->publications.count; i++) {
        const struct publication *publication = &library->publications.items[i];
        struct working working = {0};
        const enum truth in_scope =
            ids->count ? (strings_index(ids, publication->id) >= 0 ? TRUTH_YES : TRUTH_NO)
                       : formula_truth(ship, publication->scope, &working);
        if (in_scope == TRUTH_YES)
            *PUSH(ship->arena, chosen) = publication;
        if (in_scope == TRUTH_UNKNOWN) {
            const struct sources *sources = &ship->submission->sources;
            return fail(
                problems, IN_FILE(sources->count ? sources->items[0].name : NULL),
                "add it to the ship table, pass it with --set, or name the rules with --rules",
                "the rules cannot be chosen without the ship's '%s'",
                strings_join(ship->arena, &working.lacking, "' and '"));
        }
    }
    return true;
}
