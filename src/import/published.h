/* A circular letter or an edition as it was published, read without regard to what is on file. */
#ifndef KEELMARK_IMPORT_PUBLISHED_H
#define KEELMARK_IMPORT_PUBLISHED_H

#include "store/library.h"
#include "store/passages.h"

#define PUBLISHED_TEXT_LIMIT MEGABYTES(8)

/* A document with more of any of these is refused. */
enum { MOST_REFERENCES = 2000, MOST_INSTRUCTIONS = 2000, MOST_ROWS = 2000, MOST_PASSAGES = 20000 };

/* Something to tell the user: a phrase's key, and its arguments. */
struct remark {
    const char *words[4];
};

struct remarks {
    LIST_OF(struct remark);
};

#define REMARK(arena, remarks, ...) (*PUSH((arena), (remarks)) = (struct remark){{__VA_ARGS__}})

struct reference {
    const char *part; /* a Roman numeral, or NULL where none is said */
    const char *paragraph;
};

struct references {
    LIST_OF(struct reference);
};

/* A row of the table of amendments, or of a revision history. */
struct history_row {
    const char *subject; /* as it is printed */
    struct references references;
    const char *information;
    const char *document; /* the letter's or the notice's number, or NULL */
    date_t date, in_force;
    bool editorial, notice;
};

struct history_rows {
    LIST_OF(struct history_row);
};

struct instruction {
    enum action action;
    struct reference target; /* its paragraph is NULL where there is no telling */
    const char *to;          /* of a renumbering */
    const char *portion;     /* what is amended where it is less than the paragraph, or NULL */
    bool shallow; /* the portion is a definition, a heading or a footnote, so no paragraph inside
                     changes */
    const char *rules; /* the title that it stands under, or NULL */
    const char *sentence;
    const char *wording; /* or NULL */
    struct passages passages;
    bool understood; /* where it is not, the target counts as replaced */
};

struct instructions {
    LIST_OF(struct instruction);
};

struct published {
    bool is_edition, russian;
    const char *subject; /* the text that names the rules */
    /* Of the edition that it is, or that it amends. Each may be NULL. */
    const char *year, *edition_number, *part;
    date_t in_force;
    struct history_rows history;
    struct remarks remarks;
    size_t reference_count;

    /* Of a letter. */
    const char *number;
    date_t date, valid_till;
    struct strings cancels, may_cancel;
    const char *clause; /* its text, or NULL */
    size_t unread; /* sentences of the cover that are not understood, and may change the clause */
    struct references listed;
    struct instructions instructions;

    /* Of an edition. */
    struct passages passages;
};

/* Reads raw text or Markdown, in time and memory that are linear in its size. Fails where it is no
 * letter or edition. What it does not understand inside one goes into the remarks. */
bool published_read(struct published *published, struct arena *arena, const struct source *source,
                    struct problems *problems);

/* The terms of a letter's clause, or none where any word of it is not understood. `title` is the
 * publication's: its words may name the ships, since they narrow nothing. */
struct clause published_clause(struct arena *arena, const char *text, const char *title);

#endif
