/* HTTP on the loopback address. */
#ifndef KEELMARK_WEB_SERVER_H
#define KEELMARK_WEB_SERVER_H

#include "web/site.h"
#include "web/watch.h"

struct server {
    struct site *site;
    struct MHD_Daemon *daemon;
    struct watch watch;
};

/* Serves from threads of its own, and sets the site's port where that was 0. The caller sweeps the
 * watch about once a second. */
bool server_start(struct server *server, struct site *site, struct problems *problems);
/* Waits for the requests that are being worked on. */
void server_stop(struct server *server);

#endif
