#include "input/table.h"

#include <math.h>
#include <string.h>

const char *table_cell(const struct table *table, size_t record, size_t column)
{
    const size_t row = table->across ? column : record;
    return row < table->count
               ? row_cell(&table->rows[row], table->across ? table->key + record : column)
               : "";
}

struct origin table_origin(const struct table *table, size_t record, size_t column)
{
    return table->across ? sheet_origin(table->sheet, &table->rows[column], table->key + record)
                         : sheet_origin(table->sheet, &table->rows[record], column);
}

size_t table_length(const struct table *table, size_t record)
{
    return table->across ? table->count : table->rows[record].count;
}

size_t table_find(const struct table *table, enum part part)
{
    for (size_t i = 0; i < table->width; i++)
        if (table->columns[i].heading.part == part && isnan(table->columns[i].heading.angle))
            return i;
    return NO_COLUMN;
}

size_t table_find_field(const struct table *table, const char *name)
{
    for (size_t i = 0; i < table->width; i++)
        if (heading_is(&table->columns[i].heading, name))
            return i;
    return NO_COLUMN;
}

enum record_kind { RECORD_DATA, RECORD_UNITS, RECORD_NAMES };

/* A record under the header may give units; or, having no key and no numbers, more names. */
static enum record_kind record_kind(const struct table *table, const struct names *names,
                                    size_t record)
{
    size_t units = 0, words = 0;
    bool keyed = false;
    for (size_t i = 0; i < table_length(table, record); i++) {
        const char *text = table_cell(table, record, i);
        struct unit unit;
        struct folded folded;
        fold(&folded, text);
        if (is_numeral(text) || *text == '\'')
            return RECORD_DATA;
        if (!folded.count ||
            (i == 0 && table->across && heading_parse(names, text, SCOPE_SHIP).part == PART_ASIDE))
            continue;
        const enum part part = i < table->width ? table->columns[i].heading.part : PART_UNKNOWN;
        const bool is_unit = part != PART_CONDITION && unit_parse(&unit, names->lexicon, text);
        units += is_unit;
        words += !is_unit;
        keyed |= !is_unit && (part == PART_CONDITION || part == PART_HEEL);
    }
    if (units > words && !keyed)
        return RECORD_UNITS;
    return words && !keyed && table->kind == TABLE_LEVERS ? RECORD_NAMES
           : units || words                               ? RECORD_DATA
                                                          : RECORD_UNITS;
}

static bool is_mark(const char *text)
{
    struct folded folded;
    fold(&folded, text);
    return !folded.count;
}

static void give_unit(struct column *column, const struct names *names, struct unit unit)
{
    /* Two units that disagree make one that fits nothing. */
    const struct field *field = column->heading.field;
    const char *wanted = field ? field->unit : "m";
    if (*column->heading.unit.key && unit_factor(names->lexicon, &unit, wanted) !=
                                         unit_factor(names->lexicon, &column->heading.unit, wanted))
        strcpy(unit.key, "two units");
    column->heading.unit = unit;
}

static void read_second_row(struct table *table, const struct names *names, size_t record,
                            enum record_kind kind)
{
    for (size_t i = 0; i < table->width; i++) {
        struct column *column = &table->columns[i];
        const char *text = table_cell(table, record, i);
        struct unit unit = {0};
        if (is_mark(text) || column->heading.part == PART_CONDITION)
            continue;
        if (!unit_parse(&unit, names->lexicon, text) && kind == RECORD_NAMES) {
            column->group = text;
            continue;
        }
        if (!*unit.key)
            unit = unit_named(text);
        give_unit(column, names, unit);
    }
}

static void read_units_above(struct table *table, const struct names *names)
{
    for (size_t i = 0; i < table->width; i++) {
        struct column *column = &table->columns[i];
        struct unit unit;
        if (column->heading.part != PART_CONDITION &&
            unit_parse(&unit, names->lexicon, column->group))
            give_unit(column, names, unit);
    }
}

static void measure(struct table *table)
{
    size_t longest = 0;
    for (size_t i = 0; i < table->count; i++)
        longest = table->rows[i].count > longest ? table->rows[i].count : longest;
    table->width = table->across ? table->count : longest;
    table->records = table->across ? longest - table->key : table->count;
}

static void survey(struct table *table)
{
    for (size_t record = table->first; record < table->records; record++) {
        for (size_t i = 0; i < table_length(table, record); i++) {
            struct column *column = &table->columns[i];
            const char *text = table_cell(table, record, i);
            column->filled |= *text != '\0';
            column->numeric = column->numeric || is_numeral(text);
        }
    }
}

struct unit table_unit_ending(const struct names *names, const char *text)
{
    struct folded folded;
    struct unit unit;
    fold(&folded, text);
    const bool ends = folded.count &&
                      unit_in(&unit, names->lexicon, &folded, folded.count - 1, folded.count) &&
                      unit_factor(names->lexicon, &unit, "m") > 0;
    return ends ? unit : (struct unit){0};
}

/* From a title such as "Righting levers, cm", or from "GZ (ft)" over the conditions' names. */
static void find_lever_unit(struct table *table, const struct names *names)
{
    const enum part lever = table->kind == TABLE_CROSS_CURVES ? PART_KN : PART_GZ;
    for (const struct row *row = table->rows - table->titles; row < table->rows; row++) {
        for (size_t i = 0; i < row->count; i++) {
            const struct unit unit = table_unit_ending(names, row->cells[i]);
            struct folded folded;
            fold(&folded, *unit.key ? row->cells[i] : "");
            table->unit = names_prefix(names, &folded, lever) ? unit : table->unit;
        }
    }
    for (size_t i = 0; table->first > 1 && i < table->width; i++) {
        const struct column *column = &table->columns[i];
        if (column->heading.part == lever && *column->group && *column->heading.unit.key &&
            !*table->unit.key)
            table->unit = table_unit_ending(names, column->text);
    }
}

bool table_prepare(struct table *table, struct arena *arena, const struct names *names)
{
    measure(table);
    if (table->across && table->width * table->records > CELL_LIMIT)
        return false;
    const enum scope scope = table->kind == TABLE_LEVERS  ? SCOPE_CURVE
                             : table->kind == TABLE_SHIPS ? SCOPE_SHIP
                                                          : SCOPE_CONDITION;
    const bool grouped = table->title && !table->across && !table->rows->after_gap;
    table->columns = NEW_ARRAY(arena, struct column, table->width);
    for (size_t i = 0; i < table->width; i++) {
        const char *text = table_cell(table, 0, i);
        table->columns[i] = (struct column){.heading = heading_parse(names, text, scope),
                                            .text = text,
                                            .group = grouped ? row_cell(table->title, i) : ""};
    }
    if (grouped && !row_numbers(table->title))
        read_units_above(table, names);
    for (table->first = 1; table->first < table->records && table->first <= 2; table->first++) {
        const enum record_kind kind = record_kind(table, names, table->first);
        if (kind == RECORD_DATA)
            break;
        read_second_row(table, names, table->first, kind);
    }
    survey(table);
    find_lever_unit(table, names);
    /* Down the side, a unit may have a row to itself under its heading. */
    for (size_t i = 1; table->across && i < table->width; i++)
        if (!table->columns[i].filled && !*table->columns[i - 1].heading.unit.key)
            unit_parse(&table->columns[i - 1].heading.unit, names->lexicon, table->columns[i].text);
    return true;
}
