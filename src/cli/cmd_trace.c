/* keelmark trace: which edition and letters apply, and why. */
#include "cli/documents.h"
#include "cli/request.h"
#include "history/roster.h"
#include "history/tell.h"

static const struct cli_option OPTION_PARAGRAPH = {"paragraph", "NUMBER",
                                                   "only the letters that touch this paragraph", 0},
                               OPTION_ALL = {"all", NULL,
                                             "list every letter and amendment, however many", 0};

static bool trace_ship(struct cli *cli, const struct request *request)
{
    const bool all = cli_option(cli, &OPTION_ALL), json = cli_option(cli, &OPTION_JSON);
    const struct trace_options options = {cli_option(cli, &OPTION_PARAGRAPH),
                                          all || cli_option(cli, &OPTION_OUTPUT) ? TRACE_FULL
                                          : json                                 ? TRACE_LISTED
                                                                                 : TRACE_COUNTED};
    struct check check;
    bool done = trace_run(&check, &cli->assessor, request, &options, &cli->problems);
    if (done && !json)
        tell_trace(&cli->terminal, check.result, all);
    done = done && cli_write_document(cli, "trace", request, check.result);
    if (done)
        cli_print_json(cli, check.result);
    else
        buffer_clear(&cli->terminal.text);
    check_release(&check);
    return done;
}

static bool trace_register(struct cli *cli, const struct request *request)
{
    if (cli_option(cli, &OPTION_OUTPUT))
        return fail(&cli->problems, NOWHERE, "leave -o out, or trace one ship",
                    "the trace of a register has no document");
    const struct trace_options options = {.paragraph = cli_option(cli, &OPTION_PARAGRAPH)};
    json_t *result = NULL;
    const bool done = roster_run(&result, &cli->assessor, request, &options, &cli->problems);
    if (result && !cli_option(cli, &OPTION_JSON))
        tell_roster(&cli->terminal, result);
    if (result)
        cli_print_json(cli, result);
    json_decref(result);
    return done;
}

static enum exit_code run(struct cli *cli)
{
    struct request request;
    if (!cli_request(cli, &cli->operands, &request) || !cli_load_rules(cli))
        return EXIT_ERROR;
    const bool several = roster_recognise(&request.input, &cli->library.vocabulary, &cli->words);
    return (several ? trace_register : trace_ship)(cli, &request) ? EXIT_OK : EXIT_ERROR;
}

static const struct cli_option *const OPTIONS[] = {DOCUMENT_OPTIONS, REQUEST_OPTIONS,
                                                   &OPTION_PARAGRAPH, &OPTION_ALL, NULL};

const struct command command_trace = {
    "trace",
    "[FILE...] [--paragraph NUMBER] [-o trace.pdf]",
    "Tell which edition and letters apply to a ship or a register, and why",
    0,
    ANY_NUMBER,
    OPTIONS,
    run,
};
