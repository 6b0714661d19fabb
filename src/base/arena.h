/* Memory with one owner: what a stage allocates is released all at once. */
#ifndef KEELMARK_BASE_ARENA_H
#define KEELMARK_BASE_ARENA_H

#include <stdarg.h>
#include <stddef.h>

#define PRINTF_LIKE(text, first) __attribute__((format(printf, text, first)))
#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

/* Ready for use when zeroed. */
struct arena {
    struct arena_block *newest;
};

/* Ends the process with exit code 2. It is the library's only way out, so that no
 * allocation needs a check. */
_Noreturn void out_of_memory(void);

/* Zeroed room for `count` objects. Never NULL. */
__attribute__((returns_nonnull)) void *arena_alloc(struct arena *arena, size_t count, size_t size);
void arena_release(struct arena *arena);

char *arena_text(struct arena *arena, const char *text);
/* A NUL-terminated copy of `length` bytes. */
char *arena_span(struct arena *arena, const char *text, size_t length);
PRINTF_LIKE(2, 3) char *arena_format(struct arena *arena, const char *format, ...);
PRINTF_LIKE(2, 0) char *arena_vformat(struct arena *arena, const char *format, va_list arguments);

/* `items` with room for one more. For PUSH only. */
__attribute__((returns_nonnull)) void *arena_grow(struct arena *arena, void *items, size_t count,
                                                  size_t *capacity, size_t size);

#define NEW(arena, type) ((type *)arena_alloc((arena), 1, sizeof(type)))
#define NEW_ARRAY(arena, type, count) ((type *)arena_alloc((arena), (count), sizeof(type)))

/* The members of a growing array: `struct points { LIST_OF(struct point); };` */
#define LIST_OF(type) \
    type *items; \
    size_t count, capacity

/* Appends an item and gives its address, which holds until the next PUSH. */
#define PUSH(arena, list) \
    ((list)->items = arena_grow((arena), (list)->items, (list)->count, &(list)->capacity, \
                                sizeof(__typeof__(*(list)->items))), \
     &(list)->items[(list)->count++])

struct strings {
    LIST_OF(const char *);
};

#endif
