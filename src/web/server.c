#include "web/server.h"

#include "base/text.h"
#include "web/routes.h"

#include <errno.h>
#include <malloc.h>
#include <microhttpd.h>
#include <netinet/in.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { PARSER_BUFFER = 64 * 1024, CONNECTION_MEMORY = 128 * 1024 };

static const char *const HEADERS[][2] = {
    {"Content-Security-Policy",
     "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self'; "
     "form-action 'self'; base-uri 'none'; frame-ancestors 'none'"},
    {"X-Content-Type-Options", "nosniff"},
    {"Cross-Origin-Resource-Policy", "same-origin"},
    {"Cross-Origin-Opener-Policy", "same-origin"},
    {"Referrer-Policy", "same-origin"},
    {"Cache-Control", "no-store"},
};

/* One request, while it arrives. */
struct exchange {
    struct request_head head;
    struct post post;
    struct MHD_PostProcessor *parser;
    size_t received;
    enum refusal refusal;
};

static struct watched *watched_of(struct MHD_Connection *connection)
{
    return MHD_get_connection_info(connection, MHD_CONNECTION_INFO_SOCKET_CONTEXT)->socket_context;
}

static void on_connection(void *own, struct MHD_Connection *connection, void **watched,
                          enum MHD_ConnectionNotificationCode event)
{
    struct server *server = own;
    if (event == MHD_CONNECTION_NOTIFY_CLOSED)
        watch_remove(&server->watch, *watched);
    else
        *watched = watch_add(
            &server->watch,
            MHD_get_connection_info(connection, MHD_CONNECTION_INFO_CONNECTION_FD)->connect_fd);
}

static enum MHD_Result on_piece(void *own, enum MHD_ValueKind kind, const char *key,
                                const char *file, const char *type, const char *encoding,
                                const char *data, uint64_t offset, size_t size)
{
    (void)kind, (void)type, (void)encoding;
    struct exchange *exchange = own;
    if (key && post_add(&exchange->post, key, file, offset, (struct bytes){data, size}))
        return MHD_YES;
    exchange->refusal = key ? REFUSAL_SIZE : REFUSAL_FORM;
    return MHD_NO;
}

static enum MHD_Result on_argument(void *own, enum MHD_ValueKind kind, const char *key,
                                   const char *value)
{
    return on_piece(own, kind, key, NULL, NULL, NULL, value, 0, value ? strlen(value) : 0);
}

static const char *header(struct MHD_Connection *connection, const char *name)
{
    return MHD_lookup_connection_value(connection, MHD_HEADER_KIND, name);
}

static struct exchange *begin(const struct site *site, struct MHD_Connection *connection,
                              const char *method, const char *path)
{
    struct exchange *exchange = calloc(1, sizeof *exchange);
    if (!exchange)
        out_of_memory();
    exchange->head = (struct request_head){.method = method,
                                           .path = path,
                                           .host = header(connection, "Host"),
                                           .origin = header(connection, "Origin"),
                                           .fetch_site = header(connection, "Sec-Fetch-Site"),
                                           .fetch_mode = header(connection, "Sec-Fetch-Mode"),
                                           .length = header(connection, "Content-Length"),
                                           .languages = header(connection, "Accept-Language")};
    exchange->refusal = guard_head(site, &exchange->head);
    if (exchange->refusal)
        return exchange;
    if (!text_equal(method, "POST")) {
        MHD_get_connection_values(connection, MHD_GET_ARGUMENT_KIND, on_argument, exchange);
        return exchange;
    }
    exchange->parser = MHD_create_post_processor(connection, PARSER_BUFFER, on_piece, exchange);
    exchange->refusal = exchange->parser ? REFUSAL_NONE : REFUSAL_FORM;
    return exchange;
}

/* The body of a refused request is read and dropped: a browser shows no answer before it has sent
 * all. The watch sets the limit to that. */
static void receive(struct exchange *exchange, struct bytes piece)
{
    exchange->received += piece.size;
    if (!exchange->refusal && exchange->received > MEGABYTES(REQUEST_MEGABYTES))
        exchange->refusal = REFUSAL_SIZE;
    if (!exchange->refusal && exchange->parser &&
        MHD_post_process(exchange->parser, piece.data, piece.size) != MHD_YES && !exchange->refusal)
        exchange->refusal = REFUSAL_FORM;
}

/* This gives the last value of a form, and tells whether the form was whole. */
static void end_parser(struct exchange *exchange)
{
    if (exchange->parser && MHD_destroy_post_processor(exchange->parser) != MHD_YES &&
        !exchange->refusal)
        exchange->refusal = REFUSAL_FORM;
    exchange->parser = NULL;
}

static enum MHD_Result send_reply(struct MHD_Connection *connection, const struct reply *reply)
{
    struct MHD_Response *response =
        MHD_create_response_from_buffer(reply->body.size, reply->body.data, MHD_RESPMEM_MUST_COPY);
    if (!response)
        return MHD_NO;
    for (size_t i = 0; i < COUNT_OF(HEADERS); i++)
        MHD_add_response_header(response, HEADERS[i][0], HEADERS[i][1]);
    MHD_add_response_header(response, "Content-Type", reply->type);
    if (reply->header)
        MHD_add_response_header(response, reply->header, reply->header_value);
    const enum MHD_Result queued = MHD_queue_response(connection, reply->status, response);
    MHD_destroy_response(response);
    return queued;
}

static enum MHD_Result answer(struct site *site, struct MHD_Connection *connection,
                              struct exchange *exchange)
{
    watch_pause(watched_of(connection));
    end_parser(exchange);
    struct visit visit = {.site = site, .post = &exchange->post};
    routes_answer(&visit, &exchange->head, exchange->refusal);
    post_release(&exchange->post);
    const enum MHD_Result queued = send_reply(connection, &visit.reply);
    visit_release(&visit);
    return queued;
}

static enum MHD_Result on_request(void *own, struct MHD_Connection *connection, const char *path,
                                  const char *method, const char *version, const char *data,
                                  size_t *size, void **state)
{
    (void)version;
    struct server *server = own;
    struct exchange *exchange = *state;
    if (!exchange) {
        *state = exchange = begin(server->site, connection, method, path);
        return exchange->refusal && header(connection, "Expect")
                   ? answer(server->site, connection, exchange)
                   : MHD_YES;
    }
    if (!*size)
        return answer(server->site, connection, exchange);
    receive(exchange, (struct bytes){data, *size});
    *size = 0;
    return MHD_YES;
}

static void on_completion(void *own, struct MHD_Connection *connection, void **state,
                          enum MHD_RequestTerminationCode reason)
{
    (void)reason;
    struct server *server = own;
    struct exchange *exchange = *state;
    watch_restart(&server->watch, watched_of(connection));
    if (!exchange)
        return;
    end_parser(exchange);
    post_release(&exchange->post);
#ifdef __GLIBC__
    /* What a large submission took goes back to the system. */
    if (exchange->received > PARSER_BUFFER)
        malloc_trim(0);
#endif
    free(exchange);
    *state = NULL;
}

/* -1 where it cannot. */
static int listen_on(unsigned *port, struct problems *problems)
{
    struct sockaddr_in address = {.sin_family = AF_INET,
                                  .sin_port = htons((uint16_t)*port),
                                  .sin_addr.s_addr = htonl(INADDR_LOOPBACK)};
    socklen_t size = sizeof address;
    const int listener = socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0), yes = 1;
    if (listener >= 0 && setsockopt(listener, SOL_SOCKET, SO_REUSEADDR, &yes, sizeof yes) == 0 &&
        bind(listener, (struct sockaddr *)&address, size) == 0 &&
        listen(listener, SOMAXCONN) == 0 &&
        getsockname(listener, (struct sockaddr *)&address, &size) == 0) {
        *port = ntohs(address.sin_port);
        return listener;
    }
    if (errno == EADDRINUSE)
        fail(problems, NOWHERE,
             arena_format(&problems->arena,
                          "if Keelmark is running already, open http://127.0.0.1:%u/; "
                          "otherwise give --port another number, or 0 for any free one",
                          *port),
             "port %u is in use", *port);
    else
        fail(problems, NOWHERE, "give --port a number above 1023, or 0 for any free one",
             "cannot listen on port %u: %s", *port, strerror(errno));
    if (listener >= 0)
        close(listener);
    return -1;
}

bool server_start(struct server *server, struct site *site, struct problems *problems)
{
    const int listener = listen_on(&site->port, problems);
    if (listener < 0)
        return false;
    server->site = site;
    watch_init(&server->watch, site->seconds);
    struct MHD_OptionItem limits[] = {
        {MHD_OPTION_LISTEN_SOCKET, listener, NULL},
        {MHD_OPTION_CONNECTION_LIMIT, CONNECTION_LIMIT, NULL},
        {MHD_OPTION_CONNECTION_MEMORY_LIMIT, CONNECTION_MEMORY, NULL},
        {MHD_OPTION_CONNECTION_TIMEOUT, site->seconds, NULL},
        {MHD_OPTION_END, 0, NULL},
    };
    server->daemon = MHD_start_daemon(
        MHD_USE_THREAD_PER_CONNECTION | MHD_USE_POLL_INTERNAL_THREAD | MHD_USE_ITC, 0, NULL, NULL,
        on_request, server, MHD_OPTION_ARRAY, limits, MHD_OPTION_NOTIFY_CONNECTION, on_connection,
        server, MHD_OPTION_NOTIFY_COMPLETED, on_completion, server, MHD_OPTION_END);
    if (!server->daemon)
        watch_release(&server->watch);
    return server->daemon || fail(problems, NOWHERE, "check the limits on threads and open files",
                                  "cannot start the server");
}

void server_stop(struct server *server)
{
    MHD_stop_daemon(server->daemon);
    watch_release(&server->watch);
}
