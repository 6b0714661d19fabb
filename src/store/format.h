/* The keys of a rule file, and the tables that hold them. */
#ifndef KEELMARK_STORE_FORMAT_H
#define KEELMARK_STORE_FORMAT_H

#include "store/yaml.h"

enum key_kind {
    KEY_TEXT,
    KEY_WORDING, /* text that KEY_ru translates */
    KEY_NAME,    /* lower-case letters, digits and '_' */
    KEY_WORD,    /* one of `words` */
    KEY_DATE,
    KEY_NUMBER,
    KEY_YES_NO,
    KEY_PARAGRAPH,
    KEY_FORMULA,
    KEY_LIST,
    KEY_PARAGRAPHS,
    KEY_SECTION,  /* one `section` */
    KEY_SECTIONS, /* a list of them */
};

struct key {
    const char *name;
    enum key_kind kind;
    bool required;
    const char *const *words;
    const struct section *section;
    const char *column; /* where it is not the key's name */
};

struct section {
    const char *what; /* for messages: "a criterion" */
    const char *table;
    const struct key *keys; /* ended by one with no name */
    /* What holds between the keys, once each is known to be sound. May be NULL. */
    bool (*check)(const struct node *map, struct problems *problems);
};

extern const struct section RULE_FILE;

#endif
