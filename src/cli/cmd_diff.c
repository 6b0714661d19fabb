/* keelmark diff: what changed between two contract dates. */
#include "cli/enquire.h"

static json_t *ask(struct cli *cli, const struct enquiry *enquiry)
{
    date_t from = NO_DATE, to = NO_DATE;
    return enquiry_date(cli->operands.items[1], &from, &cli->problems) &&
                   enquiry_date(cli->operands.items[2], &to, &cli->problems)
               ? history_diff(enquiry, cli->operands.items[0], from, to)
               : NULL;
}

static enum exit_code run(struct cli *cli)
{
    return cli_enquire(cli, ask, tell_diff);
}

static const struct cli_option *const OPTIONS[] = {NULL};

const struct command command_diff = {
    "diff",
    "RULES DATE DATE",
    "Show what changed in the rules between two contract dates",
    3,
    3,
    OPTIONS,
    run,
};
