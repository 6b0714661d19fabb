/* What the commands share. A file src/cli/cmd_NAME.c that defines `command_NAME` is a command. */
#ifndef KEELMARK_CLI_CLI_H
#define KEELMARK_CLI_CLI_H

#include "report/check.h"
#include "report/terminal.h"

enum exit_code { EXIT_OK = 0, EXIT_DIFFERS = 1, EXIT_ERROR = 2, EXIT_INCOMPLETE = 3 };

struct cli_option {
    const char *name;
    const char *argument; /* its name in the help; NULL for a flag */
    const char *help;
    char letter;
};

/* Every command takes these. */
extern const struct cli_option OPTION_JSON, OPTION_STORE, OPTION_LANG, OPTION_TEMPLATES,
    OPTION_HELP;
/* For those that list them. */
extern const struct cli_option OPTION_OUTPUT;

struct given_option {
    const struct cli_option *option;
    const char *value;
};

/* One run of the program. Errors left in `problems` are printed when the command returns. */
struct cli {
    struct arena arena;
    struct problems problems;
    const struct command *command;
    struct strings operands;
    struct {
        LIST_OF(struct given_option);
    } options;
    time_t now;
    struct words words;
    struct terminal terminal; /* printed when the command returns, unless --json is given */
    struct library library;   /* these two after cli_load_rules */
    struct assessor assessor;
};

enum { ANY_NUMBER = 1000000 };

struct command {
    const char *name, *operands, *summary;
    size_t least, most;                      /* operands */
    const struct cli_option *const *options; /* ended by NULL */
    enum exit_code (*run)(struct cli *cli);
};

/* options.c */
bool cli_parse(struct cli *cli, int count, char **arguments);
/* The last value given; "" for a flag; NULL where the option is not given. */
const char *cli_option(const struct cli *cli, const struct cli_option *option);
struct strings cli_option_list(struct cli *cli, const struct cli_option *option);
void cli_describe_options(struct buffer *help, const struct command *command);

/* context.c */
/* Reads the clock and loads the words. */
bool cli_begin(struct cli *cli);
/* The user's store, which need not exist. NULL where there is nowhere for one. */
const char *cli_store_path(struct cli *cli);
/* The shipped rules, and the user's store over them. */
bool cli_load_rules(struct cli *cli);
/* Refuses to write over one of the operands or the store. */
bool cli_write_file(struct cli *cli, const char *path, struct bytes bytes);

/* output.c */
/* Prints `result` where --json is given. */
void cli_print_json(struct cli *cli, const json_t *result);
void cli_print(struct bytes bytes);
/* To standard error: the warnings, then the errors. */
void cli_print_problems(const struct problems *problems);
enum exit_code verdict_exit_code(enum verdict verdict);

#endif
