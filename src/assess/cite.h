/* The amendments and the readings behind a finding. */
#ifndef KEELMARK_ASSESS_CITE_H
#define KEELMARK_ASSESS_CITE_H

#include "assess/trial.h"

/* Also adds to `borrowed` each document of another edition whose wording the finding rests on. */
void finding_cite(struct finding *finding, const struct standard *standard, struct arena *arena,
                  struct strings *borrowed);

#endif
