#include "web/watch.h"

#include <sys/socket.h>

static time_t seconds_now(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec;
}

void watch_init(struct watch *watch, unsigned seconds)
{
    *watch = (struct watch){.seconds = seconds};
    pthread_mutex_init(&watch->lock, NULL);
}

void watch_release(struct watch *watch)
{
    pthread_mutex_destroy(&watch->lock);
}

struct watched *watch_add(struct watch *watch, int socket)
{
    struct watched *watched = NULL;
    pthread_mutex_lock(&watch->lock);
    for (size_t i = 0; !watched && i < CONNECTION_LIMIT; i++)
        watched = watch->connections[i].open ? NULL : &watch->connections[i];
    if (watched) {
        watched->socket = socket;
        watched->open = true;
        watch_restart(watch, watched);
    } else {
        shutdown(socket, SHUT_RDWR);
    }
    pthread_mutex_unlock(&watch->lock);
    return watched;
}

void watch_remove(struct watch *watch, struct watched *watched)
{
    pthread_mutex_lock(&watch->lock);
    if (watched)
        watched->open = false;
    pthread_mutex_unlock(&watch->lock);
}

void watch_pause(struct watched *watched)
{
    if (watched)
        watched->due = 0;
}

void watch_restart(const struct watch *watch, struct watched *watched)
{
    if (watched)
        watched->due = seconds_now() + watch->seconds;
}

void watch_sweep(struct watch *watch)
{
    const time_t now = seconds_now();
    pthread_mutex_lock(&watch->lock);
    for (size_t i = 0; i < CONNECTION_LIMIT; i++) {
        const struct watched *watched = &watch->connections[i];
        const time_t due = watched->due;
        if (watched->open && due && due < now)
            shutdown(watched->socket, SHUT_RDWR);
    }
    pthread_mutex_unlock(&watch->lock);
}
