/* Standard output, standard error and exit codes. */
#include "cli/cli.h"

#include "base/text.h"

#include <stdio.h>

void cli_print(struct bytes bytes)
{
    if (bytes.size)
        fwrite(bytes.data, 1, bytes.size, stdout);
}

void cli_print_json(struct cli *cli, const json_t *result)
{
    if (!cli_option(cli, &OPTION_JSON))
        return;
    struct buffer text = {0};
    json_write(&text, result);
    cli_print(buffer_bytes(&text));
    buffer_release(&text);
}

static void print_list(const struct problem_list *list, const char *label, const char *plural)
{
    struct arena arena = {0};
    for (size_t i = 0; i < list->count; i++) {
        const struct problem *problem = &list->items[i];
        const char *origin = origin_text(&arena, problem->origin);
        fprintf(stderr, "keelmark: %s\n",
                text_printable(&arena, arena_format(&arena, "%s%s%s%s", origin, *origin ? ": " : "",
                                                    label, problem->message)));
        if (problem->hint)
            fprintf(stderr, "hint: %s\n", text_printable(&arena, problem->hint));
    }
    if (list->omitted)
        fprintf(stderr, "keelmark: and %zu more %s\n", list->omitted, plural);
    arena_release(&arena);
}

void cli_print_problems(const struct problems *problems)
{
    print_list(&problems->warnings, "warning: ", "warnings");
    print_list(&problems->errors, "", "errors");
}

enum exit_code verdict_exit_code(enum verdict verdict)
{
    return verdict == VERDICT_COMPLIANT    ? EXIT_OK
           : verdict == VERDICT_INCOMPLETE ? EXIT_INCOMPLETE
                                           : EXIT_DIFFERS;
}
