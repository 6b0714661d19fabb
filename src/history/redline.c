#include "history/redline.h"

#include "base/text.h"

#include <stdint.h>

/* Past this many pairs of words, the changed middle is given as removed and added whole. */
enum { MOST_PAIRS = 16000000 };

struct runs {
    json_t *list;
    const char *change;
    struct buffer text;
};

static void add_word(struct runs *runs, const char *change, const char *word)
{
    if (runs->text.size && !text_equal(change, runs->change)) {
        json_t *run = append(runs->list, json_object());
        put_text(run, "change", runs->change);
        put_text(run, "text", buffer_string(&runs->text));
        buffer_clear(&runs->text);
    }
    runs->change = change;
    if (word)
        buffer_join(&runs->text, " ", word);
}

/* Along a longest common subsequence. */
static void add_middle(struct runs *runs, const char *const *old, size_t olds,
                       const char *const *fresh, size_t news)
{
    struct arena arena = {0};
    const size_t width = news + 1;
    uint16_t *common = olds && news && olds <= MOST_PAIRS / news
                           ? NEW_ARRAY(&arena, uint16_t, (olds + 1) * width)
                           : NULL;
    for (size_t i = olds; common && i-- > 0;) {
        for (size_t k = news; k-- > 0;) {
            uint16_t *cell = &common[i * width + k];
            *cell = cell[width] > cell[1] ? cell[width] : cell[1];
            if (text_equal(old[i], fresh[k]))
                *cell = (uint16_t)(cell[width + 1] + 1);
        }
    }
    for (size_t i = 0, k = 0; i < olds || k < news;) {
        const bool both = common && i < olds && k < news;
        if (both && text_equal(old[i], fresh[k])) {
            add_word(runs, "kept", old[i++]);
            k++;
        } else if (i < olds &&
                   (!both || common[(i + 1) * width + k] >= common[i * width + k + 1])) {
            add_word(runs, "removed", old[i++]);
        } else {
            add_word(runs, "added", fresh[k++]);
        }
    }
    arena_release(&arena);
}

json_t *redline(struct arena *arena, const char *before, const char *after)
{
    const struct strings old = text_split(arena, text_printable(arena, before ? before : ""), ' '),
                         fresh = text_split(arena, text_printable(arena, after ? after : ""), ' ');
    const size_t shorter = old.count < fresh.count ? old.count : fresh.count;
    size_t head = 0, tail = 0;
    while (head < shorter && text_equal(old.items[head], fresh.items[head]))
        head++;
    if (head == old.count && head == fresh.count)
        return NULL;
    while (head + tail < shorter &&
           text_equal(old.items[old.count - 1 - tail], fresh.items[fresh.count - 1 - tail]))
        tail++;
    struct runs runs = {.list = json_array()};
    for (size_t i = 0; i < head; i++)
        add_word(&runs, "kept", old.items[i]);
    add_middle(&runs, old.count ? old.items + head : NULL, old.count - head - tail,
               fresh.count ? fresh.items + head : NULL, fresh.count - head - tail);
    for (size_t i = old.count - tail; i < old.count; i++)
        add_word(&runs, "kept", old.items[i]);
    add_word(&runs, NULL, NULL);
    buffer_release(&runs.text);
    return runs.list;
}
