#include "input/tables.h"

#include "base/text.h"
#include "input/value.h"

#include <math.h>

#define MEASURE(title, least, most) \
    { \
        .name = (title), .above = NAN, .at_least = (least), .at_most = (most) \
    }

static const struct field HEEL = MEASURE("heel", -180, 180), LEVER = MEASURE("gz", -1000, 1000),
                          KN = MEASURE("KN", -1000, 1000), ZONE_TOP = MEASURE("zone_top", 0, 1000),
                          ZONE_AREA = MEASURE("zone_area", 0, 1e6),
                          ZONE_LEVER = MEASURE("zone_lever", 0, 1000),
                          DISPLACEMENT = MEASURE("displacement", 0, 1e7);

static bool has_header(struct table table, const char *const *names, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (!text_equal(row_cell(table.rows, i), names[i]))
            return false;
    return table.rows->cells.count == count;
}

enum table_kind table_kind(const struct reader *reader, struct table table)
{
    static const char *const levers[] = {"condition", "heel", "gz"};
    static const char *const zones[] = {"condition", "zone_top", "zone_area", "zone_lever"};
    const char *first = row_cell(table.rows, 0);
    if (has_header(table, levers, COUNT_OF(levers)))
        return TABLE_LEVERS_BY_ROW;
    if (has_header(table, zones, COUNT_OF(zones)))
        return TABLE_ZONES;
    if (text_equal(first, "heel"))
        return TABLE_LEVERS_BY_COLUMN;
    if (text_equal(first, "displacement") && text_starts(row_cell(table.rows, 1), "KN "))
        return TABLE_CROSS_CURVES;
    if (text_equal(first, "condition"))
        return TABLE_CONDITIONS;
    for (size_t i = 0; i < table.count; i++)
        if (vocabulary_find(reader->submission->vocabulary, row_cell(&table.rows[i], 0)))
            return TABLE_SHIP;
    return TABLE_UNKNOWN;
}

static bool fits(struct reader *reader, const struct row *row, size_t columns)
{
    return row->cells.count <= columns ||
           fail(reader->problems, row_origin(row, columns),
                "write decimals with a point, and put a text that has a comma in \"…\"",
                "the row has %zu cells where the table has %zu", row->cells.count, columns);
}

static const struct field *field_named(struct reader *reader, const struct row *row, size_t column)
{
    const char *name = row_cell(row, column);
    const struct field *field = vocabulary_find(reader->submission->vocabulary, name);
    if (!field)
        warn(reader->problems, row_origin(row, column),
             SAY(reader->words, reader->arena, "input.unknown_name",
                 text_excerpt(reader->arena, name)));
    return field;
}

static void read_value(struct reader *reader, struct values *values, const struct field *field,
                       const struct row *row, size_t column)
{
    struct value value;
    if (!field || !*row_cell(row, column) ||
        !value_parse(&value, field, row_cell(row, column), row_origin(row, column),
                     reader->problems))
        return;
    const struct value *earlier = values_find(values, field);
    if (!earlier)
        *PUSH(reader->arena, values) = value;
    else if (value.text ? !text_equal(value.text, earlier->text) : value.number != earlier->number)
        fail(reader->problems, value.origin, "keep one of the two",
             "'%s' differs from the value at %s", field->name,
             origin_text(reader->arena, earlier->origin));
}

static bool read_measure(struct reader *reader, const struct field *field, const struct row *row,
                         size_t column, double *number)
{
    struct value value;
    const bool good = value_parse(&value, field, row_cell(row, column), row_origin(row, column),
                                  reader->problems);
    *number = value.number;
    return good;
}

static struct condition *find_condition(const struct reader *reader, const char *name)
{
    for (size_t i = 0; i < reader->submission->conditions.count; i++)
        if (text_equal(reader->submission->conditions.items[i].name, name))
            return &reader->submission->conditions.items[i];
    return NULL;
}

static struct condition *add_condition(struct reader *reader, const char *name,
                                       struct origin origin)
{
    if (!*name) {
        fail(reader->problems, origin, "give each condition a name", "the condition has no name");
        return NULL;
    }
    struct condition *condition = PUSH(reader->arena, &reader->submission->conditions);
    *condition = (struct condition){.name = name, .origin = origin};
    return condition;
}

/* The condition that a cell names. Without a conditions table, naming one makes it. */
static struct condition *condition_at(struct reader *reader, const struct row *row, size_t column)
{
    const char *name = row_cell(row, column);
    struct condition *condition = find_condition(reader, name);
    if (condition)
        return condition;
    if (text_equal(name, "gz") && reader->submission->conditions.count == 1)
        return reader->submission->conditions.items;
    if (!reader->conditions_listed)
        return add_condition(reader, name, row_origin(row, column));
    fail(reader->problems, row_origin(row, column),
         "spell it as the conditions table does, or add it there", "there is no condition '%s'",
         text_excerpt(reader->arena, name));
    return NULL;
}

static void read_ship(struct reader *reader, struct table table)
{
    for (const struct row *row = table.rows; row < table.rows + table.count; row++)
        if (fits(reader, row, 2))
            read_value(reader, &reader->submission->ship, field_named(reader, row, 0), row, 1);
}

static void read_conditions(struct reader *reader, struct table table)
{
    const size_t columns = table.rows->cells.count;
    const struct field **fields = NEW_ARRAY(reader->arena, const struct field *, columns);
    for (size_t column = 1; column < columns; column++) {
        fields[column] = field_named(reader, table.rows, column);
        if (fields[column] && !fields[column]->per_condition)
            fail(reader->problems, row_origin(table.rows, column), "move it to the ship table",
                 "'%s' belongs to the ship, not to a condition", fields[column]->name);
    }
    reader->conditions_listed |= table.count > 1;
    for (const struct row *row = table.rows + 1; row < table.rows + table.count; row++) {
        const struct condition *twin = find_condition(reader, row_cell(row, 0));
        if (twin) {
            fail(reader->problems, row_origin(row, 0), "give each condition a name of its own",
                 "the condition '%s' is also at %s", text_excerpt(reader->arena, twin->name),
                 origin_text(reader->arena, twin->origin));
            continue;
        }
        struct condition *condition = add_condition(reader, row_cell(row, 0), row_origin(row, 0));
        if (condition && fits(reader, row, columns))
            for (size_t column = 1; column < columns; column++)
                read_value(reader, &condition->values, fields[column], row, column);
    }
}

/* Keeps the points in order of heel. */
static void add_point(struct reader *reader, struct points *points, struct point point,
                      struct origin origin)
{
    size_t place = points->count;
    while (place > 0 && points->items[place - 1].heel > point.heel)
        place--;
    if (place > 0 && points->items[place - 1].heel == point.heel) {
        if (points->items[place - 1].lever != point.lever)
            fail(reader->problems, origin, "keep one lever for each angle",
                 "there are two different levers at %g°", point.heel);
        return;
    }
    for (struct point *slot = PUSH(reader->arena, points); slot > points->items + place; slot--)
        *slot = slot[-1];
    points->items[place] = point;
}

static void read_lever(struct reader *reader, struct condition *condition, double heel,
                       const struct row *row, size_t column)
{
    double lever = 0;
    if (!*row_cell(row, column) || !read_measure(reader, &LEVER, row, column, &lever) || !condition)
        return;
    if (!condition->levers.count)
        condition->levers_origin = row_origin(row, column);
    add_point(reader, &condition->levers, (struct point){heel, lever}, row_origin(row, column));
}

static void read_levers_by_column(struct reader *reader, struct table table)
{
    const size_t columns = table.rows->cells.count;
    bool *known = NEW_ARRAY(reader->arena, bool, columns);
    for (size_t column = 1; column < columns; column++)
        known[column] = condition_at(reader, table.rows, column) != NULL;
    /* Looked up only now, since adding a condition moves the others. */
    struct condition **conditions = NEW_ARRAY(reader->arena, struct condition *, columns);
    for (size_t column = 1; column < columns; column++)
        conditions[column] = known[column] ? condition_at(reader, table.rows, column) : NULL;

    for (const struct row *row = table.rows + 1; row < table.rows + table.count; row++) {
        double heel = 0;
        if (fits(reader, row, columns) && read_measure(reader, &HEEL, row, 0, &heel))
            for (size_t column = 1; column < columns; column++)
                read_lever(reader, conditions[column], heel, row, column);
    }
}

static void read_levers_by_row(struct reader *reader, struct table table)
{
    for (const struct row *row = table.rows + 1; row < table.rows + table.count; row++) {
        double heel = 0;
        if (fits(reader, row, 3) && read_measure(reader, &HEEL, row, 1, &heel))
            read_lever(reader, condition_at(reader, row, 0), heel, row, 2);
    }
}

static void read_zones(struct reader *reader, struct table table)
{
    for (const struct row *row = table.rows + 1; row < table.rows + table.count; row++) {
        struct windage_zone zone = {.origin = row->origin};
        struct condition *condition = condition_at(reader, row, 0);
        if (condition && fits(reader, row, 4) &&
            read_measure(reader, &ZONE_TOP, row, 1, &zone.top) &&
            read_measure(reader, &ZONE_AREA, row, 2, &zone.area) &&
            read_measure(reader, &ZONE_LEVER, row, 3, &zone.lever))
            *PUSH(reader->arena, &condition->zones) = zone;
    }
}

static void read_cross_curves(struct reader *reader, struct table table)
{
    const size_t columns = table.rows->cells.count;
    double *heels = NEW_ARRAY(reader->arena, double, columns);
    for (size_t column = 1; column < columns; column++) {
        const char *name = row_cell(table.rows, column);
        if (!text_starts(name, "KN ") || !number_parse(name + 3, &heels[column])) {
            fail(reader->problems, row_origin(table.rows, column), "head each column like 'KN 10'",
                 "the column '%s' names no angle", text_excerpt(reader->arena, name));
            return;
        }
    }
    for (const struct row *row = table.rows + 1; row < table.rows + table.count; row++) {
        struct cross_curve curve = {.origin = row->origin};
        if (!fits(reader, row, columns) ||
            !read_measure(reader, &DISPLACEMENT, row, 0, &curve.displacement))
            continue;
        for (size_t column = 1; column < columns; column++) {
            double kn = 0;
            if (read_measure(reader, &KN, row, column, &kn))
                add_point(reader, &curve.kn, (struct point){heels[column], kn},
                          row_origin(row, column));
        }
        const size_t count = reader->submission->cross_curves.count;
        if (count &&
            reader->submission->cross_curves.items[count - 1].displacement >= curve.displacement)
            fail(reader->problems, row->origin, "list each displacement once, from the least",
                 "the displacements of the cross curves do not rise");
        *PUSH(reader->arena, &reader->submission->cross_curves) = curve;
    }
}

void table_read(struct reader *reader, struct table table, enum table_kind kind)
{
    static void (*const readers[])(struct reader *, struct table) = {
        [TABLE_SHIP] = read_ship,
        [TABLE_CONDITIONS] = read_conditions,
        [TABLE_LEVERS_BY_COLUMN] = read_levers_by_column,
        [TABLE_LEVERS_BY_ROW] = read_levers_by_row,
        [TABLE_ZONES] = read_zones,
        [TABLE_CROSS_CURVES] = read_cross_curves,
    };
    if (kind != TABLE_UNKNOWN)
        readers[kind](reader, table);
    else
        fail(reader->problems, table.rows->origin,
             "'keelmark new fishing' shows the tables and their headers",
             "the table that starts with '%s' is of no known kind",
             text_excerpt(reader->arena, row_cell(table.rows, 0)));
}
