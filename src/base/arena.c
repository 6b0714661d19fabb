#include "base/arena.h"

#include <stdalign.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* Under AddressSanitizer each allocation is a block of its own, so that overruns are seen. */
#ifdef KEELMARK_SANITIZED
enum { BLOCK_SIZE = 0, ALIGNMENT = 1 };
#else
enum { BLOCK_SIZE = 32 * 1024, ALIGNMENT = alignof(max_align_t) };
#endif

struct arena_block {
    struct arena_block *older;
    size_t used, size;
    alignas(max_align_t) unsigned char bytes[];
};

void out_of_memory(void)
{
    fputs("keelmark: out of memory\n", stderr);
    _exit(2);
}

void *arena_alloc(struct arena *arena, size_t count, size_t size)
{
    size_t wanted = 0;
    if (__builtin_mul_overflow(count, size, &wanted) || wanted > SIZE_MAX / 2)
        out_of_memory();
    wanted = (wanted + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;

    struct arena_block *block = arena->newest;
    if (!block || block->size - block->used < wanted) {
        const size_t room = wanted > BLOCK_SIZE / 4 ? wanted : BLOCK_SIZE;
        block = malloc(sizeof *block + room);
        if (!block)
            out_of_memory();
        *block = (struct arena_block){.size = room};
        /* A block made to measure goes behind the one that still has room. */
        struct arena_block **place =
            arena->newest && room == wanted ? &arena->newest->older : &arena->newest;
        block->older = *place;
        *place = block;
    }
    unsigned char *bytes = block->bytes + block->used;
    block->used += wanted;
    return memset(bytes, 0, wanted);
}

void arena_release(struct arena *arena)
{
    while (arena->newest) {
        struct arena_block *older = arena->newest->older;
        free(arena->newest);
        arena->newest = older;
    }
}

char *arena_text(struct arena *arena, const char *text)
{
    return arena_span(arena, text, strlen(text));
}

char *arena_span(struct arena *arena, const char *text, size_t length)
{
    char *copy = NEW_ARRAY(arena, char, length + 1);
    return length ? memcpy(copy, text, length) : copy;
}

char *arena_format(struct arena *arena, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *text = arena_vformat(arena, format, arguments);
    va_end(arguments);
    return text;
}

char *arena_vformat(struct arena *arena, const char *format, va_list arguments)
{
    char small[256];
    va_list first_try;
    va_copy(first_try, arguments);
    const int length = vsnprintf(small, sizeof small, format, first_try);
    va_end(first_try);
    if (length < 0)
        out_of_memory();
    if ((size_t)length < sizeof small)
        return arena_span(arena, small, (size_t)length);
    char *text = NEW_ARRAY(arena, char, (size_t)length + 1);
    vsnprintf(text, (size_t)length + 1, format, arguments);
    return text;
}

void *arena_grow(struct arena *arena, void *items, size_t count, size_t *capacity, size_t size)
{
    if (items && count < *capacity)
        return items;
    *capacity = count ? count * 2 : 2;
    void *larger = arena_alloc(arena, *capacity, size);
    return items ? memcpy(larger, items, count * size) : larger;
}
