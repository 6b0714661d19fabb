#include "input/blank.h"

#include "base/text.h"

static bool is_listed(const struct field *field, const char *type, bool per_condition)
{
    return field->per_condition == per_condition &&
           (!field->types.count || strings_index(&field->types, type) >= 0);
}

static void explain(struct buffer *csv, const struct field *field, const struct words *words,
                    struct arena *arena)
{
    buffer_format(csv, "# %s: %s", field->name, field->title);
    if (field->unit)
        buffer_format(csv, " (%s)", words_name(words, "unit", field->unit));
    else if (field->kind == FIELD_CHOICE)
        buffer_format(csv, " (%s)", strings_join(arena, &field->choices, " | "));
    else if (field->kind == FIELD_DATE || field->kind == FIELD_YES_NO)
        buffer_format(csv, " (%s)",
                      SAY(words, arena, field->kind == FIELD_DATE ? "blank.date" : "blank.yes_no"));
    buffer_format(csv, "%s%s\n", field->help ? ". " : "", field->help ? field->help : "");
}

static void write_conditions(struct buffer *csv, const char *type,
                             const struct blank_conditions *conditions,
                             const struct vocabulary *vocabulary, const struct words *words,
                             struct arena *arena)
{
    struct buffer header = {0};
    size_t columns = 0;
    for (size_t i = 0; i < vocabulary->count; i++) {
        const struct field *field = &vocabulary->items[i];
        if (is_listed(field, type, true) && !text_equal(field->name, "role")) {
            explain(csv, field, words, arena);
            buffer_format(&header, ",%s", field->name);
            columns++;
        }
    }
    buffer_format(csv, "# %s\n", SAY(words, arena, "blank.roles"));
    for (size_t i = 0; i < conditions->count; i++)
        buffer_format(csv, "#   %s: %s\n", conditions->items[i].role, conditions->items[i].title);
    if (conditions->count > 1)
        buffer_format(csv, "# %s\n", SAY(words, arena, "blank.spare"));
    buffer_format(csv, "condition,role%s\n", buffer_finish(&header, arena));
    for (size_t i = 0; i < conditions->count; i++) {
        buffer_format(csv, "%s,%s", conditions->items[i].role, conditions->items[i].role);
        for (size_t column = 0; column < columns; column++)
            buffer_char(csv, ',');
        buffer_char(csv, '\n');
    }
}

static void write_zones(struct buffer *csv, const struct blank_conditions *conditions,
                        const struct words *words, struct arena *arena)
{
    buffer_format(csv, "\n# %s\ncondition,zone_top,zone_area,zone_lever\n",
                  SAY(words, arena, "blank.zones"));
    for (size_t i = 0; i < conditions->count; i++)
        buffer_format(csv, "%s,,,\n", conditions->items[i].role);
}

void blank_write(struct buffer *csv, const char *type, const struct blank_conditions *conditions,
                 const struct vocabulary *vocabulary, const struct words *words)
{
    enum { STEP = 5, LAST_HEEL = 80 };
    struct arena arena = {0};
    buffer_format(csv, "# %s\n# %s\n\n# %s\n", SAY(words, &arena, "blank.title", type),
                  SAY(words, &arena, "blank.advice"), SAY(words, &arena, "blank.ship"));
    for (size_t i = 0; i < vocabulary->count; i++) {
        const struct field *field = &vocabulary->items[i];
        if (is_listed(field, type, false)) {
            explain(csv, field, words, &arena);
            buffer_format(csv, "%s,%s\n", field->name, text_equal(field->name, "type") ? type : "");
        }
    }
    buffer_format(csv, "\n# %s\n", SAY(words, &arena, "blank.conditions"));
    write_conditions(csv, type, conditions, vocabulary, words, &arena);

    /* The ships that have a wind area take their windage zone by zone, and need no curve. */
    const struct field *wind_area = vocabulary_find(vocabulary, "wind_area");
    const bool zoned = wind_area && is_listed(wind_area, type, false);
    if (zoned)
        write_zones(csv, conditions, words, &arena);
    buffer_format(csv, "\n# %s\n# %s\nheel", SAY(words, &arena, "blank.levers"),
                  SAY(words, &arena, zoned ? "blank.levers_optional" : "blank.cross_curves"));
    for (size_t i = 0; i < conditions->count; i++)
        buffer_format(csv, ",%s", conditions->items[i].role);
    for (int heel = 0; heel <= LAST_HEEL; heel += STEP) {
        buffer_format(csv, "\n%d", heel);
        for (size_t i = 0; i < conditions->count; i++)
            buffer_char(csv, ',');
    }
    buffer_char(csv, '\n');
    arena_release(&arena);
}
