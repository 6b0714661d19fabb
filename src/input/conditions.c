/* Tables with a record for each condition, or for each ship. */
#include "input/tables.h"

#include "base/text.h"
#include "input/curves.h"
#include "input/listing.h"

#include <math.h>

static bool is_lever(const struct column *column)
{
    return !isnan(column->heading.angle) && column->heading.part != PART_KN;
}

bool conditions_are_listed_in(const struct table *table)
{
    for (size_t i = table->across; table->kind == TABLE_CONDITIONS && i < table->width; i++)
        if (table->columns[i].heading.part == PART_FIELD &&
            table->columns[i].heading.field->per_condition)
            return true;
    return false;
}

/* The column that names the conditions. */
static size_t name_column(const struct table *table)
{
    size_t column = table->across ? 0 : table_find(table, PART_CONDITION);
    if (column == NO_COLUMN)
        column = table_find_field(table, "name");
    for (size_t i = 0; column == NO_COLUMN && i < table->width; i++) {
        const struct column *candidate = &table->columns[i];
        const enum part part = candidate->heading.part;
        if (part == PART_FIELD || is_lever(candidate))
            break;
        column = candidate->filled && !candidate->numeric ? i : column;
    }
    if (column == NO_COLUMN)
        column = table_find(table, PART_ORDINAL);
    return column == NO_COLUMN ? table_find_field(table, "role") : column;
}

bool conditions_lack_name(const struct table *table)
{
    return table->records == table->first + 1 && name_column(table) == NO_COLUMN;
}

static bool check_columns(struct reader *reader, const struct table *table, size_t names)
{
    bool usable = true;
    for (size_t i = 0; i < table->width; i++) {
        const struct column *column = &table->columns[i];
        const struct heading *heading = &column->heading;
        const struct field *field = is_lever(column) && table->kind == TABLE_CONDITIONS
                                        ? &PARTS[PART_GZ]
                                    : heading->part == PART_FIELD ? heading->field
                                                                  : NULL;
        if (i == names || !column->filled)
            continue;
        if (field)
            usable &= value_unit_fits(reader, field, &heading->unit, table_origin(table, 0, i));
        else
            reader_pass_over(reader, table, i);
        if (fabs(heading->angle) > PARTS[PART_HEEL].at_most)
            usable =
                fail(reader->problems, table_origin(table, 0, i), "head the column like 'GZ 30'",
                     "'%s' names no angle of heel", reader_excerpt(reader, column->text));
    }
    return usable;
}

static bool is_blank(const struct table *table, size_t record)
{
    for (size_t i = 0; i < table_length(table, record); i++)
        if (*table_cell(table, record, i))
            return false;
    return true;
}

/* The condition that a record gives values to. */
static size_t list_condition(struct reader *reader, const struct table *table, const char *name,
                             struct origin origin)
{
    const size_t known = listing_find(reader, name);
    const bool elsewhere = known != NO_CONDITION && reader->drafts.items[known].listed_in != table;
    const size_t condition = elsewhere ? known : listing_add(reader, name, origin);
    if (condition == NO_CONDITION)
        return NO_CONDITION;
    if (reader->drafts.items[condition].listed_in == table) {
        fail(reader->problems, origin, "give each condition a name of its own",
             "the condition '%s' is also at %s", reader_excerpt(reader, name),
             origin_text(&reader->scratch, listing_at(reader, condition)->origin));
        return NO_CONDITION;
    }
    reader->drafts.items[condition].listed_in = table;
    reader->conditions_listed = true;
    return condition;
}

static void read_record(struct reader *reader, const struct table *table, size_t record,
                        size_t names, size_t condition)
{
    for (size_t i = 0; i < table_length(table, record); i++) {
        const struct heading *heading = &table->columns[i].heading;
        struct cell cell = cell_at(table, record, i);
        if (is_lever(&table->columns[i]) && !*cell.unit.key)
            cell.unit = table->unit;
        if (i == names && !heading_is(heading, "role"))
            continue;
        if (is_lever(&table->columns[i]))
            curves_read_lever(reader, condition, (struct heel){heading->angle, false}, cell);
        else if (heading->part == PART_FIELD)
            value_put(reader,
                      heading->field->per_condition ? &listing_at(reader, condition)->values
                                                    : &reader->submission->ship,
                      heading->field, cell);
    }
}

void conditions_read(struct reader *reader, const struct table *table, size_t unnamed)
{
    const size_t names = name_column(table);
    const bool lists = conditions_are_listed_in(table),
               usable = check_columns(reader, table, names);
    const bool lone = conditions_lack_name(table);
    if (names == NO_COLUMN && !lone && table->records > table->first) {
        fail(reader->problems, table_origin(table, 0, 0), "add a column 'condition'",
             "the table does not name its conditions");
        return;
    }
    for (size_t record = table->first; record < table->records && !reader_stopped(reader);
         record++) {
        const char *name = lone ? "" : table_cell(table, record, names);
        const struct origin origin = table_origin(table, record, lone ? 0 : names);
        const enum part part = heading_parse(&reader->names, name, SCOPE_SHIP).part;
        if (is_blank(table, record) || (table->across && (part == PART_ASIDE || part == PART_KEY)))
            continue;
        if (part == PART_TOTAL) {
            WARN(reader, origin, "input.row_passed", reader_excerpt(reader, name));
            continue;
        }
        const size_t condition = lone    ? unnamed
                                 : lists ? list_condition(reader, table, name, origin)
                                         : listing_refer(reader, name, origin);
        if (reader_record_fits(reader, table, record) && usable && condition != NO_CONDITION)
            read_record(reader, table, record, names, condition);
    }
}

bool ship_columns_check(struct reader *reader, const struct table *table)
{
    return check_columns(reader, table, NO_COLUMN);
}

void ship_row_read(struct reader *reader, const struct table *table, size_t record)
{
    if (!reader_record_fits(reader, table, record))
        return;
    for (size_t i = 0; i < table_length(table, record); i++)
        if (table->columns[i].heading.part == PART_FIELD)
            value_put(reader, &reader->submission->ship, table->columns[i].heading.field,
                      cell_at(table, record, i));
}
