/* keelmark verify: recompute a document from what it carries. */
#include "cli/cli.h"
#include "verify/verify.h"
#include "verify/verify_tell.h"

/* The rules are loaded with the document's own words, and the user's are put back afterwards. */
static json_t *verify(struct cli *cli, struct source pdf, const struct dossier *dossier)
{
    const struct words users = cli->words;
    json_t *verification =
        verify_words_load(&cli->words, &cli->arena, dossier, &cli->problems) && cli_load_rules(cli)
            ? verify_pdf(pdf, dossier, &cli->assessor, &cli->problems)
            : NULL;
    verify_words_release(&cli->words);
    cli->words = users;
    return verification;
}

static enum exit_code run(struct cli *cli)
{
    struct source pdf;
    struct dossier dossier = {0};
    json_t *verification =
        file_read(&cli->arena, cli->operands.items[0], PDF_FILE_LIMIT, &pdf, &cli->problems) &&
                dossier_read(&dossier, pdf, &cli->problems)
            ? verify(cli, pdf, &dossier)
            : NULL;
    dossier_release(&dossier);
    if (!verification)
        return EXIT_ERROR;
    verify_tell(&cli->terminal, verification);
    cli_print_json(cli, verification);
    const enum exit_code code = get_is(verification, "outcome", "agrees")      ? EXIT_OK
                                : get_is(verification, "outcome", "unchecked") ? EXIT_INCOMPLETE
                                                                               : EXIT_DIFFERS;
    json_decref(verification);
    return code;
}

static const struct cli_option *const OPTIONS[] = {NULL};

const struct command command_verify = {
    "verify", "DOCUMENT.pdf", "Recompute a document from the inputs that it carries", 1, 1, OPTIONS,
    run,
};
