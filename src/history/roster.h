/* The trace of a register: ships by letters. */
#ifndef KEELMARK_HISTORY_ROSTER_H
#define KEELMARK_HISTORY_ROSTER_H

#include "history/trace.h"

/* Whether the files are a register of several ships rather than one ship's tables. */
bool roster_recognise(const struct input *input, const struct vocabulary *vocabulary,
                      const struct words *words);

/* The result has "publications", each with its "letters", and "ships", each with its `ship` and
 * `basis`. A ship that cannot be traced is reported and left out, so there is a result even when
 * this is false. */
bool roster_run(json_t **result, struct assessor *assessor, const struct request *request,
                const struct trace_options *options, struct problems *problems);

#endif
