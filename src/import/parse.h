/* The parts of the reader of publications. */
#ifndef KEELMARK_IMPORT_PARSE_H
#define KEELMARK_IMPORT_PARSE_H

#include "import/lines.h"
#include "import/published.h"
#include "import/scan.h"

struct parser {
    struct arena *arena;
    struct published *document;
};

/* references.c */
/* Whether the text starts with a word such as "Para" or "Table", and a number. */
bool references_start(const char *text);
/* Reads a list such as "Part IV: paras 2.2.3 — 2.2.5 and Appendix 1, para 1.8" as far as it goes,
 * and moves past it. `part` is kept from one call to the next. */
void references_read(struct parser *parser, const char **text, const char **part,
                     struct references *references);
/* Every reference in a sentence, but for those in quotation marks. */
struct references references_find(struct parser *parser, const char *text);
/* `number` in that appendix, which may be NULL. NULL where the result is too long. */
const char *reference_in(struct arena *arena, const char *appendix, const char *number);

/* cover.c */
void cover_read(struct parser *parser, const struct lines *lines);

/* prose.c */
/* The cover's sentences: the clause, what it cancels, and anything unknown. */
void prose_read(struct parser *parser, const struct lines *lines);
/* Whether the text has only the words and numbers that cancel whole letters at once. */
bool prose_only_cancels(struct arena *arena, const char *text);
/* Adds the numbers of the other letters that the text names. */
void prose_add_letters(struct parser *parser, struct strings *numbers, const char *text);
/* Reports words of the cover that are not understood. */
void prose_doubt(struct parser *parser, const char *text);

/* table.c */
/* A letter's rows are numbered, and an edition's are not. */
void history_table_read(struct parser *parser, const struct lines *lines, bool numbered);

/* sentence.c */
bool sentence_has_verb(const char *text);
/* What one item of a letter orders. Where it is not understood, each paragraph that it names is
 * there as such, or else one instruction with no target. */
struct instructions sentence_read(struct parser *parser, const char *text);

/* body.c */
/* Whether the line is plainly the first of an instruction. */
bool body_starts_instruction(struct arena *arena, const struct lines *lines, size_t index);
void body_read(struct parser *parser, const struct lines *lines);

/* split.c */
/* The lines as text, a block a line. */
const char *split_blocks(struct arena *arena, const struct lines *lines);
/* Cuts text into paragraphs at their numbers. Text before the first number is `first`'s; where
 * that is NULL, it is left out. */
struct passages split_passages(struct arena *arena, const struct lines *lines, const char *first);
/* The "A1" of a line such as "APPENDIX 1", or NULL. */
const char *split_appendix(struct arena *arena, const char *text);

#endif
