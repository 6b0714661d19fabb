/* A drawing as SVG, and text made safe for it and for HTML. */
#ifndef KEELMARK_HTML_SVG_H
#define KEELMARK_HTML_SVG_H

#include "base/buffer.h"
#include "paper/drawing.h"

/* Safe between tags and inside a quoted attribute. A control character becomes a space. */
void html_escape(struct buffer *out, const char *text);

/* One <svg> element, for a page or a file of its own. It has no style attribute, script or id, so
 * it suits a strict Content-Security-Policy, and a page may hold many. */
void svg_write(struct buffer *out, const struct drawing *drawing, const char *description);

#endif
