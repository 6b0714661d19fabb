/* Checks values against one another, once all are read. */
#ifndef KEELMARK_INPUT_SENSE_H
#define KEELMARK_INPUT_SENSE_H

#include "input/reader.h"

/* Warns of what is unlikely in the ship's dates and dimensions. */
void sense_of_ship(struct reader *reader);
/* Derives KG and GM from their solid values, refuses two that disagree, and warns of what is
 * unlikely in the condition and its curve. */
void sense_of_condition(struct reader *reader, struct condition *condition);

#endif
