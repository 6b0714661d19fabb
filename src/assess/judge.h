/* All the findings of one trial: one for each id. */
#ifndef KEELMARK_ASSESS_JUDGE_H
#define KEELMARK_ASSESS_JUDGE_H

#include "assess/trial.h"

/* The criteria that hold for each loading condition. */
struct findings judge_condition(struct trial *trial);
/* The criteria for the whole ship, her prescribed conditions, and the paragraphs that are not
 * computed. */
struct findings judge_ship(struct trial *trial);

#endif
