/* Properties of the reader of publications and of the word-level difference. */
#include "tap.h"

#include "base/text.h"
#include "history/redline.h"
#include "import/import.h"
#include "import/published.h"

static size_t pick(uint64_t *state, size_t count)
{
    return (size_t)random_between(state, 0, (double)count);
}

static void add_mutant(struct buffer *out, struct bytes text, uint64_t *state)
{
    static const char *const PIECES[] = {
        "\"",    "\n", "\t", " — ",  "Para ", "Appendix 1, ",   " is deleted. ", " are renumbered ",
        "9.9.9", "~~", "\f", ": \"", "\n.1 ", "\nAPPENDIX 2\n", "\n7 New "};
    const size_t gap = 1 + pick(state, text.size);
    for (size_t at = 0; at < text.size;) {
        size_t length = 1 + pick(state, gap);
        length = length < text.size - at ? length : text.size - at;
        while (at + length < text.size && (text.data[at + length] & 0xC0) == 0x80)
            length++;
        if (pick(state, 12))
            buffer_add(out, text.data + at, length);
        buffer_text(out, PIECES[pick(state, COUNT_OF(PIECES))]);
        at += length;
    }
}

/* Whatever is read from a spoilt letter must make a rule file that loads. */
static void test_mutants(void)
{
    struct arena arena = {0};
    struct problems problems = {0};
    struct source letter;
    struct words words;
    if (!ok(file_read(&arena, "fixtures/circular/000-00-0001c.txt", MEGABYTES(1), &letter,
                      &problems) &&
                words_load(&words, &arena, "en", NULL, &problems),
            "the example letter is there"))
        return;
    uint64_t state = 3;
    size_t read = 0, faults = 0;
    for (int round = 0; round < 120; round++) {
        struct buffer text = {0};
        struct problems own = {0};
        struct published published;
        add_mutant(&text, letter.bytes, &state);
        struct import_request request = {
            .rules = "rs-small-fishing", .dry_run = true, .today = date_make(2026, 1, 1)};
        *PUSH(&arena, &request.sources) = (struct source){"mutant", buffer_bytes(&text)};
        if (published_read(&published, &arena, request.sources.items, &own)) {
            struct import import;
            read++;
            if (!import_run(&import, &request, &words, &own) && own.errors.items[0].origin.line) {
                faults++;
                printf("# round %d: %s\n", round, own.errors.items[0].message);
            }
            import_release(&import);
        }
        problems_release(&own);
        buffer_release(&text);
    }
    ok(read > 30, "many spoilt letters are still read");
    ok(faults == 0, "and each makes a sound rule file");
    problems_release(&problems);
    arena_release(&arena);
}

static const char *random_words(struct arena *arena, uint64_t *state)
{
    static const char *const WORDS[] = {"a", "b", "c", "d"};
    struct buffer text = {0};
    for (size_t count = pick(state, 9); count > 0; count--)
        buffer_join(&text, " ", WORDS[pick(state, COUNT_OF(WORDS))]);
    return buffer_finish(&text, arena);
}

static const char *without(struct arena *arena, const json_t *runs, const char *change)
{
    struct buffer text = {0};
    const json_t *run;
    EACH_ITEM (run, runs)
        if (!get_is(run, "change", change))
            buffer_join(&text, " ", get_text(run, "text"));
    return buffer_finish(&text, arena);
}

static void test_redline(void)
{
    struct arena arena = {0};
    uint64_t state = 5;
    bool faithful = true;
    for (int round = 0; round < 2000; round++) {
        const char *before = random_words(&arena, &state), *after = random_words(&arena, &state);
        json_t *runs = redline(&arena, before, after);
        faithful &= runs ? text_equal(without(&arena, runs, "added"), before) &&
                               text_equal(without(&arena, runs, "removed"), after)
                         : text_equal(before, after);
        json_decref(runs);
    }
    ok(faithful, "both texts can be read back from their difference");
    json_t *runs = redline(&arena, "x a b c y", "z a c w");
    ok(json_array_size(runs) == 7, "words that are common to both are kept");
    json_decref(runs);
    arena_release(&arena);
}

int main(void)
{
    test_mutants();
    test_redline();
    return done_testing();
}
