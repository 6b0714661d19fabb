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
/* The file and line that gave a byte of the Markdown. The file's name is owned by `problems`. */
struct origin template_origin(struct source template, const json_t *data, size_t offset,
                              const struct words *words, struct problems *problems);

/* The built-in templates whose names have this ending. */
struct strings template_names(struct arena *arena, const char *ending);
/* Reads the file `name` as words_template does, and adds it to `own` if the user changed it. */
bool template_own(struct sources *own, struct arena *arena, const char *name, struct source *source,
                  const struct words *words, struct problems *problems);
/* Likewise for a template and all that it may include. */
bool template_gather(struct sources *own, struct arena *arena, const char *name,
                     const struct words *words, struct problems *problems);

#endif
