/* A manuscript as HTML. */
#ifndef KEELMARK_HTML_HTML_H
#define KEELMARK_HTML_HTML_H

#include "paper/manuscript.h"

/* One file that needs no other, for a browser or a word processor. */
void html_write(struct buffer *out, const struct manuscript *manuscript, const char *language);

#endif
