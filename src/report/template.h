/* Fills a template from JSON: the small part of Mustache that docs/templates.md describes. */
#ifndef KEELMARK_REPORT_TEMPLATE_H
#define KEELMARK_REPORT_TEMPLATE_H

#include "base/words.h"
#include "report/json.h"

/* What the template is written in. Every value is escaped for it, so that text stays text. */
enum markup { MARKUP_MARKDOWN, MARKUP_HTML };

void markup_escape(struct buffer *out, enum markup markup, const char *text);

/* A name that the data lacks is a fault, so that a slip cannot print a blank. */
bool template_fill(struct buffer *out, struct source template, enum markup markup,
                   const json_t *data, const struct words *words, struct problems *problems);

#endif
