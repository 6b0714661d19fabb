#include "web/office.h"

#include "base/text.h"
#include "web/draft.h"

#include <string.h>

/* The first two take several lines. */
static const char *const KEYS[] = {"letterhead",     "addressee", "reference",
                                   "your_reference", "signatory", "position"};
enum { KEYS_WITH_LINES = 2 };

json_t *office_fields(struct visit *visit)
{
    json_t *fields = json_array();
    for (size_t i = 0; i < COUNT_OF(KEYS); i++) {
        const char *key = arena_format(&visit->arena, "office.%s", KEYS[i]);
        json_t *field = append(fields, json_object());
        put_text(field, "key", key);
        put_text(field, "title", words_name(visit->words, "office_field", KEYS[i]));
        put_text(field, "value", post_bytes(visit->post, key).data);
        put_flag(field, "has_lines", i < KEYS_WITH_LINES);
    }
    return fields;
}

struct source office_from_form(struct visit *visit)
{
    struct arena *arena = &visit->arena;
    struct buffer csv = {0};
    for (size_t i = 0; i < COUNT_OF(KEYS); i++) {
        const struct strings lines = text_split(
            arena, post_bytes(visit->post, arena_format(arena, "office.%s", KEYS[i])).data, '\n');
        for (size_t k = 0; k < lines.count; k++) {
            csv_add_cell(&csv, KEYS[i]);
            csv_add_cell(&csv, text_trimmed(arena, lines.items[k], strlen(lines.items[k])));
            buffer_char(&csv, '\n');
        }
    }
    const size_t size = csv.size;
    return size ? (struct source){"office.csv", {buffer_finish(&csv, arena), size}}
                : (struct source){0};
}
