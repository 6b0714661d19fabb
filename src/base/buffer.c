#include "base/buffer.h"

#include <stdio.h>
#include <stdlib.h>

void buffer_reserve(struct buffer *buffer, size_t more)
{
    if (buffer->data && buffer->capacity - buffer->size > more)
        return;
    const size_t needed = buffer->size + more + 64;
    buffer->capacity = needed > buffer->capacity * 2 ? needed : buffer->capacity * 2;
    char *larger = realloc(buffer->data, buffer->capacity);
    if (!larger)
        out_of_memory();
    buffer->data = larger;
}

void buffer_format(struct buffer *buffer, const char *format, ...)
{
    for (size_t room = 128;;) {
        buffer_reserve(buffer, room);
        va_list arguments;
        va_start(arguments, format);
        const int length = vsnprintf(buffer->data + buffer->size, room + 1, format, arguments);
        va_end(arguments);
        if (length < 0)
            out_of_memory();
        if ((size_t)length <= room) {
            buffer->size += (size_t)length;
            return;
        }
        room = (size_t)length;
    }
}

void buffer_join(struct buffer *buffer, const char *separator, const char *text)
{
    if (buffer->size)
        buffer_text(buffer, separator);
    buffer_text(buffer, text);
}

void buffer_clear(struct buffer *buffer)
{
    buffer->size = 0;
    if (buffer->data)
        buffer->data[0] = '\0';
}

void buffer_release(struct buffer *buffer)
{
    free(buffer->data);
    *buffer = (struct buffer){0};
}

const char *buffer_string(const struct buffer *buffer)
{
    return buffer->data ? buffer->data : "";
}

struct bytes buffer_bytes(const struct buffer *buffer)
{
    return (struct bytes){buffer_string(buffer), buffer->size};
}

char *buffer_finish(struct buffer *buffer, struct arena *arena)
{
    char *text = arena_span(arena, buffer_string(buffer), buffer->size);
    buffer_release(buffer);
    return text;
}
