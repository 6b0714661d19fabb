/* A submission as the page's form carries it. The server keeps none of it between requests. */
#ifndef KEELMARK_WEB_DRAFT_H
#define KEELMARK_WEB_DRAFT_H

#include "web/visit.h"

/* The date that the result offers to change. */
#define CONTRACT_DATE "contract_date"

/* With more conditions than this, their values must come from a file. */
enum { MOST_ASKED_CONDITIONS = 60 };

struct draft {
    struct sources files;
    struct bytes cells;      /* pasted */
    struct submission filed; /* what those two say, less what was entered in the form */
    bool readable;           /* whether they could be read */
    struct request request;  /* all of it */
};

/* False where the visit was refused. */
bool draft_read(struct draft *draft, struct visit *visit);
/* Adds the fields "set.KEY", and the options. A field that repeats its "filed.KEY" only shows what
 * the files said, and overrides nothing. */
void request_from_form(struct request *request, struct visit *visit);
/* What was entered for a ship's field, or NULL. */
const char *entered_for_ship(struct visit *visit, const struct field *field);
/* The key of a condition's field. It goes by her name, so it holds when the files change. */
const char *condition_key(struct visit *visit, const struct condition *condition,
                          const struct field *field);

/* Adds a cell in quotes, after a comma unless it is the row's first. */
void csv_add_cell(struct buffer *csv, const char *text);

#endif
