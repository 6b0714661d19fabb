/* What all requests share: the settings, the words, and the desks that they are answered at. */
#ifndef KEELMARK_WEB_SITE_H
#define KEELMARK_WEB_SITE_H

#include "report/check.h"

#include <pthread.h>
#include <sys/stat.h>

enum { LANGUAGE_COUNT = 2, DESK_COUNT = 4, TOKEN_BYTES = 16 };

extern const char *const LANGUAGES[LANGUAGE_COUNT];

/* The rules in one language, as the store held them when they were loaded. */
struct shelf {
    struct arena arena;
    struct library library;
    struct assessor assessor;
    struct stat store; /* zeroed where there was none */
    unsigned imports;
    bool loaded;
};

/* One request at a time works at a desk, so that its assessors need no lock. */
struct desk {
    struct shelf shelves[LANGUAGE_COUNT];
    bool taken;
};

/* Set the first six, and zero the rest. */
struct site {
    unsigned port, seconds;
    const char *store;    /* the user's, or NULL */
    const char *language; /* of the first page; NULL leaves it to the browser */
    time_t started;
    bool clock_stopped;

    struct arena arena;
    char token[2 * TOKEN_BYTES + 1];
    struct words words[LANGUAGE_COUNT];
    _Atomic unsigned imports; /* counts this server's own writes to the store */
    pthread_mutex_t lock;
    pthread_cond_t vacated;
    struct desk desks[DESK_COUNT];
};

/* Close the site whatever comes of it. `templates` is the user's folder, or NULL. */
bool site_open(struct site *site, const char *templates, struct problems *problems);
void site_close(struct site *site);

/* Waits until one is free. */
struct desk *site_take_desk(struct site *site);
void site_leave_desk(struct site *site, struct desk *desk);
/* Loads the rules anew if the store has changed, by whatever program. NULL where it cannot. */
struct assessor *desk_assessor(struct desk *desk, const struct site *site, size_t language,
                               struct problems *problems);

#endif
