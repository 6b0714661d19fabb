#include "input/read.h"

#include "base/text.h"
#include "input/tables.h"
#include "input/value.h"

#include <math.h>
#include <string.h>

struct tables {
    LIST_OF(struct table);
};

static void find_tables(struct reader *reader, const struct source *source, struct tables *tables)
{
    struct sheet sheet = {0};
    if (!sheet_read(&sheet, reader->arena, source, reader->problems))
        return;
    const size_t before = tables->count;
    for (size_t i = 0; i < sheet.count; i++) {
        if (!sheet.items[i].cells.count)
            continue;
        if (i == 0 || !sheet.items[i - 1].cells.count)
            *PUSH(reader->arena, tables) = (struct table){&sheet.items[i], 0};
        tables->items[tables->count - 1].count++;
    }
    if (tables->count == before)
        fail(reader->problems, IN_FILE(source->name),
             "'keelmark new fishing' prints a blank to fill in", "the file has no table");
}

static void apply_setting(struct reader *reader, const char *setting)
{
    const struct origin origin = IN_FILE("--set");
    const size_t length = strcspn(setting, "=");
    const char *name = text_trimmed(reader->arena, setting, length);
    const struct field *field = vocabulary_find(reader->submission->vocabulary, name);
    if (!field || !setting[length]) {
        fail(reader->problems, origin, "write KEY=VALUE with a key that 'keelmark new TYPE' lists",
             "'%s' sets no known key", text_excerpt(reader->arena, setting));
        return;
    }
    struct values *ship = &reader->submission->ship;
    const struct value *old = values_find(ship, field);
    if (old)
        ship->items[old - ship->items] = ship->items[--ship->count];
    const char *text = setting + length + 1;
    text = text_printable(reader->arena, text_trimmed(reader->arena, text, strlen(text)));
    struct value value;
    if (*text && value_parse(&value, field, text, origin, reader->problems))
        *PUSH(reader->arena, ship) = value;
}

/* Derives a value corrected for free surfaces from its solid one. */
static void correct(struct reader *reader, struct condition *condition, const char *name,
                    const char *solid_name, double sign)
{
    const struct submission *submission = reader->submission;
    const struct value *solid = submission_value(submission, condition, solid_name);
    const struct value *given = submission_value(submission, condition, name);
    const double correction = submission_number(submission, condition, "free_surface");
    if (!solid || isnan(correction))
        return;
    const double corrected = number_tidy(solid->number + sign * correction), rounding = 0.0151;
    if (!given)
        *PUSH(reader->arena, &condition->values) = (struct value){
            vocabulary_find(submission->vocabulary, name), corrected, NULL, solid->origin};
    else if (fabs(given->number - corrected) > rounding)
        fail(reader->problems, given->origin,
             "give the corrected value, or the solid one with its correction",
             "'%s' is %g, but '%s' and 'free_surface' make it %g", name, given->number, solid_name,
             corrected);
}

bool submission_read(struct submission *submission, struct arena *arena, const struct input *input,
                     const struct vocabulary *vocabulary, const struct words *words,
                     struct problems *problems)
{
    const size_t errors = problems_errors(problems);
    *submission = (struct submission){.vocabulary = vocabulary, .sources = input->sources};
    struct reader reader = {arena, submission, words, problems, false};

    struct tables tables = {0};
    for (size_t i = 0; i < input->sources.count; i++)
        find_tables(&reader, &input->sources.items[i], &tables);
    for (enum table_kind kind = TABLE_SHIP; kind <= TABLE_UNKNOWN; kind++)
        for (size_t i = 0; i < tables.count; i++)
            if (table_kind(&reader, tables.items[i]) == kind)
                table_read(&reader, tables.items[i], kind);
    for (size_t i = 0; i < input->settings.count; i++)
        apply_setting(&reader, input->settings.items[i]);

    for (size_t i = 0; i < submission->conditions.count; i++) {
        struct condition *condition = &submission->conditions.items[i];
        correct(&reader, condition, "gm", "gm_solid", -1);
        correct(&reader, condition, "kg", "kg_solid", +1);
        if (condition->levers.count == 1)
            fail(problems, condition->levers_origin,
                 "give the lever at every 5° or 10° from upright",
                 "the curve of '%s' has only one point", text_excerpt(arena, condition->name));
    }
    return problems_errors(problems) == errors;
}
