/* What a change of the contract date does to a result. */
#ifndef KEELMARK_WEB_CHANGES_H
#define KEELMARK_WEB_CHANGES_H

#include "report/json.h"

/* The two results' "verdicts", and those of their "editions", "letters" and "findings" that
 * differ. Each is a pair "before" and "after", of which one may be null, and "either". A finding
 * stands for all of its "conditions". */
json_t *changes_between(json_t *before, json_t *after);

#endif
