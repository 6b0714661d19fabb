/* keelmark templates: copy the built-in templates out, to change them. */
#include "base/assets.h"
#include "base/text.h"
#include "cli/cli.h"
#include "package/checklist.h"
#include "package/folder.h"

#include <string.h>

static struct sources built_in(struct cli *cli)
{
    static const char TEMPLATES[] = "templates/";
    const char *language = cli_option(cli, &OPTION_LANG);
    const char *wanted =
        language ? arena_format(&cli->arena, "%s%s/", TEMPLATES, language) : TEMPLATES;
    struct sources files = {0};
    for (const struct asset *asset = assets; asset->name; asset++)
        if (text_starts(asset->name, wanted))
            *PUSH(&cli->arena, &files) =
                (struct source){asset->name + strlen(TEMPLATES), asset_bytes(asset)};
    for (size_t i = 0; i < cli->library.publications.count; i++) {
        const char *rules = cli->library.publications.items[i].id;
        const struct bytes list = checklist_built_in(&cli->arena, rules).bytes;
        if (list.data)
            *PUSH(&cli->arena, &files) =
                (struct source){checklist_file_name(&cli->arena, rules), list};
    }
    return files;
}

static enum exit_code run(struct cli *cli)
{
    const char *path = cli->operands.items[0];
    if (folder_occupant(path) != OCCUPANT_NONE) {
        fail(&cli->problems, IN_FILE(path), "name a new or an empty folder",
             "something is there already, and it would be lost");
        return EXIT_ERROR;
    }
    if (!cli_load_rules(cli))
        return EXIT_ERROR;
    const struct sources files = built_in(cli);
    if (!folder_write(path, &files, false, &cli->problems))
        return EXIT_ERROR;
    terminal_wrap(&cli->terminal, "", SAY(&cli->words, &cli->arena, "summary.templates", path),
                  TONE_PLAIN);
    json_t *result = json_object(), *names = put(result, "files", json_array());
    for (size_t i = 0; i < files.count; i++)
        append(names, json_text(files.items[i].name));
    cli_print_json(cli, result);
    json_decref(result);
    return EXIT_OK;
}

static const struct cli_option *const OPTIONS[] = {NULL};

const struct command command_templates = {
    "templates", "DIR", "Copy the built-in templates into a new folder, to change them", 1, 1,
    OPTIONS,     run,
};
