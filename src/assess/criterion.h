/* Evaluates one criterion. */
#ifndef KEELMARK_ASSESS_CRITERION_H
#define KEELMARK_ASSESS_CRITERION_H

#include "assess/trial.h"

struct finding criterion_judge(struct trial *trial, const struct rule *rule,
                               const struct criterion *criterion);

#endif
