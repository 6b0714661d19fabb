#include "report/json.h"

#include "base/text.h"

#include <math.h>

json_t *json_text(const char *text)
{
    json_t *value = text ? json_string(text) : json_null();
    if (value)
        return value;
    struct arena arena = {0};
    value = json_string(text_printable(&arena, text));
    arena_release(&arena);
    return value;
}

json_t *json_figure(double number)
{
    const double whole_up_to = 1e15;
    if (!isfinite(number))
        return json_null();
    return number == floor(number) && fabs(number) < whole_up_to ? json_integer((json_int_t)number)
                                                                 : json_real(number);
}

json_t *json_date(date_t date)
{
    char text[] = "0000-00-00";
    for (int i = (int)sizeof text - 2, rest = date; i >= 0; i--) {
        if (text[i] != '-') {
            text[i] = (char)('0' + rest % 10);
            rest /= 10;
        }
    }
    return date ? json_string_nocheck(text) : json_null();
}

json_t *json_texts(const struct strings *strings)
{
    json_t *array = json_array();
    for (size_t i = 0; i < strings->count; i++)
        append(array, json_text(strings->items[i]));
    return array;
}

json_t *put(json_t *object, const char *key, json_t *value)
{
    if (json_object_set_new_nocheck(object, key, value) != 0)
        out_of_memory();
    return value;
}

json_t *append(json_t *array, json_t *value)
{
    if (json_array_append_new(array, value) != 0)
        out_of_memory();
    return value;
}

void put_text(json_t *object, const char *key, const char *text)
{
    put(object, key, json_text(text));
}

void put_flag(json_t *object, const char *key, bool flag)
{
    put(object, key, json_boolean(flag));
}

void put_count(json_t *object, const char *key, size_t count)
{
    put(object, key, json_integer((json_int_t)count));
}

json_t *json_picked(const json_t *object, const char *const *keys)
{
    json_t *picked = json_object();
    for (; *keys; keys++) {
        json_t *value = json_object_get(object, *keys);
        put(picked, *keys, value ? json_incref(value) : json_null());
    }
    return picked;
}

const char *get_text(const json_t *object, const char *key)
{
    return json_string_value(json_object_get(object, key));
}

double get_number(const json_t *object, const char *key)
{
    const json_t *value = json_object_get(object, key);
    return json_is_number(value) ? json_number_value(value) : NAN;
}

bool get_flag(const json_t *object, const char *key)
{
    return json_is_true(json_object_get(object, key));
}

bool get_is(const json_t *object, const char *key, const char *text)
{
    return text_equal(get_text(object, key), text);
}
