/* A submission as clean CSV, which reads back as the same submission. */
#ifndef KEELMARK_INPUT_SHOW_H
#define KEELMARK_INPUT_SHOW_H

#include "input/submission.h"

/* In the standard names and units. A text that a spreadsheet would take for a formula, a number or
 * a date gets an apostrophe before it. */
void submission_write(struct buffer *csv, const struct submission *submission);

#endif
