/* JSON as text. Every PDF carries its result, and jansson's own writer would take a tenth of a
 * report's time. The bytes are the ones that it would give. */
#include "report/json.h"

#include <stdio.h>
#include <string.h>

static void write_string(struct buffer *out, const char *text, size_t length)
{
    static const char ESCAPED[] = "\"\\\b\f\n\r\t", LETTERS[] = "\"\\bfnrt";
    const char *end = text + length, *plain = text;
    buffer_char(out, '"');
    for (; text < end; text++) {
        const unsigned char byte = (unsigned char)*text;
        if (byte >= ' ' && byte != '"' && byte != '\\')
            continue;
        buffer_add(out, plain, (size_t)(text - plain));
        plain = text + 1;
        const char *known = byte ? strchr(ESCAPED, byte) : NULL;
        if (known)
            buffer_format(out, "\\%c", LETTERS[known - ESCAPED]);
        else
            buffer_format(out, "\\u%04X", byte);
    }
    buffer_add(out, plain, (size_t)(end - plain));
    buffer_char(out, '"');
}

/* 15 digits hold all that was computed, and print 0.055 as it was written. */
static void write_real(struct buffer *out, double number)
{
    char text[32];
    snprintf(text, sizeof text, "%.15g", number);
    const char *exponent = strchr(text, 'e');
    if (exponent)
        buffer_format(out, "%.*se%s%s", (int)(exponent - text), text, exponent[1] == '-' ? "-" : "",
                      exponent + 2 + (exponent[2] == '0'));
    else
        buffer_text(out, text);
    if (!exponent && !strchr(text, '.'))
        buffer_text(out, ".0");
}

static void new_line(struct buffer *out, bool comma, size_t depth)
{
    static const char START[] = ",\n                ";
    const size_t most = strlen(START) - 2, first = depth < most ? depth : most;
    buffer_add(out, START + !comma, comma + 1 + first);
    for (depth -= first; depth; depth--)
        buffer_char(out, ' ');
}

static void write_value(struct buffer *out, json_t *value, size_t depth);

static void write_members(struct buffer *out, json_t *object, size_t depth)
{
    bool any = false;
    buffer_char(out, '{');
    for (void *at = json_object_iter(object); at; at = json_object_iter_next(object, at)) {
        new_line(out, any, depth + 1);
        write_string(out, json_object_iter_key(at), json_object_iter_key_len(at));
        buffer_add(out, ": ", 2);
        write_value(out, json_object_iter_value(at), depth + 1);
        any = true;
    }
    if (any)
        new_line(out, false, depth);
    buffer_char(out, '}');
}

static void write_items(struct buffer *out, const json_t *array, size_t depth)
{
    json_t *item;
    buffer_char(out, '[');
    EACH_ITEM (item, array) {
        new_line(out, item_index, depth + 1);
        write_value(out, item, depth + 1);
    }
    if (json_array_size(array))
        new_line(out, false, depth);
    buffer_char(out, ']');
}

static void write_value(struct buffer *out, json_t *value, size_t depth)
{
    switch (json_typeof(value)) {
    case JSON_OBJECT:
        write_members(out, value, depth);
        break;
    case JSON_ARRAY:
        write_items(out, value, depth);
        break;
    case JSON_STRING:
        write_string(out, json_string_value(value), json_string_length(value));
        break;
    case JSON_INTEGER:
        buffer_format(out, "%" JSON_INTEGER_FORMAT, json_integer_value(value));
        break;
    case JSON_REAL:
        write_real(out, json_real_value(value));
        break;
    case JSON_TRUE:
        buffer_text(out, "true");
        break;
    case JSON_FALSE:
        buffer_text(out, "false");
        break;
    case JSON_NULL:
        buffer_text(out, "null");
        break;
    }
}

void json_write(struct buffer *out, const json_t *value)
{
    /* jansson's iterators change nothing, though they are not declared so. */
    write_value(out, (json_t *)value, 0);
    buffer_char(out, '\n');
}
