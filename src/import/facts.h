/* What a published document says, set against what is on file: the facts for its rule file. */
#ifndef KEELMARK_IMPORT_FACTS_H
#define KEELMARK_IMPORT_FACTS_H

#include "assess/assess.h"
#include "import/published.h"

struct facts {
    const struct published *published;
    const struct publication *publication;
    struct document document;
    struct strings texts;      /* by amendment: its wording, or NULL */
    struct documents mentions; /* letters that an edition's revision history names */
    struct passages passages;
    struct strings relies_on; /* imports whose wording an edition was compared with */
    struct remarks remarks;
};

struct drafter {
    struct arena *arena;
    const struct assessor *assessor; /* with the English words, which rule files are written in */
    const struct store *store;       /* the user's */
    struct problems *problems;
};

/* Those on file that the document is for. `forced` stands in for the title that it gives. */
struct publications facts_publications(struct arena *arena, const struct library *library,
                                       const struct published *published,
                                       const struct publication *forced);

/* Each takes facts that have only their first two members. */
void facts_of_letter(struct facts *facts, const struct drafter *drafter);
bool facts_of_edition(struct facts *facts, const struct drafter *drafter);

const char *facts_rule_file(struct arena *arena, const struct facts *facts);

/* For the two above. */
/* Whether the text names the publication by its title. */
bool facts_names(struct arena *arena, const struct publication *publication, const char *text);
/* Whether a paragraph of that Part, or of one that is not said, is the publication's. */
bool facts_has_part(struct arena *arena, const struct publication *publication,
                    const struct published *published, const char *part);
/* Does nothing where the document has that amendment already. */
void facts_amend(struct facts *facts, struct arena *arena, struct amendment amendment,
                 const char *text);
/* Whether a shipped rule file states the paragraph, or one around it or inside it. */
bool facts_is_stated(const struct publication *publication, const char *paragraph);
/* For a change that cannot be placed: each section that a rule file states counts as replaced. */
void facts_amend_all(struct facts *facts, struct arena *arena, const char *summary);

#endif
