/* A template's text as a list of tags. */
#ifndef KEELMARK_REPORT_TAGS_H
#define KEELMARK_REPORT_TAGS_H

#include "base/file.h"

enum tag_kind { TAG_TEXT, TAG_VALUE, TAG_SECTION, TAG_INVERTED, TAG_END, TAG_PARTIAL, TAG_COMMENT };

enum filter_kind {
    FILTER_DATE,
    FILTER_NUMBER,
    FILTER_SAY,
    FILTER_PARAGRAPH,
    FILTER_CAPITAL,
    FILTER_FIRST,
    FILTER_UNIT
};

struct filter {
    enum filter_kind kind;
    const char *group; /* of phrases, for FILTER_SAY */
    int count;         /* decimals or characters; negative where none is given */
};

struct tag {
    enum tag_kind kind;
    struct origin origin;
    struct bytes text;
    const char *name;
    struct strings path; /* the name's parts; none for "." */
    struct {
        LIST_OF(struct filter);
    } filters;
    size_t end; /* of a section: the place of its closing tag */
};

struct tags {
    LIST_OF(struct tag);
};

bool tags_read(struct tags *tags, struct arena *arena, struct source template,
               struct problems *problems);

#endif
