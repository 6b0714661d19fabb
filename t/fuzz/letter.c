/* A letter or an edition as published: read, and now and then imported into a store in memory. */
#include "harness.h"

#include "base/text.h"
#include "import/import.h"
#include "import/published.h"

static void import_dry(struct harness *harness, struct source source, struct problems *problems)
{
    const struct import_request request = {
        .sources = {&source, 1, 1}, .dry_run = true, .today = date_of_time(harness->example.now)};
    struct import import;
    import_run(&import, &request, &harness->words, problems);
    import_release(&import);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    /* An import loads all the rules, and costs as much as a hundred readings. */
    enum { ONE_IN = 64 };
    struct harness *harness = harness_get();
    struct arena arena = {0};
    struct problems problems = {0};
    const struct source source = harness_source(&arena, "letter.txt", data, size);
    struct published published;
    size_t sum = 0;
    for (size_t i = 0; i < size; i++)
        sum += data[i];
    /* A PDF would only go to pdftotext. */
    if (published_read(&published, &arena, &source, &problems) &&
        !text_starts(source.bytes.data, "%PDF")) {
        if (published.clause)
            published_clause(&arena, published.clause, "Rules for Example Ships");
        if (harness->replaying || sum % ONE_IN == 0)
            import_dry(harness, source, &problems);
    }
    problems_release(&problems);
    arena_release(&arena);
    return 0;
}
