/* The built-in example ships. */
#ifndef KEELMARK_WEB_EXAMPLES_H
#define KEELMARK_WEB_EXAMPLES_H

#include "web/visit.h"

/* No data where there is none of that name. */
struct source example_find(struct arena *arena, const char *name);
/* Each one's "file", "name" and "type". */
json_t *examples_json(struct visit *visit);

#endif
