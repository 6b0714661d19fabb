/* keelmark history: what is on file, or the life of one paragraph. */
#include "cli/enquire.h"

static json_t *ask_overview(struct cli *cli, const struct enquiry *enquiry)
{
    if (cli_option(cli, &OPTION_DATE)) {
        fail(&cli->problems, NOWHERE, "add the rules and a paragraph, or leave --date out",
             "--date only says which paragraph a number means");
        return NULL;
    }
    return history_overview(enquiry, cli->operands.count ? cli->operands.items[0] : NULL);
}

static json_t *ask_life(struct cli *cli, const struct enquiry *enquiry)
{
    const char *text = cli_option(cli, &OPTION_DATE);
    date_t date = NO_DATE;
    return !text || enquiry_date(text, &date, &cli->problems)
               ? history_life(enquiry, cli->operands.items[0], cli->operands.items[1], date)
               : NULL;
}

static enum exit_code run(struct cli *cli)
{
    return cli->operands.count == 2 ? cli_enquire(cli, ask_life, tell_life)
                                    : cli_enquire(cli, ask_overview, tell_overview);
}

static const struct cli_option *const OPTIONS[] = {&OPTION_DATE, NULL};

const struct command command_history = {
    "history",
    "[RULES [PARAGRAPH]]",
    "List what is on file, or follow one paragraph through its amendments",
    0,
    2,
    OPTIONS,
    run,
};
