#include "letter/office.h"

#include "base/text.h"
#include "letter/notes.h"

#include <string.h>

/* A key of the first kind may stand on several rows, a line each. */
static const char *const KEYS[] = {"letterhead", "addressee", "reference", "your_reference",
                                   "date",       "signatory", "position"};
enum { KEYS_WITH_LINES = 2 };

/* An address is often typed with its commas unquoted. */
static const char *value_of(struct arena *arena, const struct note *row)
{
    struct buffer value = {0};
    for (size_t i = 1; i < row->cells.count; i++)
        if (*row->cells.items[i])
            buffer_join(&value, ", ", row->cells.items[i]);
    return buffer_finish(&value, arena);
}

static bool take_row(json_t *office, struct arena *arena, const struct note *row,
                     struct problems *problems)
{
    const char *key = note_key(arena, note_cell(row, 0)), *value = value_of(arena, row);
    const int place = text_index(key, KEYS, COUNT_OF(KEYS));
    if (place < 0)
        return fail(
            problems, row->origin,
            "the keys are letterhead, addressee, reference, your_reference, date, signatory and position",
            "an office file has no key '%s'", text_excerpt(arena, note_cell(row, 0)));
    if (!*value)
        return true;
    if (place < KEYS_WITH_LINES) {
        append(json_object_get(office, key), json_text(value));
        return true;
    }
    if (get_text(office, key))
        return fail(problems, row->origin, "remove one of them", "'%s' is given twice", key);
    const bool iso = strlen(value) == strlen("YYYY-MM-DD") && value[4] == '-';
    if (text_equal(key, "date") && iso && !date_parse(value))
        return fail(problems, row->origin, "write it as year-month-day",
                    "'date' is not a day of the calendar: '%s'", value);
    put_text(office, key, value);
    return true;
}

bool office_read(json_t *office, struct arena *arena, struct source source,
                 const struct words *words, struct problems *problems)
{
    for (size_t i = 0; i < COUNT_OF(KEYS); i++)
        put(office, KEYS[i], i < KEYS_WITH_LINES ? json_array() : json_null());
    struct notes rows;
    if (!notes_read(&rows, arena, source, words, problems))
        return false;
    bool read = true;
    for (size_t i = 0; i < rows.count; i++) {
        const struct note *row = &rows.items[i];
        if (!text_equal(note_key(arena, note_cell(row, 0)), "key"))
            read &= take_row(office, arena, row, problems);
    }
    return read;
}
