/* check --show-input: prints what was understood. */
#ifndef KEELMARK_CLI_SHOW_INPUT_H
#define KEELMARK_CLI_SHOW_INPUT_H

#include "cli/cli.h"

extern const struct cli_option OPTION_SHOW_INPUT;

/* Reads the submission, and prints it as clean CSV or writes that to -o. Assesses nothing. */
bool cli_show_input(struct cli *cli, const struct request *request);

#endif
