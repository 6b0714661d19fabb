/* Small operations on NUL-terminated UTF-8 text. */
#ifndef KEELMARK_BASE_TEXT_H
#define KEELMARK_BASE_TEXT_H

#include "base/buffer.h"

#include <stdbool.h>
#include <stdint.h>

enum { REPLACEMENT_CHARACTER = 0xFFFD };

/* Either may be NULL, which equals only NULL. */
bool text_equal(const char *a, const char *b);
bool text_starts(const char *text, const char *prefix);
bool text_ends(const char *text, const char *suffix);
/* The place of `word` among `count` words, or -1. */
int text_index(const char *word, const char *const *words, size_t count);
int strings_index(const struct strings *strings, const char *word);
/* Appends `word` unless it is there already. */
void strings_add_once(struct arena *arena, struct strings *strings, const char *word);
/* In the order of their bytes. */
void strings_sort(struct strings *strings);
const char *strings_join(struct arena *arena, const struct strings *strings, const char *separator);
/* The non-empty pieces between separators. NULL has none. */
struct strings text_split(struct arena *arena, const char *text, char separator);
/* A copy without white space at either end. */
char *text_trimmed(struct arena *arena, const char *text, size_t length);

/* The character at `*text`, which moves past it. A bad byte is REPLACEMENT_CHARACTER. */
int32_t utf8_next(const char **text);
void utf8_add(struct buffer *buffer, int32_t character);
/* How many leading bytes are valid UTF-8 with no NUL. */
size_t utf8_valid_length(struct bytes bytes);
/* Terminal columns. */
size_t text_columns(const char *text);
/* A copy that is safe to show: valid UTF-8, with a space for each control character. */
char *text_printable(struct arena *arena, const char *text);
/* The start of a long value, for a message. */
const char *text_excerpt(struct arena *arena, const char *text);

/* A plain decimal such as "-1.5e3", whole and finite; no hexadecimal, "inf" or "nan". */
bool number_parse(const char *text, double *number);
/* Fixed notation, never "-0.00". */
char *number_text(struct arena *arena, double number, int decimals);
/* `number` without binary noise, so that 0.57 - 0.07 is 0.5. */
double number_tidy(double number);

#endif
