/* The amendments and the readings behind a finding. */
#ifndef KEELMARK_ASSESS_CITE_H
#define KEELMARK_ASSESS_CITE_H

#include "assess/trial.h"

/* Fills in its citations, its readings and what it borrowed. */
void finding_cite(struct finding *finding, const struct standard *standard, struct arena *arena);

#endif
