#include "base/text.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

bool text_equal(const char *a, const char *b)
{
    return a == b || (a && b && strcmp(a, b) == 0);
}

bool text_starts(const char *text, const char *prefix)
{
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

bool text_ends(const char *text, const char *suffix)
{
    const size_t length = strlen(text), tail = strlen(suffix);
    return length >= tail && strcmp(text + length - tail, suffix) == 0;
}

int text_index(const char *word, const char *const *words, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (text_equal(word, words[i]))
            return (int)i;
    return -1;
}

int strings_index(const struct strings *strings, const char *word)
{
    return text_index(word, strings->items, strings->count);
}

void strings_add_once(struct arena *arena, struct strings *strings, const char *word)
{
    if (strings_index(strings, word) < 0)
        *PUSH(arena, strings) = word;
}

static int by_bytes(const void *left, const void *right)
{
    return strcmp(*(const char *const *)left, *(const char *const *)right);
}

void strings_sort(struct strings *strings)
{
    if (strings->count)
        qsort(strings->items, strings->count, sizeof *strings->items, by_bytes);
}

const char *strings_join(struct arena *arena, const struct strings *strings, const char *separator)
{
    struct buffer joined = {0};
    for (size_t i = 0; i < strings->count; i++)
        buffer_join(&joined, separator, strings->items[i]);
    return buffer_finish(&joined, arena);
}

struct strings text_split(struct arena *arena, const char *text, char separator)
{
    struct strings pieces = {0};
    while (text && *text) {
        const size_t length = strcspn(text, (const char[]){separator, '\0'});
        if (length)
            *PUSH(arena, &pieces) = arena_span(arena, text, length);
        text += length + (text[length] != '\0');
    }
    return pieces;
}

char *text_trimmed(struct arena *arena, const char *text, size_t length)
{
    while (length && isspace((unsigned char)text[length - 1]))
        length--;
    while (length && isspace((unsigned char)*text)) {
        text++;
        length--;
    }
    return arena_span(arena, text, length);
}

int32_t utf8_next(const char **text)
{
    const utf8proc_uint8_t *bytes = (const utf8proc_uint8_t *)*text;
    int32_t character = bytes[0];
    utf8proc_ssize_t length = 1;
    if (character >= 0x80)
        length = utf8proc_iterate(bytes, (utf8proc_ssize_t)strnlen(*text, 4), &character);
    *text += length > 0 ? length : 1;
    return length > 0 ? character : REPLACEMENT_CHARACTER;
}

void utf8_add(struct buffer *buffer, int32_t character)
{
    utf8proc_uint8_t bytes[4];
    buffer_add(buffer, (const char *)bytes, (size_t)utf8proc_encode_char(character, bytes));
}

size_t utf8_valid_length(struct bytes bytes)
{
    const utf8proc_uint8_t *data = (const utf8proc_uint8_t *)bytes.data;
    size_t at = 0;
    while (at < bytes.size && data[at]) {
        int32_t character = 0;
        const utf8proc_ssize_t length =
            data[at] < 0x80
                ? 1
                : utf8proc_iterate(data + at, (utf8proc_ssize_t)(bytes.size - at), &character);
        if (length <= 0)
            break;
        at += (size_t)length;
    }
    return at;
}

size_t text_columns(const char *text)
{
    size_t columns = 0;
    while (*text)
        columns += (size_t)utf8proc_charwidth(utf8_next(&text));
    return columns;
}

char *text_printable(struct arena *arena, const char *text)
{
    size_t plain = 0;
    while (text[plain] >= ' ' && text[plain] <= '~')
        plain++;
    if (!text[plain])
        return arena_span(arena, text, plain);

    struct buffer safe = {0};
    while (*text) {
        const int32_t character = utf8_next(&text);
        const bool control = character < ' ' || (character >= 0x7F && character < 0xA0);
        utf8_add(&safe, control ? ' ' : character);
    }
    return buffer_finish(&safe, arena);
}

const char *text_excerpt(struct arena *arena, const char *text)
{
    enum { SHOWN = 60 };
    const char *end = text;
    for (int i = 0; i < SHOWN && *end; i++)
        utf8_next(&end);
    return *end ? arena_format(arena, "%.*s…", (int)(end - text), text) : text;
}

bool number_parse(const char *text, double *number)
{
    if (!*text || text[strspn(text, "0123456789+-.eE")])
        return false;
    char *end = NULL;
    *number = strtod(text, &end);
    return !*end && isfinite(*number);
}

char *number_text(struct arena *arena, double number, int decimals)
{
    char *text = arena_format(arena, "%.*f", decimals, number);
    return text[0] == '-' && !text[strspn(text, "-0.")] ? text + 1 : text;
}

double number_tidy(double number)
{
    const double grid = fabs(number) < 1e3 ? 1e11 : 1e6;
    return fabs(number) < 1e9 ? round(number * grid) / grid + 0.0 : number;
}
