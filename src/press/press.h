/* Any document as bytes, from a request and its result. It needs no file, and threads may call it
 * at once, each with its own assessor. */
#ifndef KEELMARK_PRESS_PRESS_H
#define KEELMARK_PRESS_PRESS_H

#include "report/check.h"

enum form { FORM_REPORT, FORM_LETTER, FORM_TRACE, FORM_PACKAGE };
enum medium { MEDIUM_PDF, MEDIUM_HTML };

/* In the enum's order, and ended by NULL. Each is also the name of a template, less ".md". */
extern const char *const FORM_NAMES[];

/* One of the yard's own files. A document only names it. */
struct enclosure {
    struct source source;
    const char *item; /* the id in the checklist that it answers, or NULL */
    const char *sha256;
};

struct enclosures {
    LIST_OF(struct enclosure);
};

/* All that decides a document, beside the rules and the words. A source may have no data. */
struct order {
    enum form form;
    enum medium medium;
    const struct request *request;
    struct source font;              /* a further face for a PDF to fall back on */
    struct source office, decisions; /* of a letter */
    struct source previous;          /* of a letter: from previous_read */
    struct enclosures enclosures;    /* of a package */
};

/* HTML for a name that ends in .html or .htm, and otherwise PDF. */
enum medium medium_of_name(const char *name);

/* Adds "letter" or "package" to the result of a check, where the order is for one. */
bool press_complete(json_t *result, const struct order *order, struct assessor *assessor,
                    struct problems *problems);
/* From a completed result. A PDF carries the inputs, the options and the result. The same order,
 * result and words give the same bytes. */
bool press_render(struct buffer *out, json_t *result, const struct order *order,
                  const struct words *words, struct problems *problems);
/* Both of those. */
bool press_document(struct buffer *out, json_t *result, const struct order *order,
                    struct assessor *assessor, struct problems *problems);

/* What the form's templates see of a completed result. The caller owns it. */
json_t *press_view(json_t *result, enum form form);

#endif
