#define _GNU_SOURCE /* NOLINT: sched_getaffinity */
#include "fleet/crew.h"

#include <pthread.h>
#include <sched.h>
#include <string.h>
#include <unistd.h>

/* How far the workers may run ahead of a slow ship. */
enum { SLOTS_A_WORKER = 16 };

struct slot {
    struct outcome outcome;
    bool done;
};

/* Ship N uses slot N modulo `size`, and delivered <= begun <= queued <= delivered + size. */
struct crew {
    struct task *task;
    struct slot *slots;
    size_t size, delivered, begun, queued;
    bool dismissed;
    pthread_mutex_t lock;
    pthread_cond_t has_work, has_outcome;
};

struct worker {
    struct crew *crew;
    size_t index;
    pthread_t thread;
};

size_t crew_cores(void)
{
    cpu_set_t allowed;
    const long cores = sched_getaffinity(0, sizeof allowed, &allowed) == 0
                           ? CPU_COUNT(&allowed)
                           : sysconf(_SC_NPROCESSORS_ONLN);
    return cores < 1 ? 1 : cores > MOST_JOBS ? MOST_JOBS : (size_t)cores;
}

static void *work(void *argument)
{
    const struct worker *worker = argument;
    struct crew *crew = worker->crew;
    pthread_mutex_lock(&crew->lock);
    while (!crew->dismissed) {
        if (crew->begun == crew->queued) {
            pthread_cond_wait(&crew->has_work, &crew->lock);
            continue;
        }
        struct slot *slot = &crew->slots[crew->begun++ % crew->size];
        pthread_mutex_unlock(&crew->lock);
        slot->outcome.rows = json_array();
        crew->task->work(crew->task, worker->index, &slot->outcome);
        pthread_mutex_lock(&crew->lock);
        slot->done = true;
        pthread_cond_signal(&crew->has_outcome);
    }
    pthread_mutex_unlock(&crew->lock);
    return NULL;
}

static void clear(struct slot *slot)
{
    json_decref(slot->outcome.rows);
    problems_release(&slot->outcome.problems);
    arena_release(&slot->outcome.arena);
    *slot = (struct slot){0};
}

static void fill(struct crew *crew, struct roll *roll, struct problems *problems)
{
    for (const char *name;
         crew->queued < crew->delivered + crew->size && (name = roll_next(roll, problems));) {
        struct outcome *outcome = &crew->slots[crew->queued % crew->size].outcome;
        outcome->name = arena_text(&outcome->arena, name);
        pthread_mutex_lock(&crew->lock);
        crew->queued++;
        pthread_cond_signal(&crew->has_work);
        pthread_mutex_unlock(&crew->lock);
    }
}

static bool deliver_all(struct crew *crew, struct roll *roll, struct receiver *receiver,
                        struct problems *problems)
{
    const size_t errors = problems_errors(problems);
    for (;; crew->delivered++) {
        fill(crew, roll, problems);
        if (crew->delivered == crew->queued)
            return problems_errors(problems) == errors;
        struct slot *slot = &crew->slots[crew->delivered % crew->size];
        pthread_mutex_lock(&crew->lock);
        while (!slot->done)
            pthread_cond_wait(&crew->has_outcome, &crew->lock);
        pthread_mutex_unlock(&crew->lock);
        if (!receiver->deliver(receiver, &slot->outcome))
            return false;
        clear(slot);
    }
}

bool crew_run(struct roll *roll, size_t jobs, struct task *task, struct receiver *receiver,
              struct problems *problems)
{
    struct arena arena = {0};
    struct crew crew = {.task = task,
                        .slots = NEW_ARRAY(&arena, struct slot, jobs * SLOTS_A_WORKER),
                        .size = jobs * SLOTS_A_WORKER,
                        .lock = PTHREAD_MUTEX_INITIALIZER,
                        .has_work = PTHREAD_COND_INITIALIZER,
                        .has_outcome = PTHREAD_COND_INITIALIZER};
    struct worker *workers = NEW_ARRAY(&arena, struct worker, jobs);
    /* jansson would otherwise seed its hash tables from whichever thread came first. */
    json_object_seed(0);
    size_t started = 0;
    int error = 0;
    while (started < jobs && started < roll->total && !error) {
        workers[started] = (struct worker){.crew = &crew, .index = started};
        error = pthread_create(&workers[started].thread, NULL, work, &workers[started]);
        started += !error;
    }
    /* Fewer threads than were asked for give the same output. */
    const bool delivered = started ? deliver_all(&crew, roll, receiver, problems)
                                   : fail(problems, NOWHERE, "check the limit on processes",
                                          "cannot start a thread: %s", strerror(error));
    pthread_mutex_lock(&crew.lock);
    crew.dismissed = true;
    pthread_cond_broadcast(&crew.has_work);
    pthread_mutex_unlock(&crew.lock);
    for (size_t i = 0; i < started; i++)
        pthread_join(workers[i].thread, NULL);
    for (size_t i = 0; i < crew.size; i++)
        clear(&crew.slots[i]);
    arena_release(&arena);
    return delivered;
}
