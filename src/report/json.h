/* Building and reading JSON without ceremony. */
#ifndef KEELMARK_REPORT_JSON_H
#define KEELMARK_REPORT_JSON_H

#include "base/buffer.h"
#include "base/date.h"

#include <jansson.h>

#define EACH_ITEM(item, array) \
    for (size_t item##_index = 0; ((item) = json_array_get((array), item##_index)); item##_index++)

/* Null for NULL, for NO_DATE, and for a number that is not finite. */
json_t *json_text(const char *text);
json_t *json_figure(double number);
json_t *json_date(date_t date);
json_t *json_texts(const struct strings *strings);

/* Both take over the reference to `value`, and give it back for filling in. */
json_t *put(json_t *object, const char *key, json_t *value);
json_t *append(json_t *array, json_t *value);
void put_text(json_t *object, const char *key, const char *text);
void put_flag(json_t *object, const char *key, bool flag);
void put_count(json_t *object, const char *key, size_t count);

/* A new object with the values of `keys`, which is ended by NULL. One that `object` lacks is null.
 */
json_t *json_picked(const json_t *object, const char *const *keys);

/* NULL, NAN and false where there is no such value. */
const char *get_text(const json_t *object, const char *key);
double get_number(const json_t *object, const char *key);
bool get_flag(const json_t *object, const char *key);
bool get_is(const json_t *object, const char *key, const char *text);

/* As --json prints it. */
void json_write(struct buffer *out, const json_t *value);

#endif
