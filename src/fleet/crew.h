/* Works through a folder's ships on several threads, and hands over the outcomes in order. */
#ifndef KEELMARK_FLEET_CREW_H
#define KEELMARK_FLEET_CREW_H

#include "fleet/roll.h"
#include "report/json.h"

enum { MOST_JOBS = 1024 };

/* What came of one file or subfolder. The crew releases it once it is delivered. */
struct outcome {
    struct arena arena;
    const char *name; /* in the folder */
    json_t *rows;     /* an array, for the task to fill: a register gives many */
    struct problems problems;
};

/* Each of these two is the first member of its owner's struct, and so leads back to it. */
struct task {
    /* On many threads at once. No two of them have the same `worker`, which counts from 0. */
    void (*work)(struct task *self, size_t worker, struct outcome *outcome);
};

struct receiver {
    /* On the caller's thread. False stops the run, once the ships in hand are finished. */
    bool (*deliver)(struct receiver *self, const struct outcome *outcome);
};

/* The cores that this process may use. */
size_t crew_cores(void);
/* Whether every ship was delivered. `problems` gets only what stopped the whole run. */
bool crew_run(struct roll *roll, size_t jobs, struct task *task, struct receiver *receiver,
              struct problems *problems);

#endif
