/* Finds the command, runs it, and prints what it leaves. */
#include "cli/cli.h"

#include "base/text.h"
#include "base/version.h"

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>

/* The build lists the files src/cli/cmd_NAME.c. */
#define COMMAND(name) extern const struct command command_##name;
#include "commands.inc"
#undef COMMAND

static const struct command *const COMMANDS[] = {
#define COMMAND(name) &command_##name,
#include "commands.inc"
};

static void print_help(const struct command *command)
{
    struct buffer help = {0};
    if (command) {
        buffer_format(&help, "usage: keelmark %s %s\n\n%s.\n\n", command->name, command->operands,
                      command->summary);
        cli_describe_options(&help, command);
    } else {
        buffer_text(&help,
                    "usage: keelmark COMMAND [ARGUMENT...]\n\n"
                    "Checks a ship's stability against the class rules in force for her.\n\n");
        for (size_t i = 0; i < COUNT_OF(COMMANDS); i++)
            buffer_format(&help, "  %-10s %s\n", COMMANDS[i]->name, COMMANDS[i]->summary);
        buffer_text(
            &help,
            "\n'keelmark COMMAND --help' lists a command's options, and --version gives the version.\n"
            "Exit codes: 0 complies or done, 1 does not comply or differs, 2 error, 3 incomplete.\n");
    }
    cli_print(buffer_bytes(&help));
    buffer_release(&help);
}

static const struct command *find_command(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(COMMANDS); i++)
        if (text_equal(COMMANDS[i]->name, name))
            return COMMANDS[i];
    return NULL;
}

static enum exit_code run(struct cli *cli, int count, char **arguments)
{
    const char *first = count ? arguments[0] : NULL;
    if (text_equal(first, "--version")) {
        puts("keelmark " KEELMARK_VERSION);
        return EXIT_OK;
    }
    if (text_equal(first, "--help") || text_equal(first, "-h") || text_equal(first, "help")) {
        print_help(count > 1 ? find_command(arguments[1]) : NULL);
        return EXIT_OK;
    }
    cli->command = find_command(first);
    if (!cli->command) {
        fail(&cli->problems, NOWHERE, "the command comes first; 'keelmark --help' lists them", "%s",
             first ? arena_format(&cli->arena, "there is no command '%s'",
                                  text_excerpt(&cli->arena, first))
                   : "no command is given");
        return EXIT_ERROR;
    }
    if (!cli_parse(cli, count - 1, arguments + 1))
        return EXIT_ERROR;
    if (cli_option(cli, &OPTION_HELP)) {
        print_help(cli->command);
        return EXIT_OK;
    }
    return cli_begin(cli) ? cli->command->run(cli) : EXIT_ERROR;
}

int main(int argc, char **argv)
{
    /* A file that grows past its limit is then an error to report and clean up after. */
    signal(SIGXFSZ, SIG_IGN);
    struct cli cli = {0};
    enum exit_code code = run(&cli, argc - 1, argv + 1);
    if (!cli_option(&cli, &OPTION_JSON) && !text_equal(cli_option(&cli, &OPTION_OUTPUT), "-"))
        cli_print(buffer_bytes(&cli.terminal.text));
    if (fflush(stdout) != 0 || ferror(stdout)) {
        fail(&cli.problems, NOWHERE, "check where the output goes, and that there is room",
             "cannot write the output: %s", strerror(errno));
        code = EXIT_ERROR;
    }
    cli_print_problems(&cli.problems);
    terminal_release(&cli.terminal);
    assessor_release(&cli.assessor);
    problems_release(&cli.problems);
    arena_release(&cli.arena);
    return (int)code;
}
