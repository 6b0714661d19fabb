/* Errors and warnings, collected for the caller to show: the library never prints. */
#ifndef KEELMARK_BASE_PROBLEMS_H
#define KEELMARK_BASE_PROBLEMS_H

#include "base/arena.h"

#include <stdbool.h>

/* Where something was read. Lines and columns count from 1, and 0 is "not known". */
struct origin {
    const char *file;
    unsigned line, column;
};

#define NOWHERE ((struct origin){0})
#define IN_FILE(name) ((struct origin){.file = (name)})

struct problem {
    struct origin origin;
    const char *message;
    const char *hint; /* the remedy, or NULL */
};

struct problem_list {
    LIST_OF(struct problem);
    size_t omitted; /* those past PROBLEMS_KEPT */
};

enum { PROBLEMS_KEPT = 200 };

/* Ready for use when zeroed. It owns copies of all its text. */
struct problems {
    struct arena arena;
    struct problem_list errors, warnings;
};

/* Records an error: lower case, problem first, subject quoted. Always false, so that a
 * caller can `return fail(...)`. */
PRINTF_LIKE(4, 5)
bool fail(struct problems *problems, struct origin origin, const char *hint, const char *format,
          ...);
/* Warnings reach documents, so their text is a phrase in the user's language. */
void warn(struct problems *problems, struct origin origin, const char *message);

/* Every error so far, the omitted ones too. */
size_t problems_errors(const struct problems *problems);
void problems_release(struct problems *problems);

/* "file:line", "file" or "". */
const char *origin_text(struct arena *arena, struct origin origin);

#endif
