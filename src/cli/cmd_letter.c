/* keelmark letter: the surveyor's review letter. */
#include "cli/documents.h"
#include "cli/request.h"
#include "letter/letter.h"
#include "press/dossier.h"

static const struct cli_option
    OPTION_OFFICE = {"office", "FILE", "the letterhead, reference, addressee, date and signatory",
                     0},
    OPTION_DECISIONS = {"decisions", "FILE", "the surveyor's decisions and own comments", 0},
    OPTION_PREVIOUS = {"previous", "LETTER", "the letter that this submission answers", 0};

static bool read_order(struct cli *cli, const struct request *request, struct order *order)
{
    struct source earlier;
    return cli_order(cli, FORM_LETTER, request, order) &&
           cli_read_option(cli, &OPTION_OFFICE, MEGABYTES(1), &order->office) &&
           cli_read_option(cli, &OPTION_DECISIONS, MEGABYTES(1), &order->decisions) &&
           cli_read_option(cli, &OPTION_PREVIOUS, PDF_FILE_LIMIT, &earlier) &&
           (!earlier.bytes.data ||
            previous_read(&order->previous, &cli->arena, earlier, &cli->problems));
}

static void summarise(struct cli *cli, const json_t *result)
{
    const json_t *letter = json_object_get(result, "letter"), *item;
    const char *name = get_text(json_object_get(result, "ship"), "name");
    terminal_heading(
        &cli->terminal,
        TELL(&cli->terminal,
             get_flag(result, "provisional") ? "summary.provisional_verdict" : "summary.verdict",
             name ? name : TELL(&cli->terminal, "summary.unnamed"),
             words_name(&cli->words, "verdict", get_text(result, "verdict"))),
        TONE_PLAIN);
    EACH_ITEM (item, json_object_get(letter, "comments"))
        terminal_wrap(&cli->terminal, arena_format(&cli->arena, "  %2zu. ", item_index + 1),
                      TELL(&cli->terminal, "summary.comment",
                           get_text(item, get_text(item, "text") ? "text" : "title"),
                           words_name(&cli->words, "comment_state", get_text(item, "state"))),
                      get_is(item, "state", "closed") ? TONE_QUIET : TONE_PLAIN);
    EACH_ITEM (item, json_object_get(letter, "later_letters"))
        terminal_wrap(&cli->terminal, "  ",
                      TELL(&cli->terminal, "summary.later_letter", get_text(item, "label"),
                           words_name(&cli->words, "verdict", get_text(item, "verdict"))),
                      TONE_OPEN);
    terminal_heading(&cli->terminal,
                     TELL(&cli->terminal, "summary.conclusion",
                          words_name(&cli->words, "conclusion", get_text(letter, "conclusion"))),
                     get_is(letter, "conclusion", "not_approved") ? TONE_FAIL : TONE_PASS);
}

static enum exit_code run(struct cli *cli)
{
    struct request request;
    struct order order;
    struct check check = {0};
    bool done = cli_request(cli, &cli->operands, &request) && read_order(cli, &request, &order) &&
                cli_load_rules(cli) &&
                check_run(&check, &cli->assessor, &request, &cli->problems) &&
                press_complete(check.result, &order, &cli->assessor, &cli->problems);
    if (done)
        summarise(cli, check.result);
    done = done && cli_write_order(cli, &order, check.result);
    if (done)
        cli_print_json(cli, check.result);
    else
        buffer_clear(&cli->terminal.text);
    const enum exit_code code = done ? verdict_exit_code(check.assessment.verdict) : EXIT_ERROR;
    check_release(&check);
    return code;
}

static const struct cli_option *const OPTIONS[] = {DOCUMENT_OPTIONS,
                                                   &OPTION_OFFICE,
                                                   &OPTION_DECISIONS,
                                                   &OPTION_PREVIOUS,
                                                   REQUEST_OPTIONS,
                                                   &OPTION_STRICT,
                                                   NULL};

const struct command command_letter = {
    "letter", "FILE... -o letter.pdf", "Write the surveyor's review letter", 1, ANY_NUMBER, OPTIONS,
    run,
};
