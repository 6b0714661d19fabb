#include "cli/documents.h"

const struct cli_option OPTION_FONT = {"font", "FILE", "a TrueType face for other scripts in a PDF",
                                       0};

bool cli_read_option(struct cli *cli, const struct cli_option *option, size_t limit,
                     struct source *source)
{
    const char *path = cli_option(cli, option), *output = cli_option(cli, &OPTION_OUTPUT);
    *source = (struct source){0};
    if (path && output && file_same(path, output))
        return fail(&cli->problems, IN_FILE(output), "give -o another name",
                    "the output would replace the file of --%s", option->name);
    return !path || file_read(&cli->arena, path, limit, source, &cli->problems);
}

bool cli_order(struct cli *cli, enum form form, const struct request *request, struct order *order)
{
    const char *path = cli_option(cli, &OPTION_OUTPUT);
    *order = (struct order){
        .form = form, .medium = path ? medium_of_name(path) : MEDIUM_PDF, .request = request};
    return cli_read_option(cli, &OPTION_FONT, MEGABYTES(64), &order->font);
}

bool cli_write_order(struct cli *cli, const struct order *order, json_t *result)
{
    const char *path = cli_option(cli, &OPTION_OUTPUT);
    if (!path)
        return true;
    struct buffer document = {0};
    const bool written = press_render(&document, result, order, &cli->words, &cli->problems) &&
                         cli_write_file(cli, path, buffer_bytes(&document));
    if (written)
        terminal_heading(&cli->terminal, SAY(&cli->words, &cli->arena, "summary.written", path),
                         TONE_PLAIN);
    buffer_release(&document);
    return written;
}

bool cli_write_document(struct cli *cli, const char *name, const struct request *request,
                        json_t *result)
{
    struct order order;
    return cli_order(cli, (enum form)name_index(FORM_NAMES, name), request, &order) &&
           cli_write_order(cli, &order, result);
}
