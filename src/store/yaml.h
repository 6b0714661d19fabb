/* A YAML file as a tree of text, each node with its line. */
#ifndef KEELMARK_STORE_YAML_H
#define KEELMARK_STORE_YAML_H

#include "base/file.h"

enum node_kind { NODE_TEXT, NODE_LIST, NODE_MAP };

struct node {
    enum node_kind kind;
    struct origin origin;
    const char *key;  /* in a map, else NULL */
    const char *text; /* of NODE_TEXT */
    struct {
        LIST_OF(struct node);
    } children;
};

/* Refuses aliases, deep nesting, a key given twice and a second document. */
bool node_read(struct node *root, struct arena *arena, const struct source *source,
               struct problems *problems);
/* NULL where the map has no such key. */
const struct node *node_find(const struct node *map, const char *key);
/* NULL where the key is absent or holds no text. */
const char *node_text(const struct node *map, const char *key);

/* The text on one line, as YAML that means that text and nothing else. */
const char *yaml_quoted(struct arena *arena, const char *text);

#endif
