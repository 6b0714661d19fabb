/* keelmark impact: whom a letter reaches, and whose verdict it changes. */
#include "base/folder.h"
#include "base/text.h"
#include "cli/request.h"
#include "cli/roster.h"
#include "fleet/impact.h"
#include "import/import.h"

#include <stdio.h>
#include <unistd.h>

struct letters {
    LIST_OF(const struct document *);
};

static void find_in(struct letters *found, struct cli *cli, const struct publication *publication,
                    const char *name)
{
    const struct document *letter = publication ? publication_document(publication, name) : NULL;
    if (letter && letter->kind != DOCUMENT_EDITION)
        *PUSH(&cli->arena, found) = letter;
}

static bool find_in_file(struct letters *found, struct cli *cli, struct import *import,
                         const char *path, const struct strings *rules)
{
    struct import_request request = {.rules = rules->count == 1 ? rules->items[0] : NULL,
                                     .store = cli_store_path(cli),
                                     .dry_run = true,
                                     .today = date_of_time(cli->now)};
    if (!file_read(&cli->arena, path, IMPORT_FILE_LIMIT, PUSH(&cli->arena, &request.sources),
                   &cli->problems) ||
        !import_run(import, &request, &cli->words, &cli->problems))
        return false;
    const json_t *document;
    EACH_ITEM (document, json_object_get(import->result, "documents"))
        if (get_text(document, "name"))
            find_in(found, cli, library_publication(&import->library, get_text(document, "rules")),
                    get_text(document, "name"));
    return found->count ||
           fail(
               &cli->problems, IN_FILE(path),
               "give one letter, as published or as a rule file; 'keelmark diff' compares editions",
               "the file holds no letter");
}

/* LETTER is the number of one on file, and otherwise a file. */
static bool choose_letter(struct cli *cli, struct impact *impact, struct import *import)
{
    const char *name = cli->operands.items[0];
    const struct strings *rules = &impact->request.options.rules;
    struct letters found = {0};
    for (size_t i = 0; i < cli->library.publications.count; i++)
        find_in(&found, cli, &cli->library.publications.items[i], name);
    const bool on_file = found.count;
    if (!on_file && !text_equal(name, "-") && access(name, F_OK) != 0)
        return fail(&cli->problems, NOWHERE,
                    "'keelmark history' lists the letters; for a new one, give its file",
                    "'%s' is neither a letter on file nor a file", text_excerpt(&cli->arena, name));
    if (!on_file && !find_in_file(&found, cli, import, name, rules))
        return false;
    const struct library *with = on_file ? &cli->library : &import->library;
    const struct document *chosen = NULL;
    size_t candidates = 0;
    for (size_t i = 0; i < found.count; i++) {
        if (found.count > 1 && strings_index(rules, found.items[i]->rules) < 0)
            continue;
        chosen = found.items[i];
        candidates++;
    }
    if (candidates != 1)
        return fail(&cli->problems, NOWHERE, "choose the publication with --rules",
                    "'%s' is a letter to more than one publication",
                    text_excerpt(&cli->arena, name));
    impact_choose(impact, chosen, with, &cli->library);
    return roster_has_rules(cli, with, rules);
}

static bool begin(struct roster *roster, const struct impact *impact, const struct roll *roll)
{
    json_t *head = json_object();
    put(head, "letter", impact_letter_json(impact));
    const bool begun = roster_begin(roster, head, roll);
    json_decref(head);
    return begun;
}

static bool run_folder(struct roster *roster, const struct impact *impact, const char *folder)
{
    struct cli *cli = roster->cli;
    struct roll roll = {.folder = folder};
    struct impact_task task = {{impact_work},
                               impact,
                               &roll,
                               NEW_ARRAY(&cli->arena, struct impact_assessors, roster->jobs)};
    roster->tells_warnings = true;
    const bool done = roll_open(&roll, &cli->problems) && begin(roster, impact, &roll) &&
                      crew_run(&roll, roster->jobs, &task.task, &roster->receiver, &cli->problems);
    for (size_t i = 0; i < roster->jobs; i++)
        impact_assessors_release(&task.assessors[i]);
    roll_release(&roll);
    return done;
}

struct printer {
    struct row_taker taker;
    struct roster *roster;
};

static bool print_row(struct row_taker *self, json_t *row)
{
    return roster_add(((struct printer *)self)->roster, row);
}

static bool run_files(struct roster *roster, const struct impact *impact,
                      const struct strings *paths)
{
    struct cli *cli = roster->cli;
    struct printer printer = {{print_row}, roster};
    struct impact_assessors assessors = {0};
    struct problems problems = {0};
    struct request files;
    const bool done = cli_request(cli, paths, &files) && begin(roster, impact, NULL) &&
                      impact_of(impact, &assessors, strings_join(&cli->arena, paths, "; "),
                                &files.input.sources, &printer.taker, &problems);
    fflush(stdout);
    cli_print_problems(&problems);
    problems_release(&problems);
    impact_assessors_release(&assessors);
    return done;
}

static enum exit_code run(struct cli *cli)
{
    const struct strings paths = {cli->operands.items + 1, cli->operands.count - 1, 0};
    struct impact impact = {.words = &cli->words};
    struct import import = {0};
    struct roster roster;
    const bool done = roster_init(&roster, cli, &IMPACT_FORM) &&
                      cli_request(cli, &(struct strings){0}, &impact.request) &&
                      cli_load_rules(cli) && choose_letter(cli, &impact, &import) &&
                      (paths.count == 1 && folder_exists(paths.items[0])
                           ? run_folder(&roster, &impact, paths.items[0])
                           : run_files(&roster, &impact, &paths));
    json_t *counts = roster_end(&roster, done);
    const bool clean = counts && get_number(counts, "error") == 0;
    json_decref(counts);
    import_release(&import);
    return clean ? EXIT_OK : EXIT_ERROR;
}

static const struct cli_option *const OPTIONS[] = {ROSTER_OPTIONS, REQUEST_OPTIONS, &OPTION_STRICT,
                                                   NULL};

const struct command command_impact = {
    "impact", "LETTER FILE...|DIR", "Tell whom a letter reaches, and whose verdict it changes",
    2,        ANY_NUMBER,           OPTIONS,
    run};
