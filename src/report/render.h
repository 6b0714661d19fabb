/* A view through a template, to a finished document. */
#ifndef KEELMARK_REPORT_RENDER_H
#define KEELMARK_REPORT_RENDER_H

#include "pdf/pdf.h"
#include "report/json.h"

/* The manuscript that the template `name`, such as "report.md", makes of a view. */
bool render_manuscript(struct manuscript *manuscript, struct arena *arena, const char *name,
                       const json_t *view, const struct words *words, struct problems *problems);
bool render_pdf(struct buffer *out, const char *name, const json_t *view,
                const struct pdf_options *options, struct problems *problems);

#endif
