/* keelmark new: print a blank submission. */
#include "cli/cli.h"

#include "assess/roles.h"
#include "base/text.h"
#include "input/blank.h"

/* Those that the latest edition prescribes, or may prescribe, for a ship of whom only the type is
 * known. */
static void add_prescribed(struct cli *cli, struct submission ship,
                           const struct publication *publication,
                           struct blank_conditions *conditions)
{
    struct arena *arena = &cli->arena;
    const struct field *governing =
        publication->dates.count ? vocabulary_find(ship.vocabulary, publication->dates.items[0])
                                 : NULL;
    ship.ship.capacity = ship.ship.count;
    *PUSH(arena, &ship.ship) =
        (struct value){.field = governing, .text = date_iso(arena, publication->known_to)};
    struct evaluation evaluation = assessor_ship(&cli->assessor, arena, &ship);
    struct basis basis;
    if (formula_truth(&evaluation, publication->scope, NULL) == TRUTH_NO ||
        !basis_find(&basis, &cli->library, publication, &evaluation, &cli->problems))
        return;
    const struct standard standard =
        standard_make(&evaluation, &cli->library, assessor_rulebook(&cli->assessor, publication),
                      &basis, basis.reaches);
    struct trial trial = trial_begin(&standard, &evaluation, NULL, NULL, false);
    const struct prescriptions prescribed = roles_prescribed(&trial);
    for (const struct prescription *one = prescribed.items;
         one && one < prescribed.items + prescribed.count; one++) {
        bool listed = false;
        for (size_t i = 0; i < conditions->count; i++)
            listed |= text_equal(conditions->items[i].role, one->criterion->role);
        if (!listed)
            *PUSH(arena, conditions) = (struct blank_condition){
                one->criterion->role, arena_format(arena, "%s (%s %s)", one->criterion->title,
                                                   publication->id, one->paragraph)};
    }
}

static enum exit_code run(struct cli *cli)
{
    struct input input = {0};
    struct submission ship;
    *PUSH(&cli->arena, &input.settings) = arena_format(
        &cli->arena, "type=%s", *cli->operands.items[0] ? cli->operands.items[0] : "?");
    if (!cli_load_rules(cli) ||
        !submission_read(&ship, &cli->arena, &input, &cli->library.vocabulary, &cli->words,
                         &cli->problems))
        return EXIT_ERROR;
    struct blank_conditions conditions = {0};
    for (size_t i = cli->library.publications.count; i-- > 0;)
        add_prescribed(cli, ship, &cli->library.publications.items[i], &conditions);
    if (!conditions.count)
        *PUSH(&cli->arena, &conditions) =
            (struct blank_condition){"other", SAY(&cli->words, &cli->arena, "blank.any_condition")};
    blank_write(&cli->terminal.text, submission_text(&ship, NULL, "type"), &conditions,
                &cli->library.vocabulary, &cli->words);
    json_t *result = json_object();
    put_text(result, "csv", buffer_string(&cli->terminal.text));
    cli_print_json(cli, result);
    json_decref(result);
    return EXIT_OK;
}

static const struct cli_option *const OPTIONS[] = {NULL};

const struct command command_new = {
    "new", "TYPE", "Print a blank submission for a type of ship", 1, 1, OPTIONS, run};
