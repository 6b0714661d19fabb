/* A paragraph's life: it keeps its identity while documents renumber and amend it. */
#ifndef KEELMARK_RULES_LINEAGE_H
#define KEELMARK_RULES_LINEAGE_H

#include "store/library.h"

/* The step before the first document on file. */
enum { BEFORE_HISTORY = -1 };

enum change_kind {
    CHANGE_WORDING, /* of the paragraph, or of one that it stands in */
    CHANGE_INNER,   /* of a paragraph inside it */
    CHANGE_NUMBER,
    CHANGE_DELETION,
};

struct change {
    const struct amendment *amendment;
    enum change_kind kind;
    const char *before, *after; /* the paragraph's number on either side of the document */
};

/* What one document says of it. `same_as` is resolved: `content` has the criteria. */
struct statement {
    const struct provision *provision;
    const struct provision *content;
};

/* Two numbers name one paragraph when they lead back to the same birth and first number. */
struct lineage {
    long born; /* a step of the timeline, or BEFORE_HISTORY */
    const char *first_number;
    bool forgotten; /* an imported letter deleted it before the shipped rule files could state it */
    struct {
        LIST_OF(struct change);
    } changes;
    struct {
        LIST_OF(struct statement);
    } statements;
};

/* The life of the paragraph that has `number` once the document at `step` is in force. It has
 * changes but no statements. */
struct lineage lineage_trace(struct arena *arena, const struct publication *publication, long step,
                             const char *number);
/* Its number once the document at `step` is in force. NULL before its birth and after its deletion.
 */
const char *lineage_number(const struct lineage *lineage, long step);
bool lineage_is_heading(const struct lineage *lineage);
/* Whether the change may have altered what the paragraph asks for. */
bool change_is_substantive(const struct change *change);

/* Every paragraph that a rule file states, and every amended one that none does. */
struct rulebook {
    const struct publication *publication;
    LIST_OF(struct lineage);
};

struct rulebook rulebook_make(struct arena *arena, const struct publication *publication);
/* Less the paragraphs that no rule file states. */
struct rulebook rulebook_of_statements(struct arena *arena, const struct publication *publication);

#endif
