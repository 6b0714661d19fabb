/* Ends connections whose request is slow to arrive, however steadily it trickles. */
#ifndef KEELMARK_WEB_WATCH_H
#define KEELMARK_WEB_WATCH_H

#include <pthread.h>
#include <stdbool.h>
#include <time.h>

enum { CONNECTION_LIMIT = 64 };

struct watched {
    int socket;
    bool open;
    _Atomic time_t due; /* 0 while it is being answered */
};

struct watch {
    pthread_mutex_t lock;
    unsigned seconds;
    struct watched connections[CONNECTION_LIMIT];
};

void watch_init(struct watch *watch, unsigned seconds);
void watch_release(struct watch *watch);

/* Starts its time. Where there is no room, ends the connection and gives NULL, which the functions
 * below take too. */
struct watched *watch_add(struct watch *watch, int socket);
/* Before the socket is closed. */
void watch_remove(struct watch *watch, struct watched *watched);
void watch_pause(struct watched *watched);
void watch_restart(const struct watch *watch, struct watched *watched);
void watch_sweep(struct watch *watch);

#endif
