/* A small CSV file of prose. Its first row alone tells the separator, since the commas of its
 * sentences would mislead a count. */
#ifndef KEELMARK_LETTER_NOTES_H
#define KEELMARK_LETTER_NOTES_H

#include "base/words.h"

/* Never empty. Cells are cleaned, and empty ones at the end are dropped. */
struct note {
    struct strings cells;
    struct origin origin;
};

struct notes {
    LIST_OF(struct note);
};

/* Takes the encodings that a submission does. Rows that start with '#' are left out. Warns where
 * it guesses a code page. The source may have no data. */
bool notes_read(struct notes *notes, struct arena *arena, struct source source,
                const struct words *words, struct problems *problems);
/* "" past the row's end. */
const char *note_cell(const struct note *note, size_t column);
/* A cell as a key: in lower case, with "_" for a space or a hyphen. */
const char *note_key(struct arena *arena, const char *cell);

#endif
