#include "web/faults.h"

#include "base/text.h"
#include "input/sheet.h"
#include "web/translate.h"

#include <string.h>

enum { MOST_FAULTS = 20, ROWS_ABOVE = 2, ROWS_BELOW = 1, MOST_COLUMNS = 8 };

/* The page has its own in place of one that speaks of commands. */
static const char *hint_for_page(struct visit *visit, const char *hint)
{
    static const char *const TERMS[][2] = {
        {"--date-order", "date_order"},  {"--set", "set"},
        {"with --rules", "rules"},       {"keelmark new", "blank"},
        {"keelmark history", "history"}, {"import --list", "imports"}};
    for (size_t i = 0; hint && i < COUNT_OF(TERMS); i++)
        if (strstr(hint, TERMS[i][0]))
            return words_name(visit->words, "hint", TERMS[i][1]);
    return error_translated(visit->words, &visit->arena, hint);
}

/* As a spreadsheet heads it: A for 1, and AA for 27. */
static const char *column_name(struct arena *arena, size_t column)
{
    const size_t letters = 26;
    return column ? arena_format(arena, "%s%c", column_name(arena, (column - 1) / letters),
                                 (int)('A' + (column - 1) % letters))
                  : "";
}

static const char *place_of(struct visit *visit, struct origin origin)
{
    if (!origin.line)
        return origin.file && !text_starts(origin.file, "--") ? origin.file : NULL;
    return VISIT_SAY(visit, origin.column ? "web.at_cell" : "web.at_row", origin.file,
                     arena_format(&visit->arena, "%u", origin.line),
                     column_name(&visit->arena, origin.column));
}

static json_t *row_json(struct arena *arena, const struct row *row, size_t first, size_t end,
                        struct origin origin)
{
    json_t *json = json_object(), *cells = put(json, "cells", json_array());
    put_count(json, "line", row->line);
    for (size_t column = first; column < end; column++) {
        json_t *cell = append(cells, json_object());
        put_text(cell, "text", text_excerpt(arena, row_cell(row, column)));
        put_flag(cell, "faulty",
                 row->line == origin.line && (!origin.column || origin.column == column + 1));
    }
    return json;
}

/* The faulty row among its neighbours, under the first row of its table. */
static json_t *excerpt_json(struct arena *arena, const struct sheet *sheet, struct origin origin)
{
    size_t at = 0, top = 0;
    for (; at < sheet->count; at++) {
        top = sheet->items[at].after_gap ? at : top;
        if (sheet->items[at].line == origin.line)
            break;
    }
    if (at == sheet->count)
        return json_null();
    size_t end = sheet->items[at].count > sheet->items[top].count ? sheet->items[at].count
                                                                  : sheet->items[top].count;
    end = end > origin.column ? end : origin.column;
    const size_t first = origin.column >= MOST_COLUMNS ? origin.column + 1 - MOST_COLUMNS : 0;
    end = end < first + MOST_COLUMNS ? end : first + MOST_COLUMNS;

    json_t *json = json_object(), *columns = put(json, "columns", json_array()),
           *rows = put(json, "rows", json_array());
    for (size_t column = first; column < end; column++)
        append(columns, json_text(column_name(arena, column + 1)));
    for (size_t i = top; i < sheet->count && i <= at + ROWS_BELOW; i++)
        if ((i == top || i + ROWS_ABOVE >= at) && (i <= at || !sheet->items[i].after_gap))
            append(rows, row_json(arena, &sheet->items[i], first, end, origin));
    return json;
}

/* Leaves `sheet` alone where it is that file's already. */
static void open_sheet(struct visit *visit, struct sheet *sheet, const char *file)
{
    if (text_equal(sheet->file, file))
        return;
    *sheet = (struct sheet){0};
    for (size_t i = 0; i < visit->read.count && !sheet->file; i++) {
        if (!text_equal(visit->read.items[i].name, file))
            continue;
        const struct names names = names_make(&visit->arena, &visit->assessor->library->vocabulary);
        struct problems told_already = {0};
        sheet_read(sheet, &visit->arena, &visit->read.items[i], &names, &(struct spent){0},
                   &told_already);
        problems_release(&told_already);
        sheet->file = visit->read.items[i].name;
    }
}

json_t *faults_json(struct visit *visit)
{
    const struct problem_list *errors = &visit->problems.errors;
    if (!errors->count)
        return json_null();
    json_t *json = json_object(), *list = put(json, "list", json_array());
    struct sheet sheet = {0};
    for (size_t i = 0; i < errors->count && i < MOST_FAULTS; i++) {
        const struct problem *error = &errors->items[i];
        json_t *fault = append(list, json_object());
        put_text(fault, "place", place_of(visit, error->origin));
        put_text(fault, "message", error_translated(visit->words, &visit->arena, error->message));
        put_text(fault, "hint", hint_for_page(visit, error->hint));
        if (error->origin.line)
            open_sheet(visit, &sheet, error->origin.file);
        put(fault, "excerpt",
            error->origin.line ? excerpt_json(&visit->arena, &sheet, error->origin) : json_null());
    }
    put_count(json, "more", problems_errors(&visit->problems) - json_array_size(list));
    return json;
}
