/* keelmark package: the shipyard's approval package. */
#include "base/text.h"
#include "cli/documents.h"
#include "cli/request.h"
#include "package/folder.h"
#include "package/package.h"
#include "report/view.h"

#include <string.h>
#include <unistd.h>

static const struct cli_option
    OPTION_ATTACH = {"attach", "[ITEM=]FILE",
                     "a file of the yard's, and the checklist's item that it answers", 0},
    OPTION_FORCE = {"force", NULL, "replace an earlier package in that folder", 0};

static bool read_enclosures(struct cli *cli, struct order *order)
{
    const struct strings given = cli_option_list(cli, &OPTION_ATTACH);
    const char *output = cli_option(cli, &OPTION_OUTPUT);
    for (size_t i = 0; i < given.count; i++) {
        const char *path = given.items[i], *item = NULL;
        const size_t length = strcspn(path, "=/");
        if (length && path[length] == '=' && access(path, F_OK) != 0) {
            item = arena_span(&cli->arena, path, length);
            path += length + 1;
        }
        if (output && file_same(path, output))
            return fail(&cli->problems, IN_FILE(output), "give -o another name",
                        "the output would replace the file of --attach");
        struct source source;
        if (!file_read(&cli->arena, path, ENCLOSURE_LIMIT, &source, &cli->problems))
            return false;
        *PUSH(&cli->arena, &order->enclosures) = enclosure_make(&cli->arena, source, item);
    }
    return true;
}

static void tell_missing(struct cli *cli, const json_t *package)
{
    const json_t *item;
    if (json_array_size(json_object_get(package, "missing")))
        terminal_heading(&cli->terminal, SAY(&cli->words, &cli->arena, "summary.missing"),
                         TONE_OPEN);
    EACH_ITEM (item, json_object_get(package, "missing"))
        terminal_wrap(&cli->terminal, "  ",
                      SAY(&cli->words, &cli->arena, "summary.missing_item", get_text(item, "title"),
                          get_text(item, "id")),
                      TONE_PLAIN);
    EACH_ITEM (item, json_object_get(package, "checklists"))
        if (!get_flag(item, "on_file"))
            terminal_heading(
                &cli->terminal,
                SAY(&cli->words, &cli->arena, "summary.no_checklist", get_text(item, "rules")),
                TONE_OPEN);
}

static bool write_folder(struct cli *cli, const char *path, const struct order *order,
                         json_t *result)
{
    const enum occupant occupant = folder_occupant(path);
    if (occupant == OCCUPANT_OTHER)
        return fail(&cli->problems, IN_FILE(path), "give -o another name, or move it away first",
                    "something is there that is not an untouched package, and it would be lost");
    if (occupant == OCCUPANT_PACKAGE && !cli_option(cli, &OPTION_FORCE))
        return fail(&cli->problems, IN_FILE(path), "give -o another name, or --force to replace it",
                    "an earlier package is there");
    struct sources files;
    if (!package_make(&files, &cli->arena, result, order, &cli->assessor, &cli->problems) ||
        !folder_write(path, &files, occupant == OCCUPANT_PACKAGE, &cli->problems))
        return false;
    tell_missing(cli, json_object_get(result, "package"));
    terminal_heading(&cli->terminal, SAY(&cli->words, &cli->arena, "summary.written", path),
                     TONE_PLAIN);
    return true;
}

/* A name that ends in .pdf or .html gets the document alone. */
static bool deliver(struct cli *cli, const struct order *order, json_t *result)
{
    const char *path = cli_option(cli, &OPTION_OUTPUT);
    if (path && order->medium == MEDIUM_PDF && !text_ends(path, ".pdf") && !text_equal(path, "-"))
        return write_folder(cli, path, order, result);
    if (path && !cli_option(cli, &OPTION_FORCE) && !text_equal(path, "-") &&
        access(path, F_OK) == 0)
        return fail(&cli->problems, IN_FILE(path), "give -o another name, or --force to replace it",
                    "a file is there already");
    if (!press_complete(result, order, &cli->assessor, &cli->problems))
        return false;
    tell_missing(cli, json_object_get(result, "package"));
    return cli_write_order(cli, order, result);
}

static enum exit_code run(struct cli *cli)
{
    struct request request;
    struct order order;
    struct check check = {0};
    enum exit_code code = EXIT_ERROR;
    if (cli_request(cli, &cli->operands, &request) &&
        cli_order(cli, FORM_PACKAGE, &request, &order) && read_enclosures(cli, &order) &&
        cli_load_rules(cli) && check_run(&check, &cli->assessor, &request, &cli->problems)) {
        json_t *view = view_of_check(check.result);
        terminal_summary(&cli->terminal, view);
        json_decref(view);
        code =
            deliver(cli, &order, check.result) ? verdict_exit_code(check.assessment.verdict) : code;
    }
    if (code == EXIT_ERROR)
        buffer_clear(&cli->terminal.text);
    else
        cli_print_json(cli, check.result);
    check_release(&check);
    return code;
}

static const struct cli_option *const OPTIONS[] = {DOCUMENT_OPTIONS, &OPTION_ATTACH, &OPTION_FORCE,
                                                   REQUEST_OPTIONS,  &OPTION_STRICT, NULL};

const struct command command_package = {
    "package", "FILE... -o DIR", "Make the shipyard's approval package", 1, ANY_NUMBER, OPTIONS,
    run,
};
