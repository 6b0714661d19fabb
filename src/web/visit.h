/* One request, from its values to its reply. */
#ifndef KEELMARK_WEB_VISIT_H
#define KEELMARK_WEB_VISIT_H

#include "web/guard.h"
#include "web/post.h"

enum http_status {
    HTTP_OK = 200,
    HTTP_SEE_OTHER = 303,
    HTTP_BAD_REQUEST = 400,
    HTTP_FORBIDDEN = 403,
    HTTP_NOT_FOUND = 404,
    HTTP_NOT_ALLOWED = 405,
    HTTP_TOO_LARGE = 413,
    HTTP_UNPROCESSABLE = 422,
    HTTP_SERVER_ERROR = 500,
};

struct reply {
    enum http_status status;
    const char *type;
    const char *header, *header_value; /* one more, or NULL */
    struct buffer body;
};

/* Set the first two, and zero the rest. */
struct visit {
    struct site *site;
    const struct post *post;
    struct arena arena;
    struct problems problems;
    size_t language;
    const struct words *words;
    struct assessor *assessor;
    time_t now;
    const char *section; /* of the menu, or NULL */
    const char *address; /* that gives this page again, less the language */
    bool posted;
    struct sources read; /* the tables whose cells an error may point at */
    struct reply reply;
};

#define VISIT_SAY(visit, ...) SAY((visit)->words, &(visit)->arena, __VA_ARGS__)

void visit_release(struct visit *visit);
/* NULL where it is absent or empty. */
const char *visit_text(struct visit *visit, const char *key);
/* Records an error in the page's own words: the phrases "fault.NAME" and "hint.NAME". False. */
bool visit_fail(struct visit *visit, const char *name, const char *argument);
/* Refuses files that together are past the limit. */
bool visit_fits(struct visit *visit, const struct sources *files);

/* Fills the template "page-NAME.html" from `view`, which it takes over, and the errors so far. The
 * title is the phrase "web.NAME_title", after `subject` where there is one. */
void visit_show(struct visit *visit, const char *name, const char *subject, json_t *view);
void visit_refuse(struct visit *visit, enum refusal refusal);
/* Offers the reply's body as a file, named after `subject`, which may be NULL, and then `name`. */
void visit_offer(struct visit *visit, const char *subject, const char *name);

/* Adds an <option> to a list. */
void add_choice(json_t *choices, const char *value, const char *title, const char *chosen);
/* One for each publication on file. */
json_t *rules_choices(struct visit *visit, const char *chosen);

#endif
