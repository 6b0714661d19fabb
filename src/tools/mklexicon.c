/* Sorts the lexicon for searching: mklexicon OUTPUT FILE…
 * A .yaml file gives the titles of its inputs, and a .phrases file its types and roles.
 * docs/input.md describes the other files. */
#include "base/assets.h"
#include "base/index.h"
#include "base/text.h"
#include "input/lexicon.h"
#include "store/yaml.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* It runs before there is anything to build in. */
const struct asset assets[] = {{0}};

struct line {
    const char *key_and_group, *meaning, *spelling;
};

struct making {
    struct arena arena;
    struct problems problems;
    struct index places;
    struct {
        LIST_OF(struct line);
    } lines;
};

/* The line that has this spelling in the group, which may be an earlier one. */
static struct line *add(struct making *making, const char *group, const char *meaning,
                        const char *spelling)
{
    struct folded folded;
    fold(&folded, spelling);
    const struct bytes key =
        text_starts(group, "symbol.") ? text_bytes(spelling) : folded_whole(&folded);
    const char *both = arena_format(&making->arena, "%.*s\t%s\t", (int)key.size, key.data, group);
    const size_t place =
        *index_add(&making->places, &making->arena, text_bytes(both), making->lines.count);
    if (place == making->lines.count)
        *PUSH(&making->arena, &making->lines) = (struct line){both, meaning, spelling};
    return &making->lines.items[place];
}

static void add_list(struct making *making, const struct source *source)
{
    struct arena *arena = &making->arena;
    const struct strings lines = text_split(arena, source->bytes.data, '\n');
    const char *group = "", *meaning = "";
    for (size_t i = 0; i < lines.count; i++) {
        const char *line = lines.items[i], *equals = strstr(line, " = ");
        if (*line == '[')
            group = arena_span(arena, line + 1, strcspn(line + 1, "]"));
        if (*line == '[' || *line == '#')
            continue;
        if (equals)
            meaning = text_trimmed(arena, line, (size_t)(equals - line));
        const struct strings words = text_split(arena, equals ? equals + 3 : line, ';');
        for (size_t k = 0; k < words.count; k++) {
            const char *word = text_trimmed(arena, words.items[k], strlen(words.items[k]));
            const char *in =
                text_ends(group, ".") ? arena_format(arena, "%s%s", group, meaning) : group;
            if (!text_equal(add(making, in, meaning, word)->meaning, meaning))
                fail(&making->problems, IN_FILE(source->name), NULL, "'%s' has two meanings", word);
        }
    }
}

/* A title that two inputs share names neither. */
static void add_titles(struct making *making, const struct source *source)
{
    struct node root;
    const bool read = node_read(&root, &making->arena, source, &making->problems);
    const struct node *inputs = read ? node_find(&root, "inputs") : NULL;
    for (size_t i = 0; inputs && i < inputs->children.count; i++) {
        const struct node *input = &inputs->children.items[i];
        const char *name = node_text(input, "name");
        for (size_t k = 0; name && k < input->children.count; k++) {
            const struct node *title = &input->children.items[k];
            if (!title->key || !title->text || !text_starts(title->key, "title"))
                continue;
            struct line *line =
                add(making, "title", name, text_printable(&making->arena, title->text));
            line->meaning = text_equal(line->meaning, name) ? name : "ambiguous";
        }
    }
}

/* The words in which documents print a type or a role are understood too. */
static void add_phrases(struct making *making, const struct source *source)
{
    struct arena *arena = &making->arena;
    const struct strings lines = text_split(arena, source->bytes.data, '\n');
    for (size_t i = 0; i < lines.count; i++) {
        const char *line = lines.items[i], *equals = strstr(line, " = "),
                   *point = strchr(line, '.');
        if (equals && (text_starts(line, "type.") || text_starts(line, "role.")))
            add(making, arena_format(arena, "choice.%.*s", (int)(point - line), line),
                arena_span(arena, point + 1, (size_t)(equals - point - 1)), equals + 3);
    }
}

static int by_key(const void *a, const void *b)
{
    return strcmp(((const struct line *)a)->key_and_group, ((const struct line *)b)->key_and_group);
}

int main(int argc, char **argv)
{
    struct making making = {0};
    for (int i = 2; i < argc; i++) {
        struct source source;
        if (file_read(&making.arena, argv[i], MEGABYTES(1), &source, &making.problems))
            (text_ends(argv[i], ".yaml")      ? add_titles
             : text_ends(argv[i], ".phrases") ? add_phrases
                                              : add_list)(&making, &source);
    }
    struct buffer out = {0};
    if (making.lines.count)
        qsort(making.lines.items, making.lines.count, sizeof(struct line), by_key);
    for (size_t i = 0; i < making.lines.count; i++)
        buffer_format(&out, "%s%s\t%s\n", making.lines.items[i].key_and_group,
                      making.lines.items[i].meaning, making.lines.items[i].spelling);
    const bool made = argc > 2 && !problems_errors(&making.problems) &&
                      file_write(argv[1], buffer_bytes(&out), &making.problems);
    for (size_t i = 0; i < making.problems.errors.count; i++)
        fprintf(stderr, "%s: %s\n",
                origin_text(&making.arena, making.problems.errors.items[i].origin),
                making.problems.errors.items[i].message);
    buffer_release(&out);
    problems_release(&making.problems);
    arena_release(&making.arena);
    return made ? 0 : 2;
}
