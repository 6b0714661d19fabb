#include "cli/request.h"

const struct cli_option
    OPTION_SET = {"set", "KEY=VALUE", "give or override a ship value; KEY= removes it", 0},
    OPTION_RULES = {"rules", "ID",
                    "the rules to apply, in place of those for the ship's type and length", 0},
    OPTION_STRICT = {"strict", NULL, "count a provisional 'complies' as incomplete", 0};

bool cli_request(struct cli *cli, const struct strings *paths, struct request *request)
{
    *request = (struct request){
        .input.settings = cli_option_list(cli, &OPTION_SET),
        .options = {cli_option_list(cli, &OPTION_RULES), cli_option(cli, &OPTION_STRICT) != NULL},
        .now = cli->now};
    bool read = true;
    for (size_t i = 0; i < paths->count; i++)
        read &= file_read(&cli->arena, paths->items[i], SUBMISSION_FILE_LIMIT,
                          PUSH(&cli->arena, &request->input.sources), &cli->problems);
    return read;
}
