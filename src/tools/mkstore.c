/* Builds the shipped store: mkstore OUTPUT RULE-FILE… */
#include "base/assets.h"
#include "rules/validate.h"
#include "store/load.h"

#include <stdio.h>

/* It runs before there is anything to build in. */
const struct asset assets[] = {{0}};

static bool build(struct store *store, struct arena *arena, int count, char **paths,
                  struct problems *problems)
{
    struct written_formulas formulas = {0};
    if (!store_create(store, problems))
        return false;
    for (int i = 1; i < count; i++) {
        struct source source;
        if (file_read(arena, paths[i], RULE_FILE_LIMIT, &source, problems))
            rulefile_add(store, arena, &source, RANK_SHIPPED, &formulas, problems);
    }
    struct library library;
    return !problems_errors(problems) && library_load(&library, arena, store, 1, "en", problems) &&
           library_validate(&library, &formulas, problems) &&
           file_write(paths[0], store_image(store, arena), problems);
}

int main(int argc, char **argv)
{
    struct arena arena = {0};
    struct problems problems = {0};
    struct store store = {0};
    const bool built =
        argc > 2 ? build(&store, &arena, argc - 1, argv + 1, &problems)
                 : fail(&problems, IN_FILE("mkstore"), NULL, "usage: mkstore OUTPUT RULE-FILE...");
    for (size_t i = 0; i < problems.errors.count; i++) {
        const struct problem *error = &problems.errors.items[i];
        fprintf(stderr, "%s: %s\n", origin_text(&arena, error->origin), error->message);
        if (error->hint)
            fprintf(stderr, "hint: %s\n", error->hint);
    }
    store_close(&store);
    problems_release(&problems);
    arena_release(&arena);
    return built ? 0 : 2;
}
