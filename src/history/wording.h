/* The rules as they stood for a contract of some date, and the imported text of each paragraph. */
#ifndef KEELMARK_HISTORY_WORDING_H
#define KEELMARK_HISTORY_WORDING_H

#include "assess/assess.h"
#include "store/passages.h"

/* A ship of which only the contract date is known. */
struct standing {
    date_t date;
    struct basis basis;
    /* With none unknown: an amendment that may reach her counts from the day it came into force. */
    enum reach *reaches;
};

bool standing_on(struct standing *standing, const struct assessor *assessor, struct arena *arena,
                 const struct publication *publication, date_t date, struct problems *problems);

/* A paragraph under the number that it has for the ship. */
struct extract {
    const char *number;
    const struct lineage *lineage;
    const struct passage *passage;
    const struct document *from;
    enum wording wording;
    const struct amendment *cause; /* where the passage is not quite her wording */
};

/* In the publication's order. */
struct extracts {
    LIST_OF(struct extract);
};

/* Of a document that is on file in two languages, only the passages in `language`. */
struct passages passages_preferring(struct arena *arena, const struct passages *passages,
                                    const char *language);
struct extracts wording_in_force(struct arena *arena, const struct standing *standing,
                                 const struct passages *passages);
/* Whether it is her wording, but perhaps for a part that a letter amended. */
bool extract_holds(const struct extract *extract);
/* Its text after its number, as the publication prints it. */
const char *extract_printed(struct arena *arena, const struct extract *extract);

#endif
