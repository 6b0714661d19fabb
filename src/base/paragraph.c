#include "base/paragraph.h"

#include <string.h>

static const char DIGITS[] = "0123456789";

bool paragraph_valid(const char *text)
{
    enum { LONGEST = 48 };
    if (strlen(text) > LONGEST)
        return false;
    for (text += *text == 'A';; text++) {
        const size_t digits = strspn(text, DIGITS);
        if (digits == 0 || digits > 4 || (*text == '0' && digits > 1))
            return false;
        text += digits;
        if (*text != '.')
            return *text == '\0';
    }
}

bool paragraph_covers(const char *outer, const char *inner)
{
    while (*outer && *outer == *inner) {
        outer++;
        inner++;
    }
    return !*outer && (!*inner || *inner == '.');
}

bool paragraph_overlaps(const char *a, const char *b)
{
    return paragraph_covers(a, b) || paragraph_covers(b, a);
}

int paragraph_compare(const char *a, const char *b)
{
    if ((*a == 'A') != (*b == 'A'))
        return *a == 'A' ? 1 : -1;
    while (*a && *b) {
        const size_t length_a = strcspn(a, "."), length_b = strcspn(b, ".");
        if (length_a != length_b)
            return length_a < length_b ? -1 : 1;
        const int order = strncmp(a, b, length_a);
        if (order)
            return order;
        a += length_a + (a[length_a] == '.');
        b += length_b + (b[length_b] == '.');
    }
    return (*a != '\0') - (*b != '\0');
}

const char *paragraph_moved(struct arena *arena, const char *number, const char *from,
                            const char *to)
{
    const char *rest = number + strlen(from);
    return *rest ? arena_format(arena, "%s%s", to, rest) : to;
}
