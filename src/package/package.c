#include "package/package.h"

#include "base/text.h"

#include <string.h>

struct enclosure enclosure_make(struct arena *arena, struct source source, const char *item)
{
    return (struct enclosure){source, item, bytes_digest(arena, source.bytes)};
}

void csv_add_text(struct buffer *out, const char *text)
{
    if (!text || !*text)
        return;
    buffer_char(out, '"');
    const char first = text[strspn(text, " \t\r\n")];
    if (first && strchr("=+-@", first))
        buffer_char(out, '\'');
    for (; *text; text++) {
        if (*text == '"')
            buffer_char(out, '"');
        buffer_char(out, *text);
    }
    buffer_char(out, '"');
}

static void add_amendments(struct buffer *out, const json_t *amendments)
{
    struct buffer cell = {0};
    const json_t *amendment;
    EACH_ITEM (amendment, amendments)
        buffer_format(&cell, "%s%s %s %s", cell.size ? "; " : "", get_text(amendment, "paragraph"),
                      get_text(amendment, "action"), get_text(amendment, "letter"));
    csv_add_text(out, buffer_string(&cell));
    buffer_release(&cell);
}

void findings_csv(struct buffer *out, const json_t *result)
{
    static const char *const COLUMNS[] = {
        "rules",      "paragraph", "id",     "title", "condition", "status", "actual",
        "comparison", "required",  "margin", "unit",  "sensitive", "reason", "remedy"};
    /* The mark tells a spreadsheet that it is UTF-8. */
    buffer_text(out, "\xEF\xBB\xBF");
    for (size_t i = 0; i < COUNT_OF(COLUMNS); i++)
        buffer_format(out, "%s,", COLUMNS[i]);
    buffer_text(out, "amendments\r\n");
    const json_t *finding;
    EACH_ITEM (finding, json_object_get(result, "findings")) {
        for (size_t i = 0; i < COUNT_OF(COLUMNS); i++) {
            const json_t *value = json_object_get(finding, COLUMNS[i]);
            if (json_is_number(value))
                buffer_format(out, "%.15g", json_number_value(value));
            else if (json_is_boolean(value))
                buffer_text(out, json_is_true(value) ? "yes" : "no");
            else
                csv_add_text(out, json_string_value(value));
            buffer_char(out, ',');
        }
        add_amendments(out, json_object_get(finding, "amendments"));
        buffer_text(out, "\r\n");
    }
}

/* Takes over what is in the buffer. */
static void add_file(struct sources *files, struct arena *arena, const char *name,
                     struct buffer *contents)
{
    const size_t size = contents->size;
    *PUSH(arena, files) = (struct source){name, {buffer_finish(contents, arena), size}};
}

static const char *path_of(struct arena *arena, const json_t *result, const char *list,
                           size_t index)
{
    const json_t *files = json_object_get(json_object_get(result, "package"), list);
    return arena_text(arena, get_text(json_array_get(files, index), "file"));
}

bool package_make(struct sources *files, struct arena *arena, json_t *result,
                  const struct order *order, struct assessor *assessor, struct problems *problems)
{
    struct buffer text = {0};
    *files = (struct sources){0};
    if (!press_document(&text, result, order, assessor, problems)) {
        buffer_release(&text);
        return false;
    }
    add_file(files, arena, order->medium == MEDIUM_HTML ? "package.html" : "package.pdf", &text);
    findings_csv(&text, result);
    add_file(files, arena, "findings.csv", &text);
    json_write(&text, result);
    add_file(files, arena, "findings.json", &text);
    const struct sources *inputs = &order->request->input.sources;
    for (size_t i = 0; i < inputs->count; i++)
        *PUSH(arena, files) =
            (struct source){path_of(arena, result, "inputs", i), inputs->items[i].bytes};
    for (size_t i = 0; i < files->count; i++)
        buffer_format(&text, "%s  %s\n", bytes_digest(arena, files->items[i].bytes),
                      files->items[i].name);
    for (size_t i = 0; i < order->enclosures.count; i++) {
        const struct enclosure *enclosure = &order->enclosures.items[i];
        const char *path = path_of(arena, result, "enclosures", i);
        *PUSH(arena, files) = (struct source){path, enclosure->source.bytes};
        buffer_format(&text, "%s  %s\n", enclosure->sha256, path);
    }
    add_file(files, arena, PACKAGE_SUMS, &text);
    return true;
}
