/* The paragraphs in force for a ship: the number that each has for her, and its wording. */
#ifndef KEELMARK_RULES_FORCE_H
#define KEELMARK_RULES_FORCE_H

#include "rules/basis.h"
#include "rules/lineage.h"

/* What stands behind a paragraph's criteria. With the last two, they may not be used. */
enum wording {
    WORDING_EDITION,     /* the ship's own edition */
    WORDING_LETTER,      /* a letter that applies to her */
    WORDING_BORROWED,    /* another edition, or its letter, with no known change between */
    WORDING_EARLIER,     /* she falls under a wording from before the one on file */
    WORDING_UNCONFIRMED, /* it was changed for her, and no rule file has taken that up */
};

extern const char *const WORDING_NAMES[];

struct rule {
    const struct lineage *lineage;
    const char *number;
    const struct provision *provision; /* NULL where no rule file states it */
    const struct document *stated_by;  /* or NULL */
    enum wording wording;
    const struct amendment *cause; /* of an earlier or an unconfirmed wording */
    const struct rule *heading;    /* the nearest one above it, or NULL */
};

/* In the publication's order. */
struct rules {
    LIST_OF(struct rule);
};

/* `reaches` stands in for the basis's own, so that an unknown one can be tried both ways. One that
 * is still unknown counts as reaching her. None is in force where the basis has no edition. */
struct rules rules_in_force(struct arena *arena, const struct rulebook *rulebook,
                            const struct basis *basis, const enum reach *reaches);

/* The life of the paragraph that has `number` for this ship. */
struct lineage lineage_for_ship(struct arena *arena, const struct basis *basis,
                                const enum reach *reaches, const char *number);

bool rule_is_usable(const struct rule *rule);
/* The number, for this ship, of a paragraph that the rule's provision names inside itself. */
const char *rule_inner_number(struct arena *arena, const struct rule *rule, const char *paragraph);

#endif
