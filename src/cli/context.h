/* For the commands that read the wording too. */
#ifndef KEELMARK_CLI_CONTEXT_H
#define KEELMARK_CLI_CONTEXT_H

#include "cli/cli.h"
#include "store/stores.h"

/* Like cli_load_rules, and leaves the stores open. Close them whatever comes of it. */
bool cli_open_rules(struct cli *cli, struct stores *stores);

#endif
