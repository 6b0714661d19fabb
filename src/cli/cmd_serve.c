/* keelmark serve: hands over to keelmark-serve, which holds the HTTP server. */
#include "cli/serve.h"

#include <errno.h>
#include <limits.h>
#include <string.h>
#include <unistd.h>

const struct cli_option OPTION_PORT = {"port", "NUMBER",
                                       "the port on 127.0.0.1 (else 8417); 0 takes any free one",
                                       0},
                        OPTION_TIMEOUT = {"timeout", "SECONDS",
                                          "how long a request may take to arrive (else 30)", 0};

static char **arguments_of(struct cli *cli)
{
    char **arguments = NEW_ARRAY(&cli->arena, char *, cli->options.count + 2);
    for (size_t i = 0; i < cli->options.count; i++) {
        const struct given_option *given = &cli->options.items[i];
        arguments[i + 1] = arena_format(&cli->arena, "--%s%s%s", given->option->name,
                                        given->option->argument ? "=" : "", given->value);
    }
    return arguments;
}

static enum exit_code run(struct cli *cli)
{
    static const char *const PLACES[] = {"", "../libexec/keelmark/"};
    char self[PATH_MAX] = "";
    char **arguments = arguments_of(cli);
    int error = readlink("/proc/self/exe", self, sizeof self - 1) < 0 ? errno : ENOENT;
    const int folder = (int)(file_base_name(self) - self);
    for (size_t i = 0; folder && error == ENOENT && i < COUNT_OF(PLACES); i++) {
        arguments[0] = arena_format(&cli->arena, "%.*s%skeelmark-serve", folder, self, PLACES[i]);
        execv(arguments[0], arguments);
        error = errno;
    }
    fail(&cli->problems, NOWHERE,
         "it belongs beside keelmark, or in ../libexec/keelmark from there; install Keelmark again",
         "cannot start keelmark-serve: %s", strerror(error));
    return EXIT_ERROR;
}

static const struct cli_option *const OPTIONS[] = {&OPTION_PORT, &OPTION_TIMEOUT, NULL};

const struct command command_serve = {
    "serve", "[--port NUMBER]", "Offer Keelmark as a page in this machine's browser", 0, 0, OPTIONS,
    run,
};
