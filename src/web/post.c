#include "web/post.h"

#include "base/text.h"

#include <ctype.h>
#include <resolv.h>
#include <string.h>

/* A name is only ever a label, but it reaches documents and the entries of a zip. */
static const char *plain_name(struct arena *arena, const char *name)
{
    enum { LONGEST = 255 };
    for (const char *at = name; *at; at++)
        name = *at == '/' || *at == '\\' ? at + 1 : name;
    name = text_printable(arena, text_trimmed(arena, name, strnlen(name, LONGEST)));
    return name[strspn(name, ".")] ? name : "unnamed";
}

bool post_add(struct post *post, const char *key, const char *file, size_t offset,
              struct bytes piece)
{
    struct post_item *item = post->count ? &post->items[post->count - 1] : NULL;
    file = file && *file && !offset ? plain_name(&post->arena, file) : NULL;
    /* The first piece of a value may be empty. */
    const bool resumed = item && (offset || (!item->value.size && text_equal(item->key, key) &&
                                             text_equal(item->file, file)));
    if (!resumed) {
        if (post->count == POST_ITEM_LIMIT)
            return false;
        item = PUSH(&post->arena, post);
        *item = (struct post_item){.key = arena_text(&post->arena, key), .file = file};
    }
    if (piece.size)
        buffer_add(&item->value, piece.data, piece.size);
    return true;
}

void post_release(struct post *post)
{
    for (size_t i = 0; i < post->count; i++)
        buffer_release(&post->items[i].value);
    arena_release(&post->arena);
    *post = (struct post){0};
}

struct bytes post_bytes(const struct post *post, const char *key)
{
    for (size_t i = 0; i < post->count; i++)
        if (post->items[i].value.size && text_equal(post->items[i].key, key))
            return buffer_bytes(&post->items[i].value);
    return (struct bytes){0};
}

const char *post_text(const struct post *post, struct arena *arena, const char *key)
{
    const struct bytes bytes = post_bytes(post, key);
    const char *text = bytes.data ? text_printable(arena, bytes.data) : "";
    text = text_trimmed(arena, text, strlen(text));
    return *text ? text : NULL;
}

/* From "BASE64:NAME". */
static bool unpack(struct source *source, struct arena *arena, const char *kept)
{
    const size_t length = strcspn(kept, ":");
    unsigned char *data = NEW_ARRAY(arena, unsigned char, length + 1);
    const int size = b64_pton(arena_span(arena, kept, length), data, length + 1);
    if (size < 0 || !kept[length])
        return false;
    *source =
        (struct source){plain_name(arena, kept + length + 1), {(const char *)data, (size_t)size}};
    return true;
}

static bool is_uploaded(const struct post *post, const char *key, const char *name)
{
    for (size_t i = 0; i < post->count; i++)
        if (text_equal(post->items[i].key, key) && text_equal(post->items[i].file, name))
            return true;
    return false;
}

static void add_file(struct sources *files, struct arena *arena, struct source source)
{
    for (size_t i = 0; i < files->count; i++)
        if (text_equal(files->items[i].name, source.name))
            source.name = arena_format(arena, "%zu-%s", files->count + 1, source.name);
    *PUSH(arena, files) = source;
}

struct sources post_files(const struct post *post, struct arena *arena, const char *key)
{
    const char *kept_key = arena_format(arena, "kept.%s", key);
    struct sources files = {0};
    for (size_t i = 0; i < post->count; i++) {
        struct source kept;
        if (text_equal(post->items[i].key, kept_key) &&
            unpack(&kept, arena, buffer_string(&post->items[i].value)) &&
            !is_uploaded(post, key, kept.name))
            add_file(&files, arena, kept);
    }
    for (size_t i = 0; i < post->count; i++) {
        const struct post_item *item = &post->items[i];
        if (item->file && text_equal(item->key, key))
            add_file(&files, arena,
                     (struct source){item->file, {buffer_string(&item->value), item->value.size}});
    }
    return files;
}

json_t *post_keep(struct arena *arena, const struct sources *files)
{
    json_t *list = json_array();
    for (size_t i = 0; i < files->count; i++) {
        const struct source *file = &files->items[i];
        const size_t room = (file->bytes.size / 3 + 1) * 4 + 1;
        char *encoded = NEW_ARRAY(arena, char, room);
        b64_ntop((const unsigned char *)file->bytes.data, file->bytes.size, encoded, room);
        json_t *json = append(list, json_object());
        put_text(json, "name", file->name);
        put_count(json, "size", file->bytes.size);
        put_text(json, "kept", arena_format(arena, "%s:%s", encoded, file->name));
    }
    return list;
}

const char *percent_encoded(struct arena *arena, const char *text)
{
    struct buffer encoded = {0};
    for (; *text; text++)
        if (isalnum((unsigned char)*text) || strchr("-._", *text))
            buffer_char(&encoded, *text);
        else
            buffer_format(&encoded, "%%%02X", (unsigned char)*text);
    return buffer_finish(&encoded, arena);
}

const char *post_query(const struct post *post, struct arena *arena)
{
    struct buffer query = {0};
    for (const struct post_item *item = post->items; item < post->items + post->count; item++)
        if (item->value.size)
            buffer_join(&query, "&",
                        arena_format(arena, "%s=%s", percent_encoded(arena, item->key),
                                     percent_encoded(arena, item->value.data)));
    return buffer_finish(&query, arena);
}
