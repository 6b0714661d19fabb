/* keelmark-serve: reads the options of `keelmark serve`, and serves until it is interrupted. */
#include "base/text.h"
#include "cli/serve.h"
#include "web/server.h"

#include <malloc.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { USUAL_PORT = 8417, USUAL_SECONDS = 30, MOST_SECONDS = 3600 };

static bool read_count(struct cli *cli, const struct cli_option *option, unsigned least,
                       unsigned most, unsigned *count)
{
    const char *text = cli_option(cli, option);
    if (!text)
        return true;
    const unsigned long number = strtoul(text, NULL, 10);
    *count = (unsigned)number;
    return (!text[strspn(text, "0123456789")] && number >= least && number <= most) ||
           fail(&cli->problems, NOWHERE,
                arena_format(&cli->arena, "give a whole number from %u to %u", least, most),
                "'--%s' cannot be '%s'", option->name, text_excerpt(&cli->arena, text));
}

static void announce(struct cli *cli, const struct site *site)
{
    const char *address = arena_format(&cli->arena, "http://127.0.0.1:%u/", site->port);
    json_t *json = json_object();
    put_count(json, "format", 1);
    put_text(json, "address", address);
    cli_print_json(cli, json);
    json_decref(json);
    if (!cli_option(cli, &OPTION_JSON))
        printf("%s\n", SAY(&cli->words, &cli->arena, "web.serving", address));
    fflush(stdout);
}

static bool serve(struct cli *cli, struct site *site)
{
    sigset_t endings;
    sigemptyset(&endings);
    sigaddset(&endings, SIGINT);
    sigaddset(&endings, SIGTERM);
    pthread_sigmask(SIG_BLOCK, &endings, NULL);
    struct server server;
    if (!server_start(&server, site, &cli->problems))
        return false;
    announce(cli, site);
    const struct timespec tick = {.tv_sec = 1};
    while (sigtimedwait(&endings, NULL, &tick) < 0)
        watch_sweep(&server.watch);
    server_stop(&server);
    return true;
}

static bool run(struct cli *cli, int count, char **arguments)
{
    struct site site = {.port = USUAL_PORT, .seconds = USUAL_SECONDS};
    if (!cli_parse(cli, count, arguments) || !cli_begin(cli) ||
        !read_count(cli, &OPTION_PORT, 0, UINT16_MAX, &site.port) ||
        !read_count(cli, &OPTION_TIMEOUT, 1, MOST_SECONDS, &site.seconds))
        return false;
    const char *epoch = getenv("SOURCE_DATE_EPOCH");
    site.clock_stopped = epoch && *epoch;
    site.started = cli->now;
    site.store = cli_store_path(cli);
    site.language = cli_option(cli, &OPTION_LANG);
    const bool served = site_open(&site, cli->words.folder, &cli->problems) && serve(cli, &site);
    site_close(&site);
    return served;
}

int main(int argc, char **argv)
{
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
#ifdef M_ARENA_MAX
    /* Each connection has a thread, and a heap for each would hold the most that it ever used. */
    mallopt(M_ARENA_MAX, DESK_COUNT);
#endif
    json_object_seed(0);
    struct cli cli = {.command = &command_serve};
    const bool served = run(&cli, argc - 1, argv + 1);
    cli_print_problems(&cli.problems);
    problems_release(&cli.problems);
    arena_release(&cli.arena);
    return served ? EXIT_OK : EXIT_ERROR;
}
