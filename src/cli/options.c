/* The command line. */
#include "cli/cli.h"

#include "base/text.h"

#include <string.h>

const struct cli_option
    OPTION_JSON = {"json", NULL, "print the result as JSON, and nothing else", 0},
    OPTION_STORE = {"store", "PATH",
                    "the user's store (else $KEELMARK_STORE, else the XDG data folder)", 0},
    OPTION_LANG = {"lang", "LANGUAGE", "the language of results and documents: en or ru", 0},
    OPTION_TEMPLATES = {"templates", "DIR", "templates to use in place of the built-in ones", 0},
    OPTION_HELP = {"help", NULL, "show this help", 'h'},
    OPTION_OUTPUT = {"output", "PATH", "write the document there", 'o'};

static const struct cli_option *const COMMON[] = {&OPTION_JSON,      &OPTION_LANG, &OPTION_STORE,
                                                  &OPTION_TEMPLATES, &OPTION_HELP, NULL};

/* `word` is "--name", "--name=value", "-l" or "-lvalue". Sets `value` to what is joined to it. */
static const struct cli_option *find_option(const struct cli_option *const *options,
                                            const char *word, const char **value)
{
    for (; *options; options++) {
        const struct cli_option *option = *options;
        const char *rest = word[1] == '-' && text_starts(word + 2, option->name)
                               ? word + 2 + strlen(option->name)
                               : NULL;
        if (rest && (!*rest || *rest == '=')) {
            *value = *rest ? rest + 1 : NULL;
            return option;
        }
        if (word[1] == option->letter) {
            *value = word[2] ? word + 2 : NULL;
            return option;
        }
    }
    return NULL;
}

bool cli_parse(struct cli *cli, int count, char **arguments)
{
    const struct command *command = cli->command;
    const char *hint = arena_format(&cli->arena, "see 'keelmark %s --help'", command->name);
    bool options_ended = false;
    for (int i = 0; i < count; i++) {
        const char *word = arguments[i], *value = NULL;
        if (options_ended || word[0] != '-' || !word[1]) {
            *PUSH(&cli->arena, &cli->operands) = word;
            continue;
        }
        options_ended = text_equal(word, "--");
        if (options_ended)
            continue;
        const struct cli_option *option = find_option(command->options, word, &value);
        option = option ? option : find_option(COMMON, word, &value);
        if (!option || (value && !option->argument))
            return fail(&cli->problems, NOWHERE, hint, "'%s' has no option '%s'", command->name,
                        text_excerpt(&cli->arena, word));
        if (option->argument && !value && i + 1 < count)
            value = arguments[++i];
        if (option->argument && (!value || !*value))
            return fail(&cli->problems, NOWHERE, hint, "'--%s' needs its %s", option->name,
                        option->argument);
        *PUSH(&cli->arena, &cli->options) = (struct given_option){option, value ? value : ""};
    }
    return cli_option(cli, &OPTION_HELP) ||
           (cli->operands.count >= command->least && cli->operands.count <= command->most) ||
           fail(&cli->problems, NOWHERE, hint, "usage: keelmark %s %s", command->name,
                command->operands);
}

const char *cli_option(const struct cli *cli, const struct cli_option *option)
{
    const char *value = NULL;
    for (size_t i = 0; i < cli->options.count; i++)
        value = cli->options.items[i].option == option ? cli->options.items[i].value : value;
    return value;
}

struct strings cli_option_list(struct cli *cli, const struct cli_option *option)
{
    struct strings values = {0};
    for (size_t i = 0; i < cli->options.count; i++)
        if (cli->options.items[i].option == option)
            *PUSH(&cli->arena, &values) = cli->options.items[i].value;
    return values;
}

static void describe(struct buffer *help, const struct cli_option *const *options)
{
    enum { COLUMN = 26 };
    for (; *options; options++) {
        const struct cli_option *option = *options;
        const size_t start = help->size;
        if (option->letter)
            buffer_format(help, "  -%c, ", option->letter);
        buffer_format(help, "%s--%s %s", option->letter ? "" : "      ", option->name,
                      option->argument ? option->argument : "");
        const size_t used = help->size - start;
        buffer_format(help, "%*s%s\n", used < COLUMN ? (int)(COLUMN - used) : 1, "", option->help);
    }
}

void cli_describe_options(struct buffer *help, const struct command *command)
{
    describe(help, command->options);
    describe(help, COMMON);
}
