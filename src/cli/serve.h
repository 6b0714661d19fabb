/* What `keelmark serve` shares with the program that it starts. */
#ifndef KEELMARK_CLI_SERVE_H
#define KEELMARK_CLI_SERVE_H

#include "cli/cli.h"

extern const struct cli_option OPTION_PORT, OPTION_TIMEOUT;
extern const struct command command_serve;

#endif
