#include "cli/request.h"

#include "base/text.h"

const struct cli_option
    OPTION_SET = {"set", "KEY=VALUE", "give or override a ship value; KEY= removes it", 0},
    OPTION_RULES = {"rules", "ID",
                    "the rules to apply, in place of those for the ship's type and length", 0},
    OPTION_DATE_ORDER = {"date-order", "ORDER", "how to read a date such as 05/06/2022: dmy or mdy",
                         0},
    OPTION_STRICT = {"strict", NULL, "count a provisional 'complies' as incomplete", 0};

static bool read_date_order(struct cli *cli, enum date_order *order)
{
    static const char *const names[] = {
        [DATE_ORDER_UNSAID] = NULL, [DATE_ORDER_DMY] = "dmy", [DATE_ORDER_MDY] = "mdy"};
    const char *name = cli_option(cli, &OPTION_DATE_ORDER);
    const int place = text_index(name, names, COUNT_OF(names));
    if (place < 0)
        return fail(&cli->problems, NOWHERE,
                    "write dmy for the day first, or mdy for the month first",
                    "'--date-order' is not an order: '%s'", text_excerpt(&cli->arena, name));
    *order = (enum date_order)place;
    return true;
}

bool cli_request(struct cli *cli, const struct strings *paths, struct request *request)
{
    *request = (struct request){
        .input.settings = cli_option_list(cli, &OPTION_SET),
        .options = {cli_option_list(cli, &OPTION_RULES), cli_option(cli, &OPTION_STRICT) != NULL},
        .now = cli->now};
    bool read = read_date_order(cli, &request->input.date_order);
    size_t total = 0;
    for (size_t i = 0; i < paths->count; i++) {
        struct source *source = PUSH(&cli->arena, &request->input.sources);
        read &=
            file_read(&cli->arena, paths->items[i], SUBMISSION_FILE_LIMIT, source, &cli->problems);
        total += source->bytes.size;
        if (total > SUBMISSION_FILE_LIMIT)
            return fail(&cli->problems, IN_FILE(source->name),
                        "leave out what is not the calculation",
                        "the files together are larger than the limit of %zu MB",
                        SUBMISSION_FILE_LIMIT >> 20);
    }
    return read;
}
