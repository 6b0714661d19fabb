/* Whom a letter reaches, through which date, and what it changes for them. */
#ifndef KEELMARK_FLEET_IMPACT_H
#define KEELMARK_FLEET_IMPACT_H

#include "fleet/crew.h"
#include "report/check.h"

enum world {
    WORLD_WITH,
    WORLD_WITHOUT,   /* today's rules for a new letter; otherwise the same as the next */
    WORLD_SET_ASIDE, /* the letter is on file, and reaches no ship but through a later edition */
    WORLD_COUNT,
};

/* One for each thread, zeroed at first. */
struct impact_assessors {
    struct assessor in[WORLD_COUNT];
};

/* Set the first two members, and call impact_choose. */
struct impact {
    const struct words *words;
    struct request request; /* for every ship, less the sources */
    const struct document *letter;
    struct library libraries[WORLD_COUNT];
};

/* `letter` is in `with`. `today` is what is on file, and may be the same library. */
void impact_choose(struct impact *impact, const struct document *letter, const struct library *with,
                   const struct library *today);
/* The summary's "letter". */
json_t *impact_letter_json(const struct impact *impact);

/* Takes each row, which it may keep a reference to. False stops the work. */
struct row_taker {
    bool (*take)(struct row_taker *self, json_t *row);
};

/* Gives a row for the ship in `sources`, or for each ship where they are registers, and a row for
 * any errors. Those already in `problems` count as the sources'. False where the taker stopped. */
bool impact_of(const struct impact *impact, struct impact_assessors *assessors, const char *file,
               const struct sources *sources, struct row_taker *taker, struct problems *problems);
void impact_assessors_release(struct impact_assessors *assessors);

/* For a crew. */
struct impact_task {
    struct task task;
    const struct impact *impact;
    const struct roll *roll;
    struct impact_assessors *assessors; /* one for each job */
};

void impact_work(struct task *self, size_t worker, struct outcome *outcome);

#endif
