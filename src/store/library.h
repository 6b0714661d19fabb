/* Everything on file, as read-only records that threads may share. */
#ifndef KEELMARK_STORE_LIBRARY_H
#define KEELMARK_STORE_LIBRARY_H

#include "base/date.h"
#include "input/vocabulary.h"

/* Of two records of one thing, the higher rank holds, and then the later one. */
enum rank {
    RANK_MENTIONED,  /* known only from another document */
    RANK_TRANSLATED, /* read from a Russian text */
    RANK_PUBLISHED,  /* read from a letter or an edition as published */
    RANK_SHIPPED,
    RANK_OWN, /* the user's rule file */
};

/* Where a record stands. */
struct record {
    struct origin origin;
    enum rank rank;
    size_t order; /* of loading */
};

/* Holds where the ship's `date` is on or after `from`, and she has none of the dates `without`. */
struct term {
    const char *date;
    date_t from;
    struct strings without;
    date_t maybe_from; /* from then until `from` it is undetermined; or NO_DATE */
};

/* Holds where any of its terms does. A letter with no term is undetermined. */
struct clause {
    LIST_OF(struct term);
};

enum action { ACTION_INSERT, ACTION_REPLACE, ACTION_DELETE, ACTION_RENUMBER, ACTION_TRANSFER };

/* An insertion names the paragraph by its number after the document; every other action, by its
 * number before. A document's renumberings all happen at once. */
struct amendment {
    const struct document *document;
    size_t index; /* among all of the publication's */
    enum action action;
    const char *paragraph;
    const char *to;       /* the new number of a renumbering */
    const char *part;     /* what is amended where it is less than the paragraph, or NULL */
    const char *summary;  /* or NULL */
    const char *scope;    /* a formula that narrows whom it reaches, or NULL */
    struct clause clause; /* in place of the letter's, where it has terms */
    bool editorial;
};

enum document_kind {
    DOCUMENT_EDITION,
    DOCUMENT_EDITORIAL,
    DOCUMENT_LETTER,
    DOCUMENT_NOTICE,
    DOCUMENT_RESOLUTION,
    DOCUMENT_REPRINT, /* another copy of a document, with other text */
};

/* How much of an edition's wording stands behind the rule files. */
enum coverage {
    COVERAGE_PARTIAL, /* what its letters quote; the rest is borrowed from another edition */
    COVERAGE_WHOLE,
    COVERAGE_NONE, /* it is only known to exist */
};

struct documents {
    LIST_OF(struct document *);
};

/* An edition, or anything that amends one. */
struct document {
    struct record record;
    const char *rules;
    enum document_kind kind;
    const char *name;   /* an edition's year, or a letter's number */
    const char *number; /* an edition's document number, or NULL */
    const char *title;  /* or NULL */
    const char *source; /* what the facts were read from */
    date_t date, in_force, valid_till;
    bool in_force_assumed;
    enum coverage coverage;
    bool all_letters; /* every letter to this edition is on file, up to the known date */
    const char *edition_name;
    const struct document *edition; /* itself for an edition; NULL before the first on file */
    size_t step;                    /* its place in the publication's timeline */
    struct clause clause;
    struct strings cancels;
    struct strings may_cancel; /* letters that it either cancels or only amends */
    /* Cancelled or expired letters whose renumberings no longer hold from this document on. */
    struct documents undoes;
    bool undone;
    /* The last step up to its own at which a number came, went or moved; -1 where there is none. */
    long last_move;
    struct {
        LIST_OF(struct amendment);
    } amendments;
};

enum comparison {
    COMPARISON_AT_LEAST,
    COMPARISON_MORE_THAN,
    COMPARISON_AT_MOST,
    COMPARISON_LESS_THAN,
    COMPARISON_HOLDS, /* `required` is itself the test */
    COMPARISON_NONE,  /* a prescribed condition, or an item for the surveyor */
};

/* What a criterion does to the others of its id. */
enum effect {
    EFFECT_ADDS,
    EFFECT_RELAXES,   /* stands in where they are not met */
    EFFECT_OVERRIDES, /* stands in wherever it applies */
};

enum status { STATUS_NOT_APPLICABLE, STATUS_PASS, STATUS_MANUAL, STATUS_NOT_ASSESSED, STATUS_FAIL };

/* docs/rule-files.md describes each key. */
struct criterion {
    struct origin origin;
    const char *id, *paragraph, *title;
    bool per_ship;
    const char *applies, *actual, *required; /* formulas, or NULL */
    enum comparison comparison;
    const char *unit;
    int decimals;
    struct strings scale; /* ranks words, least first */
    bool declared;        /* a value that was not given is for the surveyor */
    enum status unmet;
    enum effect effect;
    const char *with; /* the id of the relaxation that this is a condition of, or NULL */
    const char *role; /* the loading condition that it prescribes, or NULL */
    const char *note, *note_when, *remedy;
    struct strings relies_on, readings;
};

/* A named formula, for other formulas and for the working. */
struct quantity {
    struct origin origin;
    const char *name, *title, *formula, *unit;
    size_t symbol; /* its name's place in the library's `quantity_names` */
};

enum treatment {
    TREATMENT_COMPUTED,
    TREATMENT_SURVEYOR,
    TREATMENT_INFORMATIVE,
    TREATMENT_NOT_ENCODED,
    TREATMENT_HEADING, /* only gives `applies` to the paragraphs under it */
};

/* A paragraph as one document leaves it, under the number that it has there. */
struct provision {
    struct record record;
    const char *rules, *document_name;
    const struct document *document;
    const char *paragraph, *id, *title, *summary;
    enum treatment treatment;
    const char *applies; /* a formula, or NULL */
    const char *same_as; /* the document whose statement of it still holds, or NULL */
    struct strings readings;
    struct {
        LIST_OF(struct criterion);
    } criteria;
    struct {
        LIST_OF(struct quantity);
    } quantities;
};

/* How we read a point that a publication leaves open. */
struct reading {
    struct record record;
    const char *id, *text;
};

struct provisions {
    LIST_OF(struct provision *);
};

struct publication {
    struct record record;
    const char *id, *title, *part;
    const char *titles[2]; /* in English and in Russian, whatever the library's language */
    const char *scope;     /* a formula: the ships that it is chosen for */
    struct strings dates;  /* the governing date is the first of these that the ship has */
    int option_months;     /* how long an option stays in its series */
    date_t known_to;
    date_t checked_to;         /* how far the user has checked the list of letters, or NO_DATE */
    struct documents timeline; /* each edition, then what amends it */
    struct documents by_name;  /* the same, for looking up */
    size_t amendment_count;
    struct provisions provisions;
};

struct library {
    struct vocabulary vocabulary;
    struct strings quantity_names;
    struct {
        LIST_OF(struct publication);
    } publications;
    struct {
        LIST_OF(struct reading);
    } readings;
    struct documents stray_documents;   /* of a publication that is not on file */
    struct provisions stray_provisions; /* of a document that is not on file */
    const char *fingerprint;            /* SHA-256 over all the rule files */
    /* A letter to treat as reaching no ship but through a later edition, or NULL. */
    const struct document *set_aside;
};

/* The words of rule files and JSON, in each enum's order and ended by NULL. */
extern const char *const ACTION_NAMES[],
    *const DOCUMENT_KIND_NAMES[],
        *const COVERAGE_NAMES[], *const COMPARISON_NAMES[], *const EFFECT_NAMES[],
                                                                *const STATUS_NAMES[],
                                                                    *const TREATMENT_NAMES[],
                                                                        *const FIELD_KIND_NAMES[];

/* The place of `word` in such a list, or -1. */
int name_index(const char *const *names, const char *word);

/* Each is NULL where there is none. */
const struct publication *library_publication(const struct library *library, const char *id);
const struct reading *library_reading(const struct library *library, const char *id);
const struct document *publication_document(const struct publication *publication,
                                            const char *name);
/* The edition in force on a date. */
const struct document *publication_edition(const struct publication *publication, date_t date);

#endif
