#include "web/translate.h"

#include "base/text.h"

#include <string.h>

enum { MOST_ARGUMENTS = 9, LONGEST_MESSAGE = 1000 };

static const char GROUP[] = "error.";

/* Sets what each place stands for, by its number. */
static bool fits(const char *pattern, const char *text, struct bytes *places)
{
    for (; *pattern && *pattern != '{'; pattern++, text++)
        if (*pattern != *text)
            return false;
    if (!*pattern)
        return !*text;
    if (pattern[1] < '1' || pattern[1] > '9' || pattern[2] != '}')
        return false;
    for (size_t length = 0;; length++) {
        places[pattern[1] - '0'] = (struct bytes){text, length};
        if (fits(pattern + strlen("{1}"), text + length, places))
            return true;
        if (!text[length])
            return false;
    }
}

const char *error_translated(const struct words *words, struct arena *arena, const char *message)
{
    const char *said[1 + MOST_ARGUMENTS] = {0};
    for (size_t i = 0; message && strlen(message) < LONGEST_MESSAGE && i < words->phrases.count;
         i++) {
        const char *key = words->phrases.items[i].key;
        struct bytes places[1 + MOST_ARGUMENTS] = {{0}};
        if (!text_starts(key, GROUP) || (said[0] && strlen(key) <= strlen(said[0])) ||
            !fits(key + strlen(GROUP), message, places))
            continue;
        said[0] = key;
        for (size_t k = 1; k <= MOST_ARGUMENTS; k++)
            said[k] = places[k].data ? arena_span(arena, places[k].data, places[k].size) : NULL;
    }
    return said[0] ? words_say(words, arena, said, COUNT_OF(said)) : message;
}
