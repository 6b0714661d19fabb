#include "import/scan.h"

#include "base/paragraph.h"
#include "base/text.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

enum { LONGEST_NUMBER = 40 };

static bool is_word_byte(char byte)
{
    return isalnum((unsigned char)byte);
}

static size_t digits_at(const char *text)
{
    size_t count = 0;
    while (count <= LONGEST_NUMBER && isdigit((unsigned char)text[count]))
        count++;
    return count;
}

/* The length of the first alternative that matches, or 0. */
static size_t match(const char *text, const char *phrase, bool whole)
{
    for (;;) {
        size_t i = 0;
        while (phrase[i] && phrase[i] != '|' &&
               tolower((unsigned char)text[i]) == (unsigned char)phrase[i])
            i++;
        if (i && (!phrase[i] || phrase[i] == '|') &&
            !(whole && is_word_byte(phrase[i - 1]) && is_word_byte(text[i])))
            return i;
        phrase = strchr(phrase + i, '|');
        if (!phrase)
            return 0;
        phrase++;
    }
}

bool scan_starts(const char *text, const char *phrase)
{
    return match(text, phrase, false) > 0;
}

bool scan_skip(const char **text, const char *phrase)
{
    const size_t length = match(*text, phrase, true);
    if (length)
        *text += length + strspn(*text + length, " ");
    return length > 0;
}

const char *scan_find(const char *text, const char *phrase)
{
    for (const char *at = text; at && *at; at++)
        if ((at == text || !is_word_byte(at[-1]) || !is_word_byte(*at)) && match(at, phrase, true))
            return at;
    return NULL;
}

const char *scan_between(struct arena *arena, const char *text, const char *from, const char *to)
{
    const char *start = scan_find(text, from);
    if (!start)
        return NULL;
    scan_skip(&start, from);
    start += strspn(start, ": ");
    const char *end = scan_find(start, to);
    return text_trimmed(arena, start, end ? (size_t)(end - start) : strlen(start));
}

static int read_number(const char **text, size_t least, size_t most)
{
    const size_t digits = digits_at(*text);
    if (digits < least || digits > most)
        return 0;
    const int number = (int)strtol(*text, NULL, 10);
    *text += digits;
    return number;
}

static int read_month(const char **text)
{
    static const char *const MONTHS[] = {
        "january|января",  "february|февраля", "march|марта",
        "april|апреля",    "may|мая",          "june|июня",
        "july|июля",       "august|августа",   "september|сентября",
        "october|октября", "november|ноября",  "december|декабря"};
    for (size_t i = 0; i < COUNT_OF(MONTHS); i++)
        if (scan_skip(text, MONTHS[i]))
            return (int)i + 1;
    return 0;
}

date_t scan_date(const char **text)
{
    const char *at = *text;
    const bool iso = digits_at(at) == 4;
    const int first = read_number(&at, 1, iso ? 4 : 2);
    const char mark = *at;
    if (!first || (iso ? mark != '-' : mark != '.' && mark != ' '))
        return NO_DATE;
    at++;
    const int month = mark == ' ' ? read_month(&at) : read_number(&at, 2, 2);
    if (!month || (mark != ' ' && *at++ != mark))
        return NO_DATE;
    const date_t date = iso ? date_make(first, month, read_number(&at, 2, 2))
                            : date_make(read_number(&at, 4, 4), month, first);
    if (date)
        *text = at;
    return date;
}

const char *scan_serial(struct arena *arena, const char **text)
{
    const char *at = *text + digits_at(*text);
    size_t groups = at > *text;
    for (; groups && at - *text < LONGEST_NUMBER && *at == '-' && digits_at(at + 1); groups++)
        at += 1 + digits_at(at + 1);
    if (groups < 2 || at - *text < 7)
        return NULL;
    const char *digits = arena_span(arena, *text, (size_t)(at - *text)), *ending = "";
    if (text_starts(at, "с")) { /* a Cyrillic letter that looks the same */
        ending = "c";
        at += strlen("с");
    } else {
        const size_t dash = *at == '-' && isalpha((unsigned char)at[1]),
                     length = isalpha((unsigned char)at[dash]) && !is_word_byte(at[dash + 1])
                                  ? dash + 1
                                  : 0;
        ending = arena_span(arena, at, length);
        at += length;
    }
    *text = at;
    return arena_format(arena, "%s%s", digits, ending);
}

const char *scan_roman(struct arena *arena, const char **text)
{
    size_t length = 0;
    while (length < 8 && (*text)[length] && strchr("IVXL", (*text)[length]))
        length++;
    if (!length || is_word_byte((*text)[length]))
        return NULL;
    *text += length;
    return arena_span(arena, *text - length, length);
}

const char *scan_paragraph(struct arena *arena, const char **text)
{
    const char *at = *text + digits_at(*text);
    while (at > *text && at - *text < LONGEST_NUMBER && *at == '.' && digits_at(at + 1))
        at += 1 + digits_at(at + 1);
    if (at == *text || at - *text >= LONGEST_NUMBER)
        return NULL;
    const char *number = arena_span(arena, *text, (size_t)(at - *text)), *date = *text;
    if (!paragraph_valid(number) || (scan_date(&date) && date == at))
        return NULL;
    *text = at;
    return number;
}

static bool starts_number(const char *text, const char *at)
{
    return isdigit((unsigned char)*at) &&
           (at == text || !(isdigit((unsigned char)at[-1]) || at[-1] == '-'));
}

date_t scan_first_date(const char *text)
{
    for (const char *at = text; at && *at; at++) {
        const char *rest = at;
        const date_t date = starts_number(text, at) ? scan_date(&rest) : NO_DATE;
        if (date)
            return date;
    }
    return NO_DATE;
}

const char *scan_first_year(struct arena *arena, const char *text)
{
    for (const char *at = text; at && *at; at++)
        if (starts_number(text, at) && digits_at(at) == 4 && *at != '0' && at[4] != '-')
            return arena_span(arena, at, 4);
    return NULL;
}

const char *scan_first_part(struct arena *arena, const char *text)
{
    static const char PART[] = "part|часть|Часть|ЧАСТЬ";
    for (const char *at = scan_find(text, PART); at; at = scan_find(at, PART)) {
        scan_skip(&at, PART);
        const char *part = scan_roman(arena, &at);
        if (part)
            return part;
    }
    return NULL;
}

const char *scan_edition_number(struct arena *arena, const char *text)
{
    static const char LABEL[] = "nd no.|nd no|nd №|НД №";
    const char *at = scan_find(text, LABEL);
    return at && scan_skip(&at, LABEL) ? scan_serial(arena, &at) : NULL;
}

const char *scan_next_serial(struct arena *arena, const char **text)
{
    for (const char *at = *text; at && *at; at++) {
        const char *rest = at, *date = at;
        const char *serial =
            starts_number(*text, at) && !scan_date(&date) ? scan_serial(arena, &rest) : NULL;
        if (serial) {
            *text = rest;
            return serial;
        }
    }
    return NULL;
}

bool scan_is_capitals(const char *text)
{
    size_t capitals = 0;
    while (*text) {
        const utf8proc_category_t category = utf8proc_category(utf8_next(&text));
        if (category == UTF8PROC_CATEGORY_LL)
            return false;
        capitals += category == UTF8PROC_CATEGORY_LU;
    }
    return capitals > 2;
}

bool scan_starts_capital(const char *text)
{
    return *text && utf8proc_category(utf8_next(&text)) == UTF8PROC_CATEGORY_LU;
}

const char *scan_folded(struct arena *arena, const char *text)
{
    struct buffer out = {0};
    for (int32_t last = 0; *text;) {
        const int32_t character = utf8_next(&text);
        const utf8proc_category_t category = utf8proc_category(character);
        const bool before_digit = isdigit((unsigned char)*text);
        if ((character == '.' || character == ',') && before_digit && last >= '0' && last <= '9')
            buffer_char(&out, '.');
        else if ((category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_NO) ||
                 category == UTF8PROC_CATEGORY_SM || character == '/' || character == '%' ||
                 (character == '-' && (before_digit || last == ' ')))
            utf8_add(&out, utf8proc_tolower(character));
        last = character;
    }
    return buffer_finish(&out, arena);
}
