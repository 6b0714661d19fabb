/* A submission, through to its assessment. A form feed parts one file from the next. Whatever is
 * accepted must also read back the same from its clean form. */
#include "harness.h"

#include "input/register.h"
#include "input/show.h"

#include <stdio.h>
#include <string.h>

/* An assessment costs as much as a hundred readings, and most mutations leave what is understood
 * as it was. So the fuzzer assesses one in eight of the clean forms, each once. */
static bool is_chosen(struct bytes clean)
{
    enum { REMEMBERED = 1 << 16, ONE_IN = 8 };
    static uint64_t seen[REMEMBERED];
    uint64_t hash = 1;
    for (size_t i = 0; i < clean.size; i++)
        hash = (hash ^ (unsigned char)clean.data[i]) * 1099511628211U;
    const bool unseen = seen[hash % REMEMBERED] != hash;
    seen[hash % REMEMBERED] = hash;
    return unseen && (hash >> 32) % ONE_IN == 0;
}

static void check_round_trip(struct harness *harness, const struct buffer *first)
{
    struct arena arena = {0};
    struct problems problems = {0};
    struct buffer second = {0};
    struct input input = {0};
    struct submission again;

    *PUSH(&arena, &input.sources) = (struct source){"clean.csv", buffer_bytes(first)};
    if (submission_read(&again, &arena, &input, &harness->library.vocabulary, &harness->words,
                        &problems))
        submission_write(&second, &again);
    const bool same = strcmp(buffer_string(first), buffer_string(&second)) == 0;
    if (!same)
        fprintf(stderr, "%s\nreads back as\n\n%s\n", buffer_string(first), buffer_string(&second));
    harness_require(same, "the clean form reads back the same", &problems);

    buffer_release(&second);
    problems_release(&problems);
    arena_release(&arena);
}

static void check_ship(struct harness *harness, const struct request *request, struct arena *arena)
{
    struct problems problems = {0};
    struct submission submission;
    if (submission_read(&submission, arena, &request->input, &harness->library.vocabulary,
                        &harness->words, &problems)) {
        struct check check = {0};
        struct buffer clean = {0};
        submission_write(&clean, &submission);
        check_round_trip(harness, &clean);
        if (harness->replaying || is_chosen(buffer_bytes(&clean)))
            check_run(&check, &harness->assessor, request, &problems);
        check_release(&check);
        buffer_release(&clean);
    } else {
        harness_require(problems.errors.count && problems.errors.items->origin.file &&
                            problems.errors.items->hint,
                        "a refusal has a place and a remedy", &problems);
    }
    problems_release(&problems);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    enum { MOST_FILES = 4 };
    static const char *const NAMES[MOST_FILES] = {"ship.csv", "A.csv", "B.txt", "other/A.csv"};
    struct harness *harness = harness_get();
    struct arena arena = {0};
    struct request request = {.now = harness->example.now};
    for (size_t i = 0, at = 0; i < MOST_FILES && at < size; i++) {
        const uint8_t *feed = memchr(data + at, '\f', size - at);
        const size_t length = feed ? (size_t)(feed - data) - at : size - at;
        *PUSH(&arena, &request.input.sources) = harness_source(&arena, NAMES[i], data + at, length);
        at += length + 1;
    }
    check_ship(harness, &request, &arena);
    if (size && register_recognise(request.input.sources.items, &harness->library.vocabulary)) {
        struct problems problems = {0};
        struct ship_register ships;
        register_read(&ships, &arena, &request.input, &harness->library.vocabulary, &harness->words,
                      &problems);
        problems_release(&problems);
    }
    arena_release(&arena);
    return 0;
}
