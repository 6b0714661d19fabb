#include "input/register.h"

#include "base/text.h"
#include "input/sheet.h"
#include "input/value.h"

static size_t header_of(const struct sheet *sheet, const struct vocabulary *vocabulary)
{
    size_t at = 0, known = 0;
    while (at < sheet->count && !sheet->items[at].cells.count)
        at++;
    for (size_t i = 0; at < sheet->count && i < sheet->items[at].cells.count; i++) {
        const struct field *field = vocabulary_find(vocabulary, row_cell(&sheet->items[at], i));
        known += field && !field->per_condition;
    }
    return known >= 2 ? at : sheet->count;
}

bool register_recognise(const struct source *source, const struct vocabulary *vocabulary)
{
    struct problems problems = {0};
    struct sheet sheet = {0};
    const bool is = sheet_read(&sheet, &problems.arena, source, &problems) &&
                    header_of(&sheet, vocabulary) < sheet.count;
    problems_release(&problems);
    return is;
}

bool register_read(struct ship_register *ships, struct arena *arena, const struct input *input,
                   const struct vocabulary *vocabulary, const struct words *words,
                   struct problems *problems)
{
    const size_t errors = problems_errors(problems);
    *ships = (struct ship_register){0};
    for (size_t file = 0; file < input->sources.count; file++) {
        struct sheet sheet = {0};
        if (!sheet_read(&sheet, arena, &input->sources.items[file], problems))
            continue;
        const size_t header = header_of(&sheet, vocabulary);
        for (size_t at = header + 1; at < sheet.count; at++) {
            const struct row *row = &sheet.items[at];
            struct submission ship = {.vocabulary = vocabulary, .sources = input->sources};
            bool good = row->cells.count > 0;
            for (size_t i = 0; i < row->cells.count; i++) {
                const char *name = row_cell(&sheet.items[header], i);
                const struct field *field = vocabulary_find(vocabulary, name);
                if (!field)
                    warn(problems, row_origin(&sheet.items[header], i),
                         SAY(words, arena, "input.unknown_name", text_excerpt(arena, name)));
                else if (*row_cell(row, i))
                    good &= value_parse(PUSH(arena, &ship.ship), field, row_cell(row, i),
                                        row_origin(row, i), problems);
            }
            if (good)
                *PUSH(arena, ships) = ship;
        }
    }
    return problems_errors(problems) == errors;
}
