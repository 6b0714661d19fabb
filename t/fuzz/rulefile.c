/* A user's rule file: into a store, through validation, and on to an assessment by its formulas. */
#include "harness.h"

#include "rules/validate.h"
#include "store/load.h"
#include "store/yaml.h"

#include <glob.h>

/* The inputs and one publication. With all the shipped rules, loading them would take most of
 * each run. */
static struct store small_store(struct harness *harness)
{
    static struct store store;
    if (store.db)
        return store;
    struct problems problems = {0};
    struct written_formulas formulas = {0};
    glob_t files;
    bool made = glob("editions/inputs/*.yaml", 0, NULL, &files) == 0 &&
                glob("editions/rs-small-fishing/*.yaml", GLOB_APPEND, NULL, &files) == 0 &&
                store_create(&store, &problems);
    for (size_t i = 0; made && i < files.gl_pathc; i++) {
        struct source source;
        made = file_read(&harness->arena, files.gl_pathv[i], RULE_FILE_LIMIT, &source, &problems) &&
               rulefile_add(&store, &harness->arena, &source, RANK_SHIPPED, &formulas, &problems);
    }
    harness_require(made, "the shipped rule files load", &problems);
    globfree(&files);
    problems_release(&problems);
    return store;
}

static void check_example(const struct harness *harness, const struct library *library,
                          struct problems *problems)
{
    struct assessor assessor;
    struct check check;
    assessor_init(&assessor, library, &harness->words);
    check_run(&check, &assessor, &harness->example, problems);
    check_release(&check);
    assessor_release(&assessor);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct harness *harness = harness_get();
    struct arena arena = {0};
    struct problems problems = {0};
    const struct source source = harness_source(&arena, "rules.yaml", data, size);
    struct store stores[] = {small_store(harness), {0}};
    struct written_formulas formulas = {0};
    struct library library;
    struct node root;
    if (node_read(&root, &arena, &source, &problems) && store_create(&stores[1], &problems) &&
        rulefile_add(&stores[1], &arena, &source, RANK_OWN, &formulas, &problems) &&
        library_load(&library, &arena, stores, COUNT_OF(stores), "en", &problems) &&
        library_validate(&library, &formulas, &problems))
        check_example(harness, &library, &problems);
    store_close(&stores[1]);
    problems_release(&problems);
    arena_release(&arena);
    return 0;
}
