/* A user's template: filled, read as Markdown and set as a PDF. What follows a form feed is the
 * user's phrase file. */
#include "harness.h"

#include "press/press.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static struct {
    const char *folder, *template, *phrases;
    struct check check;
} bench;

static void remove_folder(void)
{
    unlink(bench.template);
    unlink(bench.phrases);
    rmdir(bench.folder);
}

static void prepare(struct harness *harness, struct problems *problems)
{
    struct arena *arena = &harness->arena;
    const char *scratch = getenv("TMPDIR");
    bench.folder = mkdtemp(arena_format(arena, "%s/keelmark-XXXXXX", scratch ? scratch : "/tmp"));
    harness_require(bench.folder &&
                        check_run(&bench.check, &harness->assessor, &harness->example, problems),
                    "there is a scratch folder, and the example is assessed", problems);
    bench.template = arena_format(arena, "%s/report.md", bench.folder);
    bench.phrases = arena_format(arena, "%s/report.phrases", bench.folder);
    atexit(remove_folder);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct harness *harness = harness_get();
    struct arena arena = {0};
    struct problems problems = {0};
    if (!bench.check.result)
        prepare(harness, &problems);
    const char *text = harness_source(&arena, "", data, size).bytes.data;
    const char *feed = memchr(text, '\f', size);
    const struct bytes template = {text, feed ? (size_t)(feed - text) : size};
    const struct bytes phrases = {feed ? feed + 1 : "", feed ? size - template.size - 1 : 0};
    unlink(bench.template);
    unlink(bench.phrases);
    harness_require(file_write(bench.template, template, &problems) &&
                        (!feed || file_write(bench.phrases, phrases, &problems)),
                    "the template is written", &problems);

    struct words words = harness->words;
    words.folder = bench.folder;
    const struct order order = {.form = FORM_REPORT, .request = &harness->example};
    struct buffer pdf = {0};
    if (!feed || words_load(&words, &arena, "en", bench.folder, &problems))
        harness_require(press_render(&pdf, bench.check.result, &order, &words, &problems) ||
                            problems_errors(&problems),
                        "a refusal has a reason", &problems);
    buffer_release(&pdf);
    problems_release(&problems);
    arena_release(&arena);
    return 0;
}
