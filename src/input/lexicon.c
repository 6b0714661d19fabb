#include "input/lexicon.h"

#include "base/assets.h"
#include "base/text.h"

#include <string.h>

struct lexicon lexicon_get(void)
{
    return (struct lexicon){asset_find("lexicon.tsv")};
}

struct bytes text_bytes(const char *text)
{
    return (struct bytes){text, strlen(text)};
}

static struct entry entry_at(const char *line)
{
    struct entry entry = {0};
    struct bytes *const parts[] = {&entry.key, &entry.group, &entry.meaning, &entry.spelling};
    for (size_t i = 0; *line && i < COUNT_OF(parts); i++) {
        *parts[i] = (struct bytes){line, strcspn(line, "\t\n")};
        line += parts[i]->size + 1;
    }
    return entry;
}

struct entry lexicon_find(struct lexicon lexicon, struct bytes key, const char *group)
{
    char wanted[FOLDED_BYTES + 80];
    const size_t group_size = strlen(group);
    size_t size = key.size + 1 + group_size;
    if (!key.size || size + 1 > sizeof wanted)
        return (struct entry){0};
    memcpy(wanted, key.data, key.size);
    wanted[key.size] = '\t';
    memcpy(wanted + key.size + 1, group, group_size + 1);
    if (group[group_size - 1] != '.')
        wanted[size++] = '\t';

    /* Both stay at the starts of lines. */
    const char *low = lexicon.lines.data, *high = low + lexicon.lines.size;
    while (low < high) {
        const char *next = strchr(low + (high - low) / 2, '\n') + 1;
        const char *line = next < high ? next : low;
        if (strncmp(line, wanted, size) < 0)
            low = strchr(line, '\n') + 1;
        else
            high = line;
    }
    return strncmp(low, wanted, size) == 0 ? entry_at(low) : (struct entry){0};
}

struct entry lexicon_next(struct lexicon lexicon, struct entry entry)
{
    return entry_at(entry.key.data ? entry.spelling.data + entry.spelling.size + 1
                                   : lexicon.lines.data);
}

bool lexicon_says(struct lexicon lexicon, struct bytes key, const char *meaning)
{
    char group[32] = "word.";
    strncat(group, meaning, sizeof group - sizeof "word.");
    return lexicon_find(lexicon, key, group).key.data;
}
