#include "store/rulefile.h"

#include "base/paragraph.h"
#include "base/text.h"
#include "store/format.h"

#include <string.h>

struct loading {
    const struct store *store;
    struct arena *arena;
    struct written_formulas *formulas;
    struct problems *problems;
};

static const char *const YES_NO[] = {"no", "yes", "false", "true", NULL};

static const struct key *find_key(const struct section *section, const char *name)
{
    for (const struct key *key = section->keys; key->name; key++)
        if (text_equal(name, key->name) ||
            (key->kind == KEY_WORDING && text_starts(name, key->name) &&
             text_equal(name + strlen(key->name), "_ru")))
            return key;
    return NULL;
}

static const char *one_of(struct arena *arena, const char *const *words)
{
    struct buffer list = {0};
    for (; *words; words++)
        buffer_join(&list, ", ", *words);
    return arena_format(arena, "write one of: %s", buffer_finish(&list, arena));
}

/* The remedy for text that is not of the key's kind, or NULL where it is. */
static const char *remedy_for(struct arena *arena, const struct key *key, const char *text)
{
    double number = 0;
    if (!*text)
        return "give it a value, or remove the key";
    switch (key->kind) {
    case KEY_NAME:
        return *text >= 'a' && !text[strspn(text, "abcdefghijklmnopqrstuvwxyz0123456789_")]
                   ? NULL
                   : "use lower-case letters, digits and '_'";
    case KEY_WORD:
        return name_index(key->words, text) >= 0 ? NULL : one_of(arena, key->words);
    case KEY_DATE:
        return date_parse(text) ? NULL : "write a day of the calendar as year-month-day";
    case KEY_NUMBER:
        return number_parse(text, &number) ? NULL : "write a number with a decimal point";
    case KEY_YES_NO:
        return name_index(YES_NO, text) >= 0 ? NULL : "write yes or no";
    case KEY_PARAGRAPH:
    case KEY_PARAGRAPHS:
        return paragraph_valid(text)
                   ? NULL
                   : "write a paragraph number such as 2.2.3, or A1.1.8 in Appendix 1";
    default:
        return NULL;
    }
}

static void check_text(struct loading *loading, const struct key *key, const struct node *node)
{
    const char *remedy = node->text ? remedy_for(loading->arena, key, node->text) : NULL;
    if (!node->text)
        fail(loading->problems, node->origin,
             "put text that holds brackets or ': ' in double quotes", "'%s' must be a plain value",
             key->name);
    else if (remedy)
        fail(loading->problems, node->origin, remedy, "'%s' cannot be '%s'", key->name,
             text_excerpt(loading->arena, node->text));
    else if (key->kind == KEY_FORMULA)
        *PUSH(loading->arena, loading->formulas) =
            (struct written_formula){node->text, node->origin};
}

static void check_section(struct loading *loading, const struct section *section,
                          const struct node *map);

static void check_value(struct loading *loading, const struct key *key, const struct node *node)
{
    if (key->kind == KEY_SECTION) {
        check_section(loading, key->section, node);
    } else if (key->kind == KEY_SECTIONS) {
        if (node->kind != NODE_LIST)
            fail(loading->problems, node->origin, "start each item with '- '",
                 "'%s' must be a list", key->name);
        for (size_t i = 0; node->kind == NODE_LIST && i < node->children.count; i++)
            check_section(loading, key->section, &node->children.items[i]);
    } else if ((key->kind == KEY_LIST || key->kind == KEY_PARAGRAPHS) && node->kind == NODE_LIST) {
        for (size_t i = 0; i < node->children.count; i++)
            check_text(loading, key, &node->children.items[i]);
    } else {
        check_text(loading, key, node);
    }
}

static void refuse_key(struct loading *loading, const struct section *section,
                       const struct node *node)
{
    struct buffer keys = {0};
    for (const struct key *key = section->keys; key->name; key++)
        buffer_join(&keys, ", ", key->name);
    fail(loading->problems, node->origin,
         arena_format(loading->arena, "its keys are: %s", buffer_finish(&keys, loading->arena)),
         "'%s' is not a key of %s", text_excerpt(loading->arena, node->key), section->what);
}

static void check_section(struct loading *loading, const struct section *section,
                          const struct node *map)
{
    const size_t errors = problems_errors(loading->problems);
    if (map->kind != NODE_MAP) {
        fail(loading->problems, map->origin, "write it as 'key: value' lines",
             "%s is expected here", section->what);
        return;
    }
    for (size_t i = 0; i < map->children.count; i++) {
        const struct node *node = &map->children.items[i];
        const struct key *key = find_key(section, node->key);
        if (key)
            check_value(loading, key, node);
        else
            refuse_key(loading, section, node);
    }
    for (const struct key *key = section->keys; key->name; key++)
        if (key->required && !node_find(map, key->name))
            fail(loading->problems, map->origin,
                 arena_format(loading->arena, "add '%s:'", key->name), "'%s' is missing from %s",
                 key->name, section->what);
    if (section->check && problems_errors(loading->problems) == errors)
        section->check(map, loading->problems);
}

struct cell {
    const char *column, *text;
};

struct cells {
    LIST_OF(struct cell);
};

static const char *cell_text(struct arena *arena, const struct key *key, const struct node *node)
{
    if (key->kind == KEY_YES_NO)
        return name_index(YES_NO, node->text) % 2 ? "1" : "0";
    if (node->text)
        return text_printable(arena, node->text);
    struct buffer lines = {0};
    for (size_t i = 0; i < node->children.count; i++)
        buffer_join(&lines, "\n", text_printable(arena, node->children.items[i].text));
    return buffer_finish(&lines, arena);
}

static bool insert_row(struct loading *loading, const char *table, const struct cells *cells)
{
    struct buffer columns = {0}, marks = {0};
    for (size_t i = 0; i < cells->count; i++) {
        buffer_format(&columns, "%s\"%s\"", i ? "," : "", cells->items[i].column);
        buffer_join(&marks, ",", "?");
    }
    const char *sql = arena_format(loading->arena, "INSERT INTO %s (%s) VALUES (%s)", table,
                                   buffer_finish(&columns, loading->arena),
                                   buffer_finish(&marks, loading->arena));
    sqlite3_stmt *insert = NULL;
    bool done = sqlite3_prepare_v2(loading->store->db, sql, -1, &insert, NULL) == SQLITE_OK;
    for (size_t i = 0; done && i < cells->count; i++)
        sqlite3_bind_text(insert, (int)i + 1, cells->items[i].text, -1, SQLITE_STATIC);
    done = (done && sqlite3_step(insert) == SQLITE_DONE) ||
           store_fail(loading->store, loading->problems);
    sqlite3_finalize(insert);
    return done;
}

static bool insert_section(struct loading *loading, const struct section *section,
                           const struct node *map, struct cells cells);

static bool insert_child(struct loading *loading, const struct section *section,
                         const struct node *map, sqlite3_int64 parent)
{
    struct cells cells = {0};
    *PUSH(loading->arena, &cells) =
        (struct cell){"parent", arena_format(loading->arena, "%lld", parent)};
    *PUSH(loading->arena, &cells) =
        (struct cell){"line", arena_format(loading->arena, "%u", map->origin.line)};
    return insert_section(loading, section, map, cells);
}

static bool insert_section(struct loading *loading, const struct section *section,
                           const struct node *map, struct cells cells)
{
    for (size_t i = 0; i < map->children.count; i++) {
        const struct node *node = &map->children.items[i];
        const struct key *key = find_key(section, node->key);
        if (key && !key->section)
            *PUSH(loading->arena, &cells) = (struct cell){key->column ? key->column : node->key,
                                                          cell_text(loading->arena, key, node)};
    }
    bool done = insert_row(loading, section->table, &cells);
    const sqlite3_int64 id = sqlite3_last_insert_rowid(loading->store->db);
    for (const struct key *key = section->keys; done && key->name; key++) {
        const struct node *node = key->section ? node_find(map, key->name) : NULL;
        if (node && key->kind == KEY_SECTION)
            done = insert_child(loading, key->section, node, id);
        for (size_t i = 0; done && node && key->kind == KEY_SECTIONS && i < node->children.count;
             i++)
            done = insert_child(loading, key->section, &node->children.items[i], id);
    }
    return done;
}

bool rulefile_add(const struct store *store, struct arena *arena, const struct source *source,
                  enum rank rank, struct written_formulas *formulas, struct problems *problems)
{
    const size_t errors = problems_errors(problems);
    struct loading loading = {store, arena, formulas, problems};
    struct node root;
    if (!node_read(&root, arena, source, problems))
        return false;
    check_section(&loading, &RULE_FILE, &root);
    if (problems_errors(problems) != errors)
        return false;
    struct cells cells = {0};
    *PUSH(arena, &cells) = (struct cell){"name", text_printable(arena, source->name)};
    *PUSH(arena, &cells) = (struct cell){"digest", bytes_digest(arena, source->bytes)};
    *PUSH(arena, &cells) = (struct cell){"rank", arena_format(arena, "%d", (int)rank)};
    return insert_section(&loading, &RULE_FILE, &root, cells);
}
