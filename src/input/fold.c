#include "input/fold.h"

#include "base/text.h"

#include <string.h>
#include <utf8proc.h>

enum class { CLASS_GAP, CLASS_LETTER, CLASS_DIGIT, CLASS_SIGN };
enum { DEGREE = 0xB0, NUMERO = 0x2116, MOST_PARTS = 18 };

static enum class class_of(int32_t character) {
    if (character >= '0' && character <= '9') return CLASS_DIGIT;
    if ((character >= 'a' && character <= 'z') ||
        (character >= 0x430 && character <= 0x44F)) return CLASS_LETTER;
    if (character == DEGREE || character == NUMERO || character == '%' ||
        character == '?') return CLASS_SIGN;
    if (character < 0x80) return CLASS_GAP;
    const utf8proc_category_t category = utf8proc_category(character);
    return category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_LO ? CLASS_LETTER
                                                                                : CLASS_GAP;
}

/* The plain characters that one stands for. */
static size_t simplify(int32_t character, int32_t parts[MOST_PARTS])
{
    enum { ORDINAL = 0xBA, RING = 0x2DA, INCREMENT = 0x2206, DELTA = 0x3B4, SHORT_I = 0x439 };
    const bool capital =
        (character >= 'A' && character <= 'Z') || (character >= 0x410 && character <= 0x42F);
    parts[0] = capital                                     ? character + 0x20
               : character == ORDINAL || character == RING ? DEGREE
               : character == INCREMENT                    ? DELTA
                                                           : character;
    if (parts[0] < 0x80 || parts[0] == DEGREE || parts[0] == NUMERO ||
        (parts[0] >= 0x430 && parts[0] <= 0x44F && parts[0] != SHORT_I))
        return 1;
    int unused = 0;
    const utf8proc_ssize_t count = utf8proc_decompose_char(
        parts[0], parts, MOST_PARTS,
        UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT | UTF8PROC_CASEFOLD | UTF8PROC_STRIPMARK, &unused);
    return count > 0 && count <= MOST_PARTS ? (size_t)count : 0;
}

void fold(struct folded *folded, const char *text)
{
    size_t size = 0, count = 0;
    enum class last = CLASS_GAP;
    folded->count = folded->start[0] = folded->source[0] = 0;
    const size_t length = strnlen(text, FOLDED_BYTES);
    if (length == FOLDED_BYTES)
        return;
    for (const char *at = text; *at;) {
        const size_t offset = (size_t)(at - text);
        int32_t parts[MOST_PARTS];
        const size_t part_count = simplify(utf8_next(&at), parts);
        for (size_t i = 0; i < part_count; i++) {
            const enum class class = class_of(parts[i]);
            const bool starts = class != last || class == CLASS_SIGN;
            last = class;
            if (class == CLASS_GAP)
                continue;
            if (size + 4 > FOLDED_BYTES || (starts && count == FOLDED_WORDS))
                return;
            if (starts) {
                folded->start[count] = (uint16_t)size;
                folded->source[count++] = (uint16_t)offset;
            }
            size += (size_t)utf8proc_encode_char(parts[i], (uint8_t *)folded->letters + size);
        }
    }
    folded->start[count] = (uint16_t)size;
    folded->source[count] = (uint16_t)length;
    folded->count = count;
}

struct bytes folded_part(const struct folded *folded, size_t from, size_t to)
{
    return (struct bytes){folded->letters + folded->start[from],
                          (size_t)(folded->start[to] - folded->start[from])};
}

struct bytes folded_whole(const struct folded *folded)
{
    return folded_part(folded, 0, folded->count);
}

bool folded_is_digits(const struct folded *folded, size_t word)
{
    return word < folded->count && class_of(folded->letters[folded->start[word]]) == CLASS_DIGIT;
}

bool bytes_equal(struct bytes a, struct bytes b)
{
    return a.size == b.size && (!a.size || memcmp(a.data, b.data, a.size) == 0);
}

void fold_loosely(struct buffer *key, const char *text)
{
    buffer_clear(key);
    for (int32_t last = ' '; *text;) {
        const int32_t character = utf8proc_tolower(utf8_next(&text));
        if (character != ' ' && character != '_' &&
            (character != '-' || class_of(last) != CLASS_LETTER))
            utf8_add(key, character);
        last = character;
    }
}

enum { MOST_COMPARED = 48 };

static size_t characters_of(struct bytes key, int32_t characters[MOST_COMPARED])
{
    size_t count = 0;
    for (size_t at = 0; at < key.size && count < MOST_COMPARED; count++) {
        const utf8proc_ssize_t length = utf8proc_iterate(
            (const uint8_t *)key.data + at, (utf8proc_ssize_t)(key.size - at), &characters[count]);
        at += length > 0 ? (size_t)length : 1;
    }
    return count;
}

static unsigned least(unsigned a, unsigned b)
{
    return a < b ? a : b;
}

size_t fold_distance(struct bytes a, struct bytes b)
{
    int32_t x[MOST_COMPARED], y[MOST_COMPARED];
    const size_t rows = characters_of(a, x), columns = characters_of(b, y);
    unsigned cost[MOST_COMPARED + 1][MOST_COMPARED + 1];
    for (size_t i = 0; i <= rows; i++) {
        for (size_t k = 0; k <= columns; k++) {
            if (!i || !k) {
                cost[i][k] = (unsigned)(i + k);
                continue;
            }
            cost[i][k] = least(least(cost[i - 1][k], cost[i][k - 1]) + 1,
                               cost[i - 1][k - 1] + (x[i - 1] != y[k - 1]));
            if (i > 1 && k > 1 && x[i - 1] == y[k - 2] && x[i - 2] == y[k - 1])
                cost[i][k] = least(cost[i][k], cost[i - 2][k - 2] + 1);
        }
    }
    return cost[rows][columns];
}

/* A bit for each kind of character in the key. A character's last byte stands for it. */
static uint64_t signature(struct bytes key)
{
    uint64_t bits = 0;
    for (size_t i = 0; i < key.size; i++) {
        const unsigned char byte = (unsigned char)key.data[i];
        bits |= (uint64_t)(byte < 0xC0) << (byte % 32 + byte / 128 * 32);
    }
    return bits;
}

size_t fold_distance_below(struct bytes a, struct bytes b, size_t bound)
{
    /* Each character that one has and the other lacks takes a change. */
    const uint64_t x = signature(a), y = signature(b);
    const bool far = (size_t)__builtin_popcountll(x & ~y) >= bound ||
                     (size_t)__builtin_popcountll(y & ~x) >= bound;
    return far ? bound : fold_distance(a, b);
}
