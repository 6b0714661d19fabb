#include "store/cursor.h"

#include "base/paragraph.h"
#include "base/text.h"
#include "store/library.h"

#include <math.h>

enum { ID_COLUMN, PARENT_COLUMN };

void cursor_open(struct cursor *cursor, const struct store *store, const char *table,
                 struct arena *arena, const char *language)
{
    *cursor =
        (struct cursor){.arena = arena, .russian = text_equal(language, "ru"), .pending = true};
    cursor->state =
        sqlite3_prepare_v2(store->db, arena_format(arena, "SELECT * FROM %s ORDER BY id", table),
                           -1, &cursor->query, NULL);
    if (cursor->state == SQLITE_OK)
        cursor->state = sqlite3_step(cursor->query);
}

static bool peek(struct cursor *cursor)
{
    if (!cursor->pending && cursor->state == SQLITE_ROW)
        cursor->state = sqlite3_step(cursor->query);
    cursor->pending = true;
    return cursor->state == SQLITE_ROW;
}

bool cursor_next(struct cursor *cursor)
{
    const bool found = peek(cursor);
    cursor->pending = false;
    cursor->asking = 0;
    return found;
}

bool cursor_next_of(struct cursor *cursor, const struct cursor *parent)
{
    return peek(cursor) &&
           sqlite3_column_int64(cursor->query, PARENT_COLUMN) ==
               sqlite3_column_int64(parent->query, ID_COLUMN) &&
           cursor_next(cursor);
}

bool cursor_close(struct cursor *cursor)
{
    peek(cursor);
    sqlite3_finalize(cursor->query);
    return cursor->state == SQLITE_DONE && !cursor->damaged;
}

static int column_of(struct cursor *cursor, const char *name)
{
    const size_t slot = cursor->asking++ % CURSOR_COLUMNS;
    if (cursor->asked[slot].name != name) {
        int column = sqlite3_column_count(cursor->query) - 1;
        while (column >= 0 && !text_equal(sqlite3_column_name(cursor->query, column), name))
            column--;
        cursor->damaged |= column < 0;
        cursor->asked[slot].name = name;
        cursor->asked[slot].column = column;
    }
    return cursor->asked[slot].column;
}

/* Holds until the cursor moves. */
static const char *borrow(struct cursor *cursor, int column)
{
    return column < 0 ? NULL : (const char *)sqlite3_column_text(cursor->query, column);
}

static const char *copy(struct cursor *cursor, const char *text)
{
    return text ? arena_text(cursor->arena, text) : NULL;
}

const char *cursor_text(struct cursor *cursor, const char *name)
{
    return copy(cursor, borrow(cursor, column_of(cursor, name)));
}

const char *cursor_required(struct cursor *cursor, const char *name)
{
    const char *text = cursor_text(cursor, name);
    cursor->damaged |= !text;
    return text ? text : "";
}

const char *cursor_paragraph(struct cursor *cursor, const char *name, const char *otherwise)
{
    const char *text = cursor_text(cursor, name);
    cursor->damaged |= text ? !paragraph_valid(text) : !otherwise;
    return text ? text : otherwise ? otherwise : "";
}

/* A translation's column follows its original's. */
const char *cursor_wording(struct cursor *cursor, const char *name)
{
    const int column = column_of(cursor, name);
    const char *translated = cursor->russian && column >= 0 ? borrow(cursor, column + 1) : NULL;
    return copy(cursor, translated ? translated : borrow(cursor, column));
}

double cursor_number(struct cursor *cursor, const char *name)
{
    const int column = column_of(cursor, name);
    return column < 0 || sqlite3_column_type(cursor->query, column) == SQLITE_NULL
               ? NAN
               : sqlite3_column_double(cursor->query, column);
}

int cursor_count(struct cursor *cursor, const char *name, int most, int otherwise)
{
    const double number = cursor_number(cursor, name);
    return isnan(number) ? otherwise : (int)fmax(0, fmin(number, most));
}

bool cursor_flag(struct cursor *cursor, const char *name)
{
    return cursor_number(cursor, name) > 0;
}

date_t cursor_date(struct cursor *cursor, const char *name)
{
    const char *text = borrow(cursor, column_of(cursor, name));
    const date_t date = date_parse(text);
    cursor->damaged |= text && !date;
    return date;
}

struct strings cursor_list(struct cursor *cursor, const char *name)
{
    return text_split(cursor->arena, borrow(cursor, column_of(cursor, name)), '\n');
}

int cursor_word(struct cursor *cursor, const char *name, const char *const *words, int otherwise)
{
    const char *text = borrow(cursor, column_of(cursor, name));
    const int index = name_index(words, text);
    cursor->damaged |= text && index < 0;
    return index < 0 ? otherwise : index;
}
