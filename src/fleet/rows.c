#include "fleet/rows.h"

#include "base/text.h"
#include "package/package.h"

#include <string.h>

json_t *row_begin(const char *file, const struct submission *ship)
{
    static const char *const NAMES[] = {"name", "number", "imo"};
    json_t *row = json_object();
    put_text(row, "file", file);
    for (size_t i = 0; i < COUNT_OF(NAMES); i++)
        put_text(row, NAMES[i], ship ? submission_text(ship, NULL, NAMES[i]) : NULL);
    return row;
}

static json_t *problems_json(const struct problem_list *list)
{
    struct arena arena = {0};
    json_t *array = json_array();
    for (size_t i = 0; i < list->count; i++) {
        const struct problem *problem = &list->items[i];
        json_t *json = append(array, json_object());
        put_text(json, "message", problem->message);
        put_text(json, "origin",
                 problem->origin.file ? origin_text(&arena, problem->origin) : NULL);
        if (problem->hint)
            put_text(json, "hint", problem->hint);
    }
    arena_release(&arena);
    return array;
}

void row_put_problems(json_t *row, const struct problems *problems)
{
    put(row, "warnings", problems_json(&problems->warnings));
    put(row, "errors", problems_json(&problems->errors));
}

const char *row_first_error(const json_t *row)
{
    return get_text(json_array_get(json_object_get(row, "errors"), 0), "message");
}

static void collect(struct strings *found, struct arena *arena, const json_t *value,
                    const char *path)
{
    const size_t length = strcspn(path, ".");
    const json_t *item;
    if (json_is_array(value)) {
        EACH_ITEM (item, value)
            collect(found, arena, item, path);
    } else if (json_is_object(value) && length) {
        collect(found, arena, json_object_get(value, arena_span(arena, path, length)),
                path + length + (path[length] == '.'));
    } else if (json_is_string(value)) {
        *PUSH(arena, found) = json_string_value(value);
    } else if (json_is_number(value)) {
        *PUSH(arena, found) = arena_format(arena, "%.15g", json_number_value(value));
    } else if (json_is_boolean(value)) {
        *PUSH(arena, found) = json_is_true(value) ? "yes" : "no";
    }
}

const char *row_text(struct arena *arena, const json_t *row, const char *path)
{
    struct strings found = {0};
    collect(&found, arena, row, path);
    return strings_join(arena, &found, "; ");
}

static void add_cell(struct buffer *out, const char *text, bool first)
{
    buffer_text(out, first ? "" : ",");
    csv_add_text(out, text);
}

void rows_csv_begin(struct buffer *out, const struct row_column *columns)
{
    for (const struct row_column *column = columns; column->heading; column++)
        add_cell(out, column->heading, column == columns);
    buffer_text(out, "\r\n");
}

void rows_csv_add(struct buffer *out, const struct row_column *columns, const json_t *row)
{
    struct arena arena = {0};
    for (const struct row_column *column = columns; column->heading; column++)
        add_cell(out, row_text(&arena, row, column->path), column == columns);
    buffer_text(out, "\r\n");
    arena_release(&arena);
}

static int add_piece(const char *text, size_t size, void *buffer)
{
    buffer_add(buffer, text, size);
    return 0;
}

static void add_json(struct buffer *out, const char *before, const json_t *value, size_t flags)
{
    buffer_text(out, before);
    if (json_dump_callback(value, add_piece, out, flags | JSON_REAL_PRECISION(15)) != 0)
        out_of_memory();
}

void rows_json_begin(struct buffer *out, const json_t *head)
{
    add_json(out, "{", head, JSON_EMBED);
    buffer_text(out, ", \"ships\": [");
}

void rows_json_add(struct buffer *out, const json_t *row, bool first)
{
    add_json(out, first ? "\n" : ",\n", row, 0);
}

void rows_json_end(struct buffer *out, const json_t *tail)
{
    add_json(out, "\n], ", tail, JSON_EMBED);
    buffer_text(out, "}\n");
}
