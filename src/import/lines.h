/* A publication's text as lines, with Markdown and the page's running heads taken off. */
#ifndef KEELMARK_IMPORT_LINES_H
#define KEELMARK_IMPORT_LINES_H

#include "base/file.h"

struct line {
    const char *text;   /* never empty; with single spaces, and none at either end */
    const char *spaced; /* with its indent and the gaps between cells */
    size_t indent;
    unsigned number;
    bool after_blank;
    bool starts_page;
};

/* A run of lines. */
struct lines {
    LIST_OF(struct line);
};

/* The bytes must be valid UTF-8. Text that is struck through is left out. */
struct lines lines_read(struct arena *arena, struct bytes bytes);
struct lines lines_slice(const struct lines *lines, size_t from, size_t to);
/* As one line. */
const char *lines_join(struct arena *arena, const struct lines *lines);

#endif
