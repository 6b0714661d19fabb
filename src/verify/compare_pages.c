#include "verify/compare.h"

#include "base/process.h"

#include <stdlib.h>
#include <string.h>

/* A digest of each page's picture, and of its text. */
struct leaves {
    struct strings pictures, texts;
};

/* pdftoppm prints "P6 WIDTH HEIGHT 255" and three bytes a pixel, page after page. */
static void split_pictures(struct strings *digests, struct arena *arena, struct bytes all)
{
    for (const char *at = all.data, *end = at + all.size; end - at > 2 && *at == 'P';) {
        char *rest = NULL;
        const size_t width = strtoul(at + 2, &rest, 10), height = strtoul(rest, &rest, 10);
        (void)strtoul(rest, &rest, 10);
        const size_t size = (size_t)(rest + 1 - at) + 3 * width * height;
        if (size > (size_t)(end - at))
            return;
        *PUSH(arena, digests) = bytes_digest(arena, (struct bytes){at, size});
        at += size;
    }
}

static void split_texts(struct strings *digests, struct arena *arena, struct bytes all)
{
    for (const char *at = all.data, *feed;
         (feed = memchr(at, '\f', all.size - (size_t)(at - all.data))); at = feed + 1)
        *PUSH(arena, digests) = bytes_digest(arena, (struct bytes){at, (size_t)(feed - at)});
}

static bool leaves_read(struct leaves *leaves, struct arena *arena, struct source pdf,
                        struct problems *problems)
{
    struct arena large = {0};
    struct bytes pictures, texts;
    const struct process draw = {(const char *const[]){"pdftoppm", "-cropbox", "-r", "48", "-",
                                                       NULL},
                                 "poppler-utils", pdf, MEGABYTES(1024)},
                         read = {(const char *const[]){"pdftotext", "-raw", "-", "-", NULL},
                                 "poppler-utils", pdf, MEGABYTES(256)};
    const bool done = process_run(&draw, &large, &pictures, problems) &&
                      process_run(&read, &large, &texts, problems);
    if (done) {
        split_pictures(&leaves->pictures, arena, pictures);
        split_texts(&leaves->texts, arena, texts);
    }
    arena_release(&large);
    return done;
}

static bool same_at(const struct strings *a, const struct strings *b, size_t page)
{
    return page < a->count && page < b->count && strcmp(a->items[page], b->items[page]) == 0;
}

bool pages_compare(json_t *numbers, struct source given, struct bytes expected,
                   struct problems *problems)
{
    if (given.bytes.size == expected.size &&
        memcmp(given.bytes.data, expected.data, expected.size) == 0)
        return true;
    struct arena arena = {0};
    struct leaves a = {0}, b = {0};
    const bool done = leaves_read(&a, &arena, given, problems) &&
                      leaves_read(&b, &arena, (struct source){given.name, expected}, problems);
    for (size_t page = 0; done && (!page || page < a.texts.count || page < b.texts.count); page++)
        if (!same_at(&a.pictures, &b.pictures, page) || !same_at(&a.texts, &b.texts, page))
            append(numbers, json_integer((json_int_t)page + 1));
    arena_release(&arena);
    return done;
}
