/* Text or bytes built piece by piece. */
#ifndef KEELMARK_BASE_BUFFER_H
#define KEELMARK_BASE_BUFFER_H

#include "base/arena.h"

#include <string.h>

/* A read-only run of bytes. */
struct bytes {
    const char *data;
    size_t size;
};

/* Ready for use when zeroed. `data` is NUL-terminated once anything was added. */
struct buffer {
    char *data;
    size_t size, capacity;
};

/* Makes room for so many more bytes at once, where their number is known. */
void buffer_reserve(struct buffer *buffer, size_t more);

/* These three are inline, since a document is built of a great many small pieces. */
static inline void buffer_add(struct buffer *buffer, const char *data, size_t size)
{
    if (!buffer->data || buffer->capacity - buffer->size <= size)
        buffer_reserve(buffer, size);
    char *end = buffer->data + buffer->size;
    buffer->size += size;
    if (size)
        memcpy(end, data, size);
    end[size] = '\0';
}

static inline void buffer_text(struct buffer *buffer, const char *text)
{
    buffer_add(buffer, text, strlen(text));
}

static inline void buffer_char(struct buffer *buffer, char byte)
{
    buffer_add(buffer, &byte, 1);
}

PRINTF_LIKE(2, 3) void buffer_format(struct buffer *buffer, const char *format, ...);
/* Adds `text`, after `separator` unless the buffer is empty. */
void buffer_join(struct buffer *buffer, const char *separator, const char *text);
void buffer_clear(struct buffer *buffer);
void buffer_release(struct buffer *buffer);

/* The contents, never NULL. They hold until the buffer changes. */
const char *buffer_string(const struct buffer *buffer);
struct bytes buffer_bytes(const struct buffer *buffer);
/* Moves the contents into the arena and releases the buffer. */
char *buffer_finish(struct buffer *buffer, struct arena *arena);

#endif
