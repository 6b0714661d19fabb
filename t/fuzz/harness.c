#include "harness.h"

#include "base/assets.h"
#include "store/load.h"

#include <stdio.h>
#include <stdlib.h>

struct harness *harness_get(void)
{
    enum { NEW_YEAR_2026 = 1767225600 };
    static struct harness harness;
    if (harness.example.now)
        return &harness;
    struct arena *arena = &harness.arena;
    struct problems problems = {0};
    harness_require(
        words_load(&harness.words, arena, "en", NULL, &problems) &&
            store_open_image(&harness.shipped, "shipped", asset_find("shipped.db"), &problems) &&
            library_load(&harness.library, arena, &harness.shipped, 1, "en", &problems) &&
            file_read(arena, "fixtures/seiner.csv", SUBMISSION_FILE_LIMIT,
                      PUSH(arena, &harness.example.input.sources), &problems),
        "the shipped rules and the example ship load", &problems);
    assessor_init(&harness.assessor, &harness.library, &harness.words);
    harness.example.now = NEW_YEAR_2026;
    problems_release(&problems);
    return &harness;
}

struct source harness_source(struct arena *arena, const char *name, const uint8_t *data,
                             size_t size)
{
    return (struct source){name, {arena_span(arena, (const char *)data, size), size}};
}

void harness_require(bool holds, const char *claim, const struct problems *problems)
{
    if (holds)
        return;
    fprintf(stderr, "it does not hold that %s\n", claim);
    for (size_t i = 0; i < problems->errors.count; i++)
        fprintf(stderr, "line %u: %s\n", problems->errors.items[i].origin.line,
                problems->errors.items[i].message);
    abort();
}
