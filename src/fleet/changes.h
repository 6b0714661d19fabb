/* What differs between two assessments of one ship. */
#ifndef KEELMARK_FLEET_CHANGES_H
#define KEELMARK_FLEET_CHANGES_H

#include "report/result.h"

/* An item for each finding whose paragraph, status or figures differ, with its two sides as
 * "without" and "with". A side is null where there is no such finding, or it does not apply. */
json_t *changes_between(const struct reporter *reporter, const struct assessment *without,
                        const struct assessment *with);

#endif
