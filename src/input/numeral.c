#include "input/numeral.h"

#include "base/text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST = 64 };

static bool is_digit(int32_t character)
{
    return character >= '0' && character <= '9';
}

/* The next character, as the ASCII one that it stands for in a number. */
static int32_t next_plain(const char **text)
{
    const int32_t character = (unsigned char)**text < 0x80 ? *(*text)++ : utf8_next(text);
    if (character >= 0xFF01 && character <= 0xFF5E) /* full width */
        return character - 0xFEE0;
    if (character == 0x2212 || (character >= 0x2010 && character <= 0x2014))
        return '-';
    if (character == 0x415 || character == 0x435) /* Cyrillic */
        return 'e';
    return character == 0x2019 ? '\'' : character;
}

static int32_t peek(const char *text)
{
    return next_plain(&text);
}

/* Digits, and the marks that stand between them. */
static const char *scan_digits(const char *text, char digits[LONGEST])
{
    size_t count = 0;
    for (const char *next = text; count < LONGEST - 1; text = next) {
        const int32_t character = next_plain(&next);
        const bool mark = character == '.' || character == ',';
        const bool gap = count && (character == ' ' || character == '\'');
        const bool last_point = count && character == '.' && (!*next || *next == 'E');
        if (last_point)
            text = next;
        if (!is_digit(character) && !((mark || gap) && is_digit(peek(next))))
            break;
        digits[count++] = (char)character;
    }
    digits[count] = '\0';
    return count && count < LONGEST - 1 ? text : NULL;
}

static const char *scan_exponent(const char *text, char exponent[8])
{
    const char *at = text;
    const int32_t letter = next_plain(&at);
    if (letter != 'e' && letter != 'E' && letter != 'D')
        return text;
    size_t count = 0;
    char found[8] = {0};
    found[count++] = 'e';
    if (peek(at) == '-' || peek(at) == '+')
        found[count++] = (char)next_plain(&at);
    if (!is_digit(peek(at)))
        return text;
    while (is_digit(peek(at)) && count < sizeof found - 1)
        found[count++] = (char)next_plain(&at);
    memcpy(exponent, found, sizeof found);
    return at;
}

/* Whether the first `length` characters are digits, in threes if anything parts them. */
static bool is_whole(const char *digits, size_t length)
{
    const size_t first = strspn(digits, "0123456789");
    if (first >= length)
        return true;
    if (first < 1 || first > 3 || *digits == '0' || (length - first) % 4)
        return false;
    for (size_t i = first; i < length; i++)
        if ((i - first) % 4 ? !is_digit(digits[i]) : digits[i] != digits[first])
            return false;
    return true;
}

static double convert(const char *digits, const char *mark, const char *exponent)
{
    char plain[LONGEST + 8];
    size_t count = 0;
    for (; *digits; digits++)
        if (is_digit(*digits) || digits == mark)
            plain[count++] = (char)(digits == mark ? '.' : *digits);
    memcpy(plain + count, exponent, strlen(exponent) + 1);
    return strtod(plain, NULL);
}

/* Checks the form, and leaves the arithmetic out where only the form is wanted. */
static const char *scan(struct numeral *numeral, const char *text, bool with_value)
{
    const int32_t first = peek(text);
    if (first == '-' || first == '+') {
        next_plain(&text);
        text += *text == ' ';
    }
    char digits[LONGEST], exponent[8] = "";
    text = scan_digits(text, digits);
    if (!text)
        return NULL;
    text = scan_exponent(text, exponent);
    const size_t length = strlen(digits);
    size_t end = length;
    while (end && is_digit(digits[end - 1]))
        end--;
    const char *mark = end && strchr(".,", digits[end - 1]) ? digits + end - 1 : NULL;
    if (mark && strchr(digits, *mark) != mark)
        mark = NULL;
    if (!is_whole(digits, mark ? end - 1 : length))
        return NULL;
    const bool twofold = mark && !*exponent && is_whole(digits, length);
    const double sign = first == '-' ? -1 : 1;
    *numeral = (struct numeral){with_value ? sign * convert(digits, mark, exponent) + 0.0 : 0,
                                !twofold     ? NAN
                                : with_value ? sign * convert(digits, NULL, "")
                                             : 0,
                                (char)(mark ? *mark : 0)};
    return isfinite(numeral->number) ? text + strspn(text, " ") : NULL;
}

const char *numeral_scan(struct numeral *numeral, const char *text)
{
    return scan(numeral, text, true);
}

bool is_numeral(const char *text)
{
    enum { LONGEST_SUFFIX = 10 };
    struct numeral numeral;
    const char *rest = scan(&numeral, text, false);
    return rest && strnlen(rest, LONGEST_SUFFIX + 1) <= LONGEST_SUFFIX && !strpbrk(rest, " -/:.");
}

void decimal_marks_count(struct decimal_marks *marks, const char *text)
{
    struct numeral numeral;
    if (!scan(&numeral, text, false) || !isnan(numeral.grouped))
        return;
    marks->points += numeral.mark == '.';
    marks->commas += numeral.mark == ',';
}
