/* Which edition and letters of a publication hold for a ship, and why. */
#ifndef KEELMARK_RULES_BASIS_H
#define KEELMARK_RULES_BASIS_H

#include "formula/formula.h"

enum letter_status {
    LETTER_NOT_APPLICABLE,
    LETTER_APPLIES,
    LETTER_INCORPORATED,
    LETTER_UNDETERMINED
};

extern const char *const LETTER_STATUS_NAMES[];

/* One of the ship's dates, and the input that gave it. */
struct ship_date {
    date_t date;
    const char *kind;
};

struct decision {
    enum letter_status status;
    const char *reason;       /* NULL for an edition */
    struct ship_date decided; /* the date that decided it, if one did */
    bool agreed;              /* applied early, by agreement */
    bool withdrawn;           /* cancelled or expired */
    bool expired, maybe_withdrawn;
    bool set_aside; /* it is the library's `set_aside` */
};

/* Whether an amendment holds for the ship. */
enum reach {
    REACH_NO, /* she falls under the wording before it */
    REACH_YES,
    REACH_UNKNOWN,
    REACH_VOID, /* its letter was withdrawn, so it is as if it had never been */
};

struct basis {
    const struct publication *publication;
    const struct document *edition; /* NULL where none is on file for the date */
    const struct document *missing; /* the edition in force, where `edition` is only a guide */
    struct ship_date governing;
    const char *reason;                     /* for the edition */
    struct decision *decisions;             /* by step of the timeline */
    enum reach *reaches;                    /* by index of the amendment */
    struct strings doubts;                  /* why a verdict on this basis is provisional */
    bool unlisted[LETTER_UNDETERMINED + 1]; /* by status: its JSON leaves such letters out */
};

/* `ship` evaluates for the whole ship, and its arena owns the result. Fails only on a letter in
 * `agreed_letters` that is not on file. */
bool basis_find(struct basis *basis, const struct library *library,
                const struct publication *publication, struct evaluation *ship,
                struct problems *problems);

struct publications {
    LIST_OF(const struct publication *);
};

/* Those named in `ids`, or with none named, those whose scope takes in the ship. */
bool publications_choose(struct publications *chosen, const struct library *library,
                         const struct strings *ids, struct evaluation *ship,
                         struct problems *problems);
/* NULL, with an error that lists the ids, where there is no such publication. */
const struct publication *publication_named(const struct library *library, const char *id,
                                            struct problems *problems);

/* The last day of the history on file, or that up to which the user has checked it. */
date_t publication_known_to(const struct publication *publication);

/* Such as "circular letter 123" or "the 2023 edition". */
const char *document_label(const struct words *words, struct arena *arena,
                           const struct document *document);

#endif
