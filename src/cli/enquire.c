#include "cli/enquire.h"

#include "cli/context.h"

const struct cli_option OPTION_DATE = {"date", "DATE", "the contract date, as year-month-day", 0};

enum exit_code cli_enquire(struct cli *cli, json_t *(*ask)(struct cli *, const struct enquiry *),
                           void (*tell)(struct terminal *, const json_t *))
{
    struct stores stores;
    const struct enquiry enquiry = {
        {&cli->arena, &cli->words}, &cli->assessor, &stores.user, &cli->problems};
    json_t *result = cli_open_rules(cli, &stores) ? ask(cli, &enquiry) : NULL;
    stores_close(&stores);
    if (!result)
        return EXIT_ERROR;
    if (!cli_option(cli, &OPTION_JSON))
        tell(&cli->terminal, result);
    cli_print_json(cli, result);
    json_decref(result);
    return EXIT_OK;
}
