/* check --explain: a criterion's working in place of the summary. */
#ifndef KEELMARK_CLI_EXPLAIN_H
#define KEELMARK_CLI_EXPLAIN_H

#include "cli/cli.h"

extern const struct cli_option OPTION_EXPLAIN;

/* Does nothing where the option is not given. Otherwise it replaces what the terminal holds. */
bool cli_explain(struct cli *cli, const json_t *result);

#endif
