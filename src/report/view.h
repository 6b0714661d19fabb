/* A check's result, grouped as documents show it. It adds no fact of its own. */
#ifndef KEELMARK_REPORT_VIEW_H
#define KEELMARK_REPORT_VIEW_H

#include "report/json.h"

/* All of the result, and the groups that docs/templates.md lists. The caller owns it. */
json_t *view_of_check(json_t *result);
/* Puts a list, and beside it "has_KEY", for the heading that must stand once. */
json_t *put_list(json_t *object, const char *key, json_t *list);
/* The letters of every basis, in one list. The caller owns it. */
json_t *result_letters(const json_t *result);

#endif
