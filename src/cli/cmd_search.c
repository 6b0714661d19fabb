/* keelmark search: full-text search of the store. */
#include "base/text.h"
#include "cli/enquire.h"

#include <math.h>

static const struct cli_option OPTION_IN = {"rules", "ID", "search only these rules", 0},
                               OPTION_LIMIT = {"limit", "COUNT", "the most matches to list (20)",
                                               0};

static json_t *ask(struct cli *cli, const struct enquiry *enquiry)
{
    enum { USUAL = 20, MOST = 100000 };
    const char *text = cli_option(cli, &OPTION_LIMIT);
    double limit = USUAL;
    if (text &&
        (!number_parse(text, &limit) || limit < 1 || limit > MOST || limit != floor(limit))) {
        fail(&cli->problems, NOWHERE, "give a whole number from 1 to 100000",
             "--limit cannot be '%s'", text_excerpt(&cli->arena, text));
        return NULL;
    }
    return history_search(enquiry, &cli->operands, cli_option(cli, &OPTION_IN), (size_t)limit);
}

static enum exit_code run(struct cli *cli)
{
    return cli_enquire(cli, ask, tell_search);
}

static const struct cli_option *const OPTIONS[] = {&OPTION_IN, &OPTION_LIMIT, NULL};

const struct command command_search = {
    "search", "WORDS...", "Search the imported text, and the titles and summaries on file",
    1,        ANY_NUMBER, OPTIONS,
    run,
};
