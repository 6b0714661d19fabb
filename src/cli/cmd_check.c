/* keelmark check: assess one ship. */
#include "cli/documents.h"
#include "cli/explain.h"
#include "cli/request.h"
#include "cli/show_input.h"
#include "report/view.h"

static bool present(struct cli *cli, const struct request *request, json_t *result)
{
    json_t *view = view_of_check(result);
    terminal_summary(&cli->terminal, view);
    json_decref(view);
    if (!cli_explain(cli, result) || !cli_write_document(cli, "report", request, result)) {
        buffer_clear(&cli->terminal.text);
        return false;
    }
    cli_print_json(cli, result);
    return true;
}

static enum exit_code run(struct cli *cli)
{
    struct request request;
    if (!cli_request(cli, &cli->operands, &request) || !cli_load_rules(cli))
        return EXIT_ERROR;
    if (cli_option(cli, &OPTION_SHOW_INPUT))
        return cli_show_input(cli, &request) ? EXIT_OK : EXIT_ERROR;
    struct check check;
    const bool done = check_run(&check, &cli->assessor, &request, &cli->problems) &&
                      present(cli, &request, check.result);
    const enum exit_code code = done ? verdict_exit_code(check.assessment.verdict) : EXIT_ERROR;
    check_release(&check);
    return code;
}

static const struct cli_option *const OPTIONS[] = {
    DOCUMENT_OPTIONS, REQUEST_OPTIONS, &OPTION_STRICT, &OPTION_SHOW_INPUT, &OPTION_EXPLAIN, NULL};

const struct command command_check = {
    "check",
    "FILE... [-o report.pdf]",
    "Assess one ship, and write her report",
    1,
    ANY_NUMBER,
    OPTIONS,
    run,
};
