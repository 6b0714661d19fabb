#include "cli/show_input.h"

#include "input/show.h"

const struct cli_option OPTION_SHOW_INPUT = {
    "show-input", NULL, "print what was understood, as a clean submission, and assess nothing", 0};

bool cli_show_input(struct cli *cli, const struct request *request)
{
    if (cli_option(cli, &OPTION_JSON))
        return fail(&cli->problems, NOWHERE, "leave out one of the two",
                    "--show-input prints CSV, so it cannot go with --json");
    struct submission submission;
    if (!submission_read(&submission, &cli->arena, &request->input, &cli->library.vocabulary,
                         &cli->words, &cli->problems))
        return false;
    struct buffer csv = {0};
    submission_write(&csv, &submission);
    const char *path = cli_option(cli, &OPTION_OUTPUT);
    const bool written = cli_write_file(cli, path ? path : "-", buffer_bytes(&csv));
    buffer_release(&csv);
    return written;
}
