/* Refuses a table whose title or upper heading says that it holds something else. */
#ifndef KEELMARK_INPUT_TITLES_H
#define KEELMARK_INPUT_TITLES_H

#include "input/reader.h"

/* Such as "Uncorrected GZ" or "Dynamic levers" over levers, or "Required" over GM. */
void titles_check(struct reader *reader, const struct table *table);

#endif
