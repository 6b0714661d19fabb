/* The pipeline in one call: from a ship's files to her result. */
#ifndef KEELMARK_REPORT_CHECK_H
#define KEELMARK_REPORT_CHECK_H

#include "input/read.h"
#include "report/result.h"

/* All that decides a result, beside the rules and the language. */
struct request {
    struct input input;
    struct assess_options options;
    time_t now;
};

struct check {
    struct arena arena;
    struct submission submission;
    struct assessment assessment;
    json_t *result;
};

/* Release the check whatever comes of it, and do not move it. Warnings so far in `problems` go
 * into the result. */
bool check_run(struct check *check, struct assessor *assessor, const struct request *request,
               struct problems *problems);
void check_release(struct check *check);

#endif
