/* A document as blocks of text, tables and figures, before it is set in any format. */
#ifndef KEELMARK_PAPER_MANUSCRIPT_H
#define KEELMARK_PAPER_MANUSCRIPT_H

#include "base/file.h"
#include "paper/drawing.h"

/* The width that a figure has to fill, in points. */
enum { TEXT_WIDTH = 495 };

enum tone { TONE_PLAIN, TONE_QUIET, TONE_PASS, TONE_FAIL, TONE_OPEN };

colour_t tone_colour(enum tone tone);
colour_t tone_tint(enum tone tone);

/* "\n" in the text breaks the line. */
struct span {
    const char *text;
    bool bold;
    enum tone tone;
};

struct spans {
    LIST_OF(struct span);
};

/* The first tone that stands for a status, or TONE_PLAIN. */
enum tone spans_tone(const struct spans *spans);
const char *spans_text(struct arena *arena, const struct spans *spans);

/* Cells run row by row, and the first row is the header. An empty header is not shown. */
struct grid {
    size_t columns;
    bool plain; /* only lays text out: it has even columns, no rules and the body's size */
    enum anchor *alignments;
    struct {
        LIST_OF(struct spans);
    } cells;
};

bool grid_has_header(const struct grid *grid);

enum block_kind {
    BLOCK_HEADING,
    BLOCK_PARAGRAPH,
    BLOCK_TABLE,
    BLOCK_FIGURE,
    BLOCK_RULE,
    BLOCK_CONTENTS, /* lists the headings that follow it */
    BLOCK_SPACE,
    BLOCK_PAGE_BREAK
};

struct block {
    enum block_kind kind;
    unsigned level;     /* of a heading, from 1; or how deep in lists it stands */
    const char *marker; /* "•" or "3." on the first block of a list's item, else NULL */
    unsigned callout;   /* which call-out it stands in, from 1; or 0 */
    struct spans spans; /* a figure's describe it */
    struct grid grid;
    struct drawing drawing;
};

/* Whether a table of contents lists it. */
bool block_is_listed(const struct block *block);

struct manuscript {
    LIST_OF(struct block);
    const char *title, *header, *footer; /* or NULL */
};

/* Draws the figure that `![…](figure:NAME)` asks for. False where there is none of that name. */
struct illustrator {
    bool (*draw)(const struct illustrator *self, const char *name, struct drawing *drawing,
                 struct arena *arena);
};

struct markdown_fault {
    const char *message, *hint;
    size_t offset; /* of a byte in or near it */
};

/* Reads Markdown with tables. docs/templates.md lists what it takes beyond that. */
bool manuscript_read(struct manuscript *manuscript, struct arena *arena, struct bytes markdown,
                     const struct illustrator *illustrator, struct markdown_fault *fault);

#endif
