/* What a command works with: the clock, the words, the rules and the user's files. */
#include "cli/context.h"

#include "base/text.h"

#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

/* NULL where it is unset or empty. */
static const char *environment(const char *name)
{
    const char *value = getenv(name);
    return value && *value ? value : NULL;
}

static bool read_clock(struct cli *cli)
{
    const char *epoch = environment("SOURCE_DATE_EPOCH");
    const size_t most_digits = 11;
    if (epoch && (epoch[strspn(epoch, "0123456789")] || strlen(epoch) > most_digits))
        return fail(&cli->problems, NOWHERE, "set it to the seconds since 1970, or unset it",
                    "SOURCE_DATE_EPOCH is not a time: '%s'", text_excerpt(&cli->arena, epoch));
    cli->now = epoch ? (time_t)strtoll(epoch, NULL, 10) : time(NULL);
    return true;
}

bool cli_begin(struct cli *cli)
{
    enum { NARROWEST = 40, WIDEST = 100 };
    struct winsize window = {0};
    const bool sized = ioctl(STDOUT_FILENO, TIOCGWINSZ, &window) == 0 &&
                       window.ws_col >= NARROWEST && window.ws_col < WIDEST;
    cli->terminal = (struct terminal){.words = &cli->words,
                                      .width = sized ? window.ws_col : WIDEST,
                                      .colour = isatty(STDOUT_FILENO) && !environment("NO_COLOR") &&
                                                !text_equal(environment("TERM"), "dumb")};
    const char *language = cli_option(cli, &OPTION_LANG);
    return read_clock(cli) && words_load(&cli->words, &cli->arena, language ? language : "en",
                                         cli_option(cli, &OPTION_TEMPLATES), &cli->problems);
}

const char *cli_store_path(struct cli *cli)
{
    const char *path = cli_option(cli, &OPTION_STORE), *data = environment("XDG_DATA_HOME"),
               *home = environment("HOME");
    path = path ? path : environment("KEELMARK_STORE");
    if (path)
        return path;
    if (data && *data == '/')
        return arena_format(&cli->arena, "%s/keelmark/store.db", data);
    return home ? arena_format(&cli->arena, "%s/.local/share/keelmark/store.db", home) : NULL;
}

/* An upgrade may take away the rules or the document that an import was written for. */
static void warn_of_strays(struct cli *cli)
{
    const struct library *library = &cli->library;
    for (size_t i = 0; i < library->stray_documents.count; i++) {
        const struct document *document = library->stray_documents.items[i];
        warn(&cli->problems, document->record.origin,
             SAY(&cli->words, &cli->arena, "warning.stray", document->rules));
    }
    for (size_t i = 0; i < library->stray_provisions.count; i++) {
        const struct provision *provision = library->stray_provisions.items[i];
        if (!i || provision->record.origin.file !=
                      library->stray_provisions.items[i - 1]->record.origin.file)
            warn(&cli->problems, IN_FILE(provision->record.origin.file),
                 SAY(&cli->words, &cli->arena, "warning.stray", provision->document_name));
    }
}

bool cli_open_rules(struct cli *cli, struct stores *stores)
{
    const bool loaded =
        stores_open(stores, cli_store_path(cli), STORE_READ, &cli->problems) &&
        stores_load(stores, &cli->library, &cli->arena, cli->words.language, &cli->problems);
    if (!loaded)
        return false;
    assessor_init(&cli->assessor, &cli->library, &cli->words);
    warn_of_strays(cli);
    return true;
}

bool cli_load_rules(struct cli *cli)
{
    struct stores stores;
    const bool loaded = cli_open_rules(cli, &stores);
    stores_close(&stores);
    return loaded;
}

bool cli_write_file(struct cli *cli, const char *path, struct bytes bytes)
{
    const char *store = cli_store_path(cli);
    bool needed = store && file_same(path, store);
    for (size_t i = 0; i < cli->operands.count; i++)
        needed |= file_same(path, cli->operands.items[i]);
    if (needed)
        return fail(&cli->problems, IN_FILE(path), "give -o another name",
                    "the output would replace one of the inputs");
    if (!text_equal(path, "-"))
        return file_write(path, bytes, &cli->problems);
    if (cli_option(cli, &OPTION_JSON))
        return fail(&cli->problems, NOWHERE, "give -o a file name",
                    "the document and --json cannot share standard output");
    cli_print(bytes);
    return true;
}
