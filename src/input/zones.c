/* Tables with a record for each windage zone. */
#include "input/tables.h"

#include "input/listing.h"

static const enum part NEEDED[] = {PART_CONDITION, PART_ZONE_TOP, PART_ZONE_AREA, PART_ZONE_LEVER};

static bool find_columns(struct reader *reader, const struct table *table, size_t *columns)
{
    bool found = true;
    for (size_t i = 0; i < COUNT_OF(NEEDED); i++) {
        const struct field *field = &PARTS[NEEDED[i]];
        columns[i] = table_find(table, NEEDED[i]);
        found &= columns[i] == NO_COLUMN
                     ? fail(reader->problems, table_origin(table, 0, 0),
                            "head it condition,zone_top,zone_area,zone_lever",
                            "the table of windage zones has no column '%s'", field->name)
                     : value_unit_fits(reader, field, &table->columns[columns[i]].heading.unit,
                                       table_origin(table, 0, columns[i]));
    }
    for (size_t i = 0; i < table->width; i++)
        if (i != columns[0] && i != columns[1] && i != columns[2] && i != columns[3])
            reader_pass_over(reader, table, i);
    return found;
}

static void read_zone(struct reader *reader, const struct table *table, size_t record,
                      const size_t *columns, size_t condition)
{
    double numbers[COUNT_OF(NEEDED)];
    bool whole = condition != NO_CONDITION;
    for (size_t i = 1; i < COUNT_OF(NEEDED); i++) {
        struct value value;
        const enum outcome outcome =
            value_parse(reader, &PARTS[NEEDED[i]], cell_at(table, record, columns[i]), &value);
        if (outcome == VALUE_ABSENT)
            fail(reader->problems, value.origin, "give it, or leave the zone out",
                 "the zone has no '%s'", value.field->name);
        whole &= outcome == VALUE_READ;
        numbers[i] = value.number;
    }
    if (!whole)
        return;
    const struct origin origin = table_origin(table, record, columns[0]);
    struct draft *draft = &reader->drafts.items[condition];
    if (draft->zones_in && draft->zones_in != table)
        fail(reader->problems, origin, "give all the zones of a condition in one table",
             "'%s' has zones in an earlier table too",
             reader_excerpt(reader, listing_at(reader, condition)->name));
    draft->zones_in = table;
    *PUSH(reader->arena, &listing_at(reader, condition)->zones) =
        (struct windage_zone){numbers[1], numbers[2], numbers[3], origin};
}

void zones_read(struct reader *reader, const struct table *table)
{
    size_t columns[COUNT_OF(NEEDED)], condition = NO_CONDITION;
    if (!find_columns(reader, table, columns))
        return;
    for (size_t record = table->first; record < table->records && !reader_stopped(reader);
         record++) {
        const char *name = table_cell(table, record, columns[0]);
        const struct origin origin = table_origin(table, record, columns[0]);
        if (heading_parse(&reader->names, name, SCOPE_SHIP).part == PART_TOTAL) {
            WARN(reader, origin, "input.row_passed", reader_excerpt(reader, name));
            continue;
        }
        /* A blank leaves rows that have a name and nothing else. */
        if (row_next(&table->rows[record], 0) == columns[0] &&
            table_length(table, record) == columns[0] + 1)
            continue;
        if (*name || record == table->first)
            condition = listing_refer(reader, name, origin);
        if (reader_record_fits(reader, table, record))
            read_zone(reader, table, record, columns, condition);
    }
}
