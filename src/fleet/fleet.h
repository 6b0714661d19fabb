/* Checks each ship of a folder, writes her report, and makes her row of the summary. */
#ifndef KEELMARK_FLEET_FLEET_H
#define KEELMARK_FLEET_FLEET_H

#include "fleet/crew.h"
#include "report/check.h"

struct fleet {
    struct task task;
    const struct roll *roll; /* reports go to its `output`, where it has one */
    const struct library *library;
    const struct words *words;
    struct request request;     /* for every ship, less the sources */
    struct source font;         /* a further face to fall back on; it may have no data */
    struct assessor *assessors; /* one for each job, zeroed */
};

/* For `task.work`. */
void fleet_work(struct task *self, size_t worker, struct outcome *outcome);
void fleet_release(struct fleet *fleet, size_t jobs);

#endif
