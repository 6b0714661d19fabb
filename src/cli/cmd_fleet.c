/* keelmark fleet: check every ship in a folder. */
#include "base/folder.h"
#include "base/text.h"
#include "cli/documents.h"
#include "cli/request.h"
#include "cli/roster.h"
#include "fleet/fleet.h"

static const struct cli_option OPTION_FOLDER = {
    "output", "DIR", "write a report for each ship there, and the summary as CSV and JSON", 'o'};

static bool make_output(struct cli *cli, const struct roll *roll)
{
    if (!roll->output)
        return true;
    if (text_equal(roll->output, "-"))
        return fail(&cli->problems, NOWHERE, "give -o a folder; --csv and --json print the summary",
                    "a fleet's reports cannot go to standard output");
    if (file_same(roll->output, roll->folder))
        return fail(&cli->problems, IN_FILE(roll->output), "give -o a folder of its own",
                    "the reports would stand among the ships");
    return folder_make(roll->output, &cli->problems);
}

static enum exit_code worst_code(const json_t *counts)
{
    return !counts || get_number(counts, "error") > 0 ? EXIT_ERROR
           : get_number(counts, "non_compliant") > 0  ? EXIT_DIFFERS
           : get_number(counts, "incomplete") > 0     ? EXIT_INCOMPLETE
                                                      : EXIT_OK;
}

static enum exit_code run(struct cli *cli)
{
    struct roll roll = {.folder = cli->operands.items[0],
                        .output = cli_option(cli, &OPTION_FOLDER)};
    struct fleet fleet = {
        .task = {fleet_work}, .roll = &roll, .library = &cli->library, .words = &cli->words};
    struct roster roster;
    bool done = roster_init(&roster, cli, &FLEET_FORM) &&
                cli_request(cli, &(struct strings){0}, &fleet.request) &&
                cli_read_option(cli, &OPTION_FONT, MEGABYTES(64), &fleet.font) &&
                cli_load_rules(cli) &&
                roster_has_rules(cli, &cli->library, &fleet.request.options.rules) &&
                roll_open(&roll, &cli->problems) && make_output(cli, &roll) &&
                roster_begin(&roster, NULL, &roll);
    fleet.assessors = NEW_ARRAY(&cli->arena, struct assessor, roster.jobs);
    done = done && crew_run(&roll, roster.jobs, &fleet.task, &roster.receiver, &cli->problems);
    fleet_release(&fleet, roster.jobs);
    roll_release(&roll);

    json_t *counts = roster_end(&roster, done);
    if (counts && roll.output && roster.printed == LAYOUT_TABLE)
        terminal_wrap(&cli->terminal, "",
                      SAY(&cli->words, &cli->arena, "summary.written", roll.output), TONE_PLAIN);
    const enum exit_code code = worst_code(counts);
    json_decref(counts);
    return code;
}

static const struct cli_option *const OPTIONS[] = {&OPTION_FOLDER,  &OPTION_FONT,   ROSTER_OPTIONS,
                                                   REQUEST_OPTIONS, &OPTION_STRICT, NULL};

const struct command command_fleet = {"fleet",
                                      "DIR [-o DIR] [--jobs N]",
                                      "Check many ships: each file or subfolder is one",
                                      1,
                                      1,
                                      OPTIONS,
                                      run};
