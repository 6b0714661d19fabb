/* keelmark import: add letters, editions and rule files to the store, or take them back. */
#include "base/text.h"
#include "cli/cli.h"
#include "history/enquiry.h"
#include "history/tell.h"
#include "import/import.h"

#include <dirent.h>
#include <stdlib.h>
#include <string.h>

static const struct cli_option
    OPTION_DRY_RUN = {"dry-run", NULL, "show the result, and leave the store as it is", 0},
    OPTION_FOR = {"rules", "ID",
                  "the rules that it is for, where the document does not make that plain", 0},
    OPTION_LIST = {"list", NULL, "list what has been imported", 0},
    OPTION_UNDO = {"undo", NULL, "take back the imports named by letter, edition, file or #number",
                   0},
    OPTION_CHECKED = {"checked-to", "DATE",
                      "record that the Register's list for --rules is checked up to then", 0};

static bool add_file(struct cli *cli, struct import_request *request, const char *path)
{
    char *place = text_equal(path, "-") ? NULL : realpath(path, NULL);
    *PUSH(&cli->arena, &request->places) = place ? arena_text(&cli->arena, place) : path;
    free(place);
    return file_read(&cli->arena, path, IMPORT_FILE_LIMIT, PUSH(&cli->arena, &request->sources),
                     &cli->problems);
}

static int is_visible(const struct dirent *entry)
{
    return entry->d_name[0] != '.' && entry->d_type != DT_DIR;
}

/* A folder stands for the files in it. */
static bool add_operand(struct cli *cli, struct import_request *request, const char *path)
{
    struct dirent **entries = NULL;
    const int count = scandir(path, &entries, is_visible, alphasort);
    if (count < 0)
        return add_file(cli, request, path);
    bool read = count > 0 ||
                fail(&cli->problems, IN_FILE(path), "name the files, or the folder that holds them",
                     "the folder has no files");
    for (int i = 0; i < count; i++) {
        read &= add_file(cli, request,
                         arena_format(&cli->arena, "%s%s%s", path, text_ends(path, "/") ? "" : "/",
                                      entries[i]->d_name));
        free(entries[i]);
    }
    free(entries);
    return read;
}

static bool add_checked(struct cli *cli, struct import_request *request, const char *text)
{
    date_t date = NO_DATE;
    if (!enquiry_date(text, &date, &cli->problems))
        return false;
    if (!request->rules)
        return fail(&cli->problems, NOWHERE, "add --rules ID; 'keelmark history' lists them",
                    "--checked-to needs the rules whose list was checked");
    *PUSH(&cli->arena, &request->sources) = import_checked_to(&cli->arena, request->rules, date);
    return true;
}

/* The rule file is written from a dry run, so that a failure leaves the store as it was. */
static bool write_rule_file(struct cli *cli, struct import_request request, const char *path)
{
    struct import import;
    request.dry_run = true;
    bool done = import_run(&import, &request, &cli->words, &cli->problems);
    if (done && import.rule_files.count != 1)
        done = fail(&cli->problems, NOWHERE,
                    "give one published letter or edition, and --rules if it amends several",
                    "-o writes the rule file of one document, and there are %zu",
                    import.rule_files.count);
    done = done && cli_write_file(cli, path,
                                  (struct bytes){import.rule_files.items[0],
                                                 strlen(import.rule_files.items[0])});
    import_release(&import);
    return done;
}

static bool add(struct cli *cli, struct import *import, struct import_request *request)
{
    const char *checked = cli_option(cli, &OPTION_CHECKED),
               *output = cli_option(cli, &OPTION_OUTPUT);
    bool read = true;
    for (size_t i = 0; i < cli->operands.count; i++)
        read &= add_operand(cli, request, cli->operands.items[i]);
    return read && (!checked || add_checked(cli, request, checked)) &&
           (!output || write_rule_file(cli, *request, output)) &&
           import_run(import, request, &cli->words, &cli->problems);
}

static enum exit_code run(struct cli *cli)
{
    const bool list = cli_option(cli, &OPTION_LIST), undo = cli_option(cli, &OPTION_UNDO),
               checked = cli_option(cli, &OPTION_CHECKED);
    const char *output = cli_option(cli, &OPTION_OUTPUT);
    if ((list ? cli->operands.count || undo : !cli->operands.count && !checked) ||
        ((list || undo) && (checked || output))) {
        fail(&cli->problems, NOWHERE, "see 'keelmark import --help'", "usage: keelmark import %s",
             cli->command->operands);
        return EXIT_ERROR;
    }
    struct import_request request = {.rules = cli_option(cli, &OPTION_FOR),
                                     .store = cli_store_path(cli),
                                     .dry_run = cli_option(cli, &OPTION_DRY_RUN) != NULL,
                                     .today = date_of_time(cli->now)};
    struct import import = {0};
    const bool done =
        list   ? import_list(&import, request.store, &cli->problems)
        : undo ? import_undo(&import, &request, &cli->operands, &cli->words, &cli->problems)
               : add(cli, &import, &request);
    if (done) {
        tell_import(&cli->terminal, import.result);
        if (output)
            terminal_heading(&cli->terminal,
                             SAY(&cli->words, &cli->arena, "imported.written", output), TONE_PLAIN);
        cli_print_json(cli, import.result);
    }
    import_release(&import);
    return done ? EXIT_OK : EXIT_ERROR;
}

static const struct cli_option *const OPTIONS[] = {
    &OPTION_DRY_RUN, &OPTION_OUTPUT,  &OPTION_FOR, &OPTION_LIST,
    &OPTION_UNDO,    &OPTION_CHECKED, NULL};

const struct command command_import = {
    "import",
    "FILE... [--dry-run] [-o rules.yaml] | --list | --undo NAME... | --checked-to DATE --rules ID",
    "Add published letters and editions, or rule files, to the store",
    0,
    ANY_NUMBER,
    OPTIONS,
    run,
};
