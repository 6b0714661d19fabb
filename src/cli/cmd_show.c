/* keelmark show: a paragraph as it stood for a contract of some date. */
#include "cli/enquire.h"

static json_t *ask(struct cli *cli, const struct enquiry *enquiry)
{
    const char *text = cli_option(cli, &OPTION_DATE);
    date_t date = date_of_time(cli->now);
    return !text || enquiry_date(text, &date, &cli->problems)
               ? history_show(enquiry, cli->operands.items[0], cli->operands.items[1], date)
               : NULL;
}

static enum exit_code run(struct cli *cli)
{
    return cli_enquire(cli, ask, tell_show);
}

static const struct cli_option *const OPTIONS[] = {&OPTION_DATE, NULL};

const struct command command_show = {
    "show",
    "RULES PARAGRAPH [--date DATE]",
    "Show a paragraph as it stood for a contract of that date, or of today",
    2,
    2,
    OPTIONS,
    run,
};
