/* The wording of imported documents, and the search through it. `check` never reads it. */
#ifndef KEELMARK_STORE_PASSAGES_H
#define KEELMARK_STORE_PASSAGES_H

#include "store/store.h"

/* A paragraph's own text, less that of the paragraphs inside it. A block is a line. */
struct passage {
    const char *paragraph; /* the number that it has once its document is in force */
    const char *part;      /* where it is the text of only a part, such as a definition; or NULL */
    bool item;             /* printed as ".2" under its parent */
    const char *text;
    const char *rules, *document, *language; /* once it is on file */
};

struct passages {
    LIST_OF(struct passage);
};

/* `file` is the id of the row that they hang on. */
bool passages_add(const struct store *store, const char *file, const struct passages *passages,
                  struct problems *problems);
/* Takes them out of the search index, before their file is deleted. */
bool passages_unindex(const struct store *store, const char *file, struct problems *problems);
bool passages_load(struct passages *passages, struct arena *arena, const struct store *store,
                   const char *rules, struct problems *problems);

/* Around each matched word of an excerpt. */
#define MATCH_OPEN "\002"
#define MATCH_CLOSE "\003"

/* Those that hold every one of the phrases, best first, each with an excerpt for its text. A phrase
 * that ends in '*' is a prefix. `rules` may be NULL. */
bool passages_search(struct passages *found, struct arena *arena, const struct store *store,
                     const struct strings *phrases, const char *rules, size_t most,
                     struct problems *problems);
/* The same among passages that are in no store. */
bool passages_search_among(struct passages *found, struct arena *arena,
                           const struct passages *passages, const struct strings *phrases,
                           size_t most, struct problems *problems);

#endif
