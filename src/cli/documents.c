#include "cli/documents.h"

#include "report/render.h"
#include "report/view.h"

bool cli_write_document(struct cli *cli, const char *name, const struct request *request,
                        json_t *result)
{
    const char *path = cli_option(cli, &OPTION_OUTPUT);
    if (!path)
        return true;
    const struct pdf_options options = {.words = &cli->words, .created = request->now};
    struct buffer pdf = {0};
    json_t *view = view_of_check(result);
    const bool written = render_pdf(&pdf, arena_format(&cli->arena, "%s.md", name), view, &options,
                                    &cli->problems) &&
                         cli_write_file(cli, path, buffer_bytes(&pdf));
    if (written)
        terminal_heading(&cli->terminal, SAY(&cli->words, &cli->arena, "summary.written", path),
                         TONE_PLAIN);
    json_decref(view);
    buffer_release(&pdf);
    return written;
}
