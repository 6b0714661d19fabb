/* keelmark check: assess one ship. */
#include "cli/cli.h"

#include "report/render.h"
#include "report/view.h"

static bool write_report(struct cli *cli, const json_t *view, const char *path)
{
    const struct pdf_options options = {.words = &cli->words, .created = cli->now};
    struct buffer pdf = {0};
    const bool written = render_pdf(&pdf, "report.md", view, &options, &cli->problems) &&
                         cli_write_file(cli, path, buffer_bytes(&pdf));
    buffer_release(&pdf);
    return written;
}

static bool present(struct cli *cli, json_t *result)
{
    const char *path = cli_option(cli, &OPTION_OUTPUT);
    json_t *view = view_of_check(result);
    const bool done = !path || write_report(cli, view, path);
    if (done) {
        terminal_summary(&cli->terminal, view);
        if (path)
            terminal_heading(&cli->terminal, SAY(&cli->words, &cli->arena, "summary.written", path),
                             TONE_PLAIN);
        cli_print_json(cli, result);
    }
    json_decref(view);
    return done;
}

static enum exit_code run(struct cli *cli)
{
    struct request request;
    struct check check = {0};
    const bool done = cli_request(cli, &cli->operands, &request) && cli_load_rules(cli) &&
                      check_run(&check, &cli->assessor, &request, &cli->problems) &&
                      present(cli, check.result);
    const enum exit_code code = done ? verdict_exit_code(check.assessment.verdict) : EXIT_ERROR;
    check_release(&check);
    return code;
}

static const struct cli_option *const OPTIONS[] = {&OPTION_OUTPUT, &OPTION_SET, &OPTION_RULES,
                                                   &OPTION_STRICT, NULL};

const struct command command_check = {
    "check",
    "FILE... [-o report.pdf]",
    "Assess one ship, and write her report",
    1,
    ANY_NUMBER,
    OPTIONS,
    run,
};
