/* What history, show, diff and search share. */
#ifndef KEELMARK_CLI_ENQUIRE_H
#define KEELMARK_CLI_ENQUIRE_H

#include "cli/cli.h"
#include "history/enquiry.h"
#include "history/tell.h"

extern const struct cli_option OPTION_DATE;

/* Opens the stores, asks, and prints the answer as JSON or through `tell`. */
enum exit_code cli_enquire(struct cli *cli, json_t *(*ask)(struct cli *, const struct enquiry *),
                           void (*tell)(struct terminal *, const json_t *));

#endif
