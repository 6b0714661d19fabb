/* A ship's files and options, from the command line. */
#ifndef KEELMARK_CLI_REQUEST_H
#define KEELMARK_CLI_REQUEST_H

#include "cli/cli.h"

extern const struct cli_option OPTION_SET, OPTION_RULES, OPTION_DATE_ORDER, OPTION_STRICT;

/* For the list of every command that reads a ship. */
#define REQUEST_OPTIONS &OPTION_SET, &OPTION_RULES, &OPTION_DATE_ORDER

/* Reads the files at `paths`, and takes those options and --strict. */
bool cli_request(struct cli *cli, const struct strings *paths, struct request *request);

#endif
