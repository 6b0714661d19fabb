/* What parts the cells of a file. */
#ifndef KEELMARK_INPUT_DIALECT_H
#define KEELMARK_INPUT_DIALECT_H

#include <stdbool.h>
#include <stddef.h>

enum { PADDED = ' ' };

/* The separator that a "sep=" line declares, or that most lines use: a tab, ';', '|', ',' or
 * PADDED. Moves `text` past a "sep=" line, up to its line end. */
char dialect_separator(const char **text);

/* Whether a line or a first cell starts a note: '#', but not as in "#2", "#REF!" or "#,heel". */
bool dialect_is_note(const char *text, char separator);

#endif
