#include "store/yaml.h"

#include "base/text.h"

#include <string.h>
#include <yaml.h>

enum { DEEPEST = 12, MOST_KEYS = 100 };

struct parsing {
    yaml_parser_t parser;
    struct arena *arena;
    const char *file;
    struct problems *problems;
};

/* Reads one event. A scalar's text, and any event's line, go to `node`. */
static bool next_event(struct parsing *parsing, yaml_event_type_t *type, struct node *node)
{
    yaml_event_t event;
    *node = (struct node){.origin = {parsing->file, 0, 0}};
    *type = YAML_NO_EVENT;
    if (!yaml_parser_parse(&parsing->parser, &event)) {
        node->origin.line = (unsigned)parsing->parser.problem_mark.line + 1;
        return fail(
            parsing->problems, node->origin,
            "indent with spaces, save as UTF-8, and put text that holds ': ' or starts with a sign in double quotes",
            "this is not valid YAML: %s",
            parsing->parser.problem ? parsing->parser.problem : "unreadable");
    }
    *type = event.type;
    node->origin.line = (unsigned)event.start_mark.line + 1;
    if (event.type == YAML_SCALAR_EVENT)
        node->text = text_trimmed(parsing->arena, (const char *)event.data.scalar.value,
                                  event.data.scalar.length);
    yaml_event_delete(&event);
    return true;
}

static bool check_key(struct parsing *parsing, const struct node *map, const struct node *key)
{
    if (!key->text)
        return fail(parsing->problems, key->origin, "write 'key: value'", "a key must be a word");
    if (map->children.count == MOST_KEYS)
        return fail(parsing->problems, key->origin, "start each item of a list with '- '",
                    "there are more than %d keys in one place", MOST_KEYS);
    return !node_find(map, key->text) ||
           fail(parsing->problems, key->origin, "keep one, or start a new item with '- '",
                "'%s' is given twice", text_excerpt(parsing->arena, key->text));
}

/* Reads the rest of the node that `type` opened. */
static bool read_node(struct parsing *parsing, yaml_event_type_t type, struct node *node, int depth)
{
    if (type == YAML_SCALAR_EVENT)
        return true;
    if (type != YAML_MAPPING_START_EVENT && type != YAML_SEQUENCE_START_EVENT)
        return fail(parsing->problems, node->origin, "write the value out in full",
                    "a rule file takes no aliases");
    if (depth == DEEPEST)
        return fail(parsing->problems, node->origin, "check the indentation and the brackets",
                    "the file is nested more than %d deep", DEEPEST);
    node->kind = type == YAML_MAPPING_START_EVENT ? NODE_MAP : NODE_LIST;
    struct node child;
    while (next_event(parsing, &type, &child)) {
        if (type == YAML_MAPPING_END_EVENT || type == YAML_SEQUENCE_END_EVENT)
            return true;
        if (node->kind == NODE_MAP) {
            const struct node key = child;
            if (!check_key(parsing, node, &key) || !next_event(parsing, &type, &child))
                return false;
            child.key = key.text;
            child.origin = key.origin;
        }
        if (!read_node(parsing, type, &child, depth + 1))
            return false;
        *PUSH(parsing->arena, &node->children) = child;
    }
    return false;
}

static bool read_document(struct parsing *parsing, struct node *root)
{
    bool found = false;
    yaml_event_type_t type;
    struct node node;
    while (next_event(parsing, &type, &node)) {
        if (type == YAML_STREAM_END_EVENT)
            return found || fail(parsing->problems, IN_FILE(parsing->file),
                                 "start it with 'rules:' and 'source:'", "the rule file is empty");
        if (type == YAML_STREAM_START_EVENT || type == YAML_DOCUMENT_START_EVENT ||
            type == YAML_DOCUMENT_END_EVENT)
            continue;
        if (found)
            return fail(parsing->problems, node.origin, "put it in a file of its own",
                        "a second YAML document starts here");
        *root = node;
        if (!read_node(parsing, type, root, 0))
            return false;
        found = true;
    }
    return false;
}

bool node_read(struct node *root, struct arena *arena, const struct source *source,
               struct problems *problems)
{
    struct parsing parsing = {.arena = arena, .file = source->name, .problems = problems};
    if (!yaml_parser_initialize(&parsing.parser))
        out_of_memory();
    yaml_parser_set_input_string(&parsing.parser, (const unsigned char *)source->bytes.data,
                                 source->bytes.size);
    *root = (struct node){0};
    const bool read = read_document(&parsing, root);
    yaml_parser_delete(&parsing.parser);
    return read;
}

const struct node *node_find(const struct node *map, const char *key)
{
    for (size_t i = 0; i < map->children.count; i++)
        if (text_equal(map->children.items[i].key, key))
            return &map->children.items[i];
    return NULL;
}

const char *node_text(const struct node *map, const char *key)
{
    const struct node *node = node_find(map, key);
    return node && node->text && *node->text ? node->text : NULL;
}

const char *yaml_quoted(struct arena *arena, const char *text)
{
    enum { LINE_SEPARATOR = 0x2028, PARAGRAPH_SEPARATOR = 0x2029, NOT_A_CHARACTER = 0xFFFE };
    struct buffer out = {0};
    buffer_char(&out, '"');
    for (text = text_printable(arena, text); *text;) {
        const int32_t character = utf8_next(&text);
        if (character == '"' || character == '\\')
            buffer_char(&out, '\\');
        const bool unfit = (character | 1) == (NOT_A_CHARACTER | 1) ||
                           character == LINE_SEPARATOR || character == PARAGRAPH_SEPARATOR;
        utf8_add(&out, unfit ? ' ' : character);
    }
    buffer_char(&out, '"');
    return buffer_finish(&out, arena);
}
