#include "cli/explain.h"

#include "report/explain.h"

const struct cli_option OPTION_EXPLAIN = {
    .name = "explain",
    .argument = "ID",
    .help = "show the working of a finding, such as weather or limiting_kg"};

bool cli_explain(struct cli *cli, const json_t *result)
{
    const struct strings ids = cli_option_list(cli, &OPTION_EXPLAIN);
    if (ids.count)
        buffer_clear(&cli->terminal.text);
    for (size_t i = 0; i < ids.count; i++)
        if (!terminal_explain(&cli->terminal, result, ids.items[i], &cli->problems))
            return false;
    return true;
}
