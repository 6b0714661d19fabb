/* Every phrase, template and wording of a rule file has its Russian twin. */
#include "tap.h"

#include "base/assets.h"
#include "base/text.h"
#include "report/tags.h"
#include "store/yaml.h"

#include <glob.h>
#include <stdlib.h>

static struct arena arena;
static struct problems problems;
static struct strings faults;

static void report(const char *subject)
{
    ok(!faults.count && !problems_errors(&problems),
       arena_format(&arena, "%s is translated", subject));
    for (size_t i = 0; i < faults.count; i++)
        fprintf(stderr, "# %s: %s\n", subject, faults.items[i]);
    faults.count = 0;
    problems_release(&problems);
}

static bool has_cyrillic(const char *text)
{
    return strpbrk(text, "\xD0\xD1");
}

/* Two small Latin letters and more, twice in a row: not a symbol, a key or a name. */
static bool has_english(const char *text)
{
    static const char SMALL[] = "abcdefghijklmnopqrstuvwxyz";
    for (const char *at = text; (at = strpbrk(at, SMALL));) {
        const size_t length = strspn(at, SMALL);
        if (length >= 2 && at[length] == ' ' && strspn(at + length + 1, SMALL) >= 2)
            return true;
        at += length;
    }
    return false;
}

/* The text of `key` in any phrase file of a language, or NULL. */
static const char *phrase_in(const char *language, const char *key)
{
    const char *folder = arena_format(&arena, "templates/%s/", language),
               *lead = arena_format(&arena, "\n%s = ", key);
    for (const struct asset *asset = assets; asset->name; asset++) {
        if (!text_starts(asset->name, folder) || !text_ends(asset->name, ".phrases"))
            continue;
        const char *found = strstr(asset->start, lead);
        found = text_starts(asset->start, lead + 1) ? asset->start + strlen(lead) - 1
                : found                             ? found + strlen(lead)
                                                    : NULL;
        if (found)
            return arena_span(&arena, found, strcspn(found, "\n"));
    }
    return NULL;
}

static void check_phrases(const struct asset *english)
{
    const struct strings lines = text_split(&arena, english->start, '\n');
    for (size_t i = 0; i < lines.count; i++) {
        const char *line = lines.items[i], *text = strstr(line, " = ");
        if (*line == '#' || !text)
            continue;
        const char *key = arena_span(&arena, line, (size_t)(text - line)),
                   *twin = phrase_in("ru", key);
        bool lost = false;
        for (char mark[] = "{1}"; twin && mark[1] <= '9' && !text_starts(key, "format."); mark[1]++)
            lost |= strstr(text, mark) && !strstr(twin, mark);
        if (!twin || lost || (has_english(twin) && !has_cyrillic(twin)))
            *PUSH(&arena, &faults) = arena_format(&arena, "'%s' %s", key,
                                                  !twin  ? "is missing"
                                                  : lost ? "drops an argument"
                                                         : "is in English");
    }
}

static void check_template(const struct asset *english)
{
    const char *name = arena_format(&arena, "templates/ru/%s", file_base_name(english->name));
    const struct source twin = {name, asset_find(name)};
    struct tags ours, theirs;
    if (!twin.bytes.data) {
        *PUSH(&arena, &faults) = "the Russian template is missing";
        return;
    }
    if (!tags_read(&ours, &arena, (struct source){english->name, asset_bytes(english)},
                   &problems) ||
        !tags_read(&theirs, &arena, twin, &problems))
        return;
    struct strings names = {0};
    for (const struct tag *tag = theirs.items; tag < theirs.items + theirs.count; tag++) {
        if (tag->name)
            *PUSH(&arena, &names) = tag->name;
        else if (tag->text.size && has_english(arena_span(&arena, tag->text.data, tag->text.size)))
            *PUSH(&arena, &faults) =
                arena_format(&arena, "English is left near line %u", tag->origin.line);
    }
    for (const struct tag *tag = ours.items; tag < ours.items + ours.count; tag++)
        if (tag->name && strings_index(&names, tag->name) < 0)
            *PUSH(&arena, &faults) = arena_format(&arena, "the twin does not show '%s'", tag->name);
}

static void check_node(const struct node *map)
{
    static const char *const WORDED[] = {"title",  "summary", "part", "note",
                                         "remedy", "text",    "help", "only_if"};
    for (size_t i = 0; i < map->children.count; i++) {
        const struct node *node = &map->children.items[i];
        check_node(node);
        if (!node->key || !node->text)
            continue;
        const char *twin = node_text(map, arena_format(&arena, "%s_ru", node->key));
        if (text_index(node->key, WORDED, COUNT_OF(WORDED)) >= 0 &&
            (!twin || (has_english(twin) && !has_cyrillic(twin))))
            *PUSH(&arena, &faults) =
                arena_format(&arena, "line %u needs %s_ru", node->origin.line, node->key);
        if (text_equal(node->key, "unit") && !text_equal(node->text, "yes_no") &&
            !phrase_in("ru", arena_format(&arena, "unit.%s", node->text)))
            strings_add_once(&arena, &faults,
                             arena_format(&arena, "the phrase 'unit.%s' is missing", node->text));
    }
}

int main(void)
{
    for (const struct asset *asset = assets; asset->name; asset++) {
        if (!text_starts(asset->name, "templates/en/"))
            continue;
        if (text_ends(asset->name, ".phrases"))
            check_phrases(asset);
        else
            check_template(asset);
        report(asset->name);
    }
    glob_t files;
    ok(glob("editions/*/*.yaml", 0, NULL, &files) == 0 &&
           glob("editions/*/*/*.yaml", GLOB_APPEND, NULL, &files) == 0,
       "the rule files and the checklists are found");
    for (size_t i = 0; i < files.gl_pathc; i++) {
        struct source source;
        struct node root;
        if (file_read(&arena, files.gl_pathv[i], MEGABYTES(1), &source, &problems) &&
            node_read(&root, &arena, &source, &problems))
            check_node(&root);
        report(files.gl_pathv[i]);
    }
    globfree(&files);
    arena_release(&arena);
    return done_testing();
}
