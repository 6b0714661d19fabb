/* Walks one table in the order it was written, and gives its columns by name. */
#ifndef KEELMARK_STORE_CURSOR_H
#define KEELMARK_STORE_CURSOR_H

#include "base/date.h"
#include "store/store.h"

enum { CURSOR_COLUMNS = 64 };

struct cursor {
    sqlite3_stmt *query;
    struct arena *arena;
    bool russian;
    int state;    /* the last step's result */
    bool pending; /* the row that it stands on was not handed out yet */
    bool damaged; /* a column held what no rule file could have put there */
    /* Each row is asked the same names in the same order, so their places are remembered. */
    struct {
        const char *name;
        int column;
    } asked[CURSOR_COLUMNS];
    size_t asking;
};

void cursor_open(struct cursor *cursor, const struct store *store, const char *table,
                 struct arena *arena, const char *language);
bool cursor_next(struct cursor *cursor);
/* The next row that hangs on the parent's row. Children are written in their parents' order. */
bool cursor_next_of(struct cursor *cursor, const struct cursor *parent);
/* False where the table could not be read to its end. */
bool cursor_close(struct cursor *cursor);

/* An absent value is NULL, NAN, false, NO_DATE or an empty list. */
const char *cursor_text(struct cursor *cursor, const char *name);
/* Never NULL: an absent value is damage. */
const char *cursor_required(struct cursor *cursor, const char *name);
const char *cursor_paragraph(struct cursor *cursor, const char *name, const char *otherwise);
/* In the cursor's language where it is translated. */
const char *cursor_wording(struct cursor *cursor, const char *name);
double cursor_number(struct cursor *cursor, const char *name);
/* Kept within 0 and `most`. */
int cursor_count(struct cursor *cursor, const char *name, int most, int otherwise);
bool cursor_flag(struct cursor *cursor, const char *name);
date_t cursor_date(struct cursor *cursor, const char *name);
struct strings cursor_list(struct cursor *cursor, const char *name);
/* The value's place among `words`. */
int cursor_word(struct cursor *cursor, const char *name, const char *const *words, int otherwise);

#endif
