/* Results as text for a terminal. */
#ifndef KEELMARK_REPORT_TERMINAL_H
#define KEELMARK_REPORT_TERMINAL_H

#include "base/words.h"
#include "paper/manuscript.h"
#include "report/json.h"

/* Set the first three, and zero the rest. */
struct terminal {
    const struct words *words;
    size_t width;
    bool colour;
    struct buffer text;
    struct arena arena;
};

/* A phrase, in the terminal's language and memory. */
#define TELL(terminal, ...) SAY((terminal)->words, &(terminal)->arena, __VA_ARGS__)

void terminal_release(struct terminal *terminal);
/* A paragraph, wrapped at spaces. Its first line starts with `lead`, and the others are indented as
 * far. Control characters in either become spaces. */
void terminal_wrap(struct terminal *terminal, const char *lead, const char *text, enum tone tone);
/* A line in bold, after an empty one unless it is the first. */
void terminal_heading(struct terminal *terminal, const char *text, enum tone tone);
/* `text` and enough spaces to fill `columns`. */
const char *terminal_pad(struct terminal *terminal, const char *text, size_t columns);

/* One basis of a result: the edition and each letter, with the reasons. */
void terminal_basis(struct terminal *terminal, const json_t *basis);
/* One screen on a check's view: the verdict, the basis, what failed and the tightest margins. */
void terminal_summary(struct terminal *terminal, const json_t *view);

#endif
