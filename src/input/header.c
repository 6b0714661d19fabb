#include "input/header.h"

#include <math.h>

/* What the cells of a row are. */
struct census {
    size_t filled, numbers, parts[PART_UNKNOWN + 1];
    size_t angles, lever_angles, kn_angles; /* bare, and after GZ and KN */
    size_t of_ship, of_condition;           /* fields, less a ship's name and number */
    size_t of_stability; /* of_condition, less what hydrostatic tables have too */
    size_t heel_column;
    bool displacement, named;
};

static void count_field(struct census *census, const struct heading *heading)
{
    const bool displacement = heading_is(heading, "displacement");
    const bool name = heading_is(heading, "name") || heading_is(heading, "number");
    census->displacement |= displacement;
    census->named |= name;
    census->of_ship += !heading->field->per_condition && !name;
    census->of_condition += heading->field->per_condition;
    census->of_stability += heading->field->per_condition && !displacement &&
                            !heading_is(heading, "draught") &&
                            !heading_is(heading, "block_coefficient");
}

static struct census take_census(const struct row *row, const struct names *names)
{
    struct census census = {0};
    for (size_t i = row_next(row, 0); i < row->count; i = row_next(row, i + 1)) {
        census.filled++;
        if (is_numeral(row->cells[i])) {
            census.numbers++;
            census.angles++;
            continue;
        }
        const struct heading heading = heading_parse(names, row->cells[i], SCOPE_CONDITION);
        if (!isnan(heading.angle))
            ++*(heading.part == PART_GZ   ? &census.lever_angles
                : heading.part == PART_KN ? &census.kn_angles
                                          : &census.angles);
        else if (!census.parts[heading.part]++ && heading.part == PART_HEEL)
            census.heel_column = i;
        if (heading.part == PART_FIELD)
            count_field(&census, &heading);
    }
    return census;
}

struct heading header_label(const struct row *row, const struct names *names, size_t *column)
{
    *column = row_next(row, 0);
    struct heading heading = {.part = PART_ORDINAL};
    if (!is_numeral(row->cells[*column]))
        heading = heading_parse(names, row->cells[*column], SCOPE_SHIP);
    if (heading.part != PART_ORDINAL)
        return heading;
    const size_t next = row_next(row, *column + 1);
    if (next == row->count || is_numeral(row->cells[next]))
        return (struct heading){.part = PART_UNKNOWN, .angle = NAN};
    *column = next;
    return heading_parse(names, row->cells[next], SCOPE_SHIP);
}

struct place {
    const struct sheet *sheet;
    size_t row;
    const struct names *names;
};

static const struct row *below(struct place place, size_t rows)
{
    return place.row + rows < place.sheet->count ? &place.sheet->items[place.row + rows] : NULL;
}

/* Past a units row and a second row of names, if need be. Where the header's own cells could be
 * angles, the first row with numbers decides. */
static bool has_number_below(struct place place, size_t column, bool could_be_across)
{
    for (size_t i = 1; i <= 3 && below(place, i); i++) {
        const char *text = row_cell(below(place, i), column);
        if (is_numeral(text))
            return true;
        if (could_be_across && row_numbers(below(place, i)))
            break;
    }
    return false;
}

static bool has_field_below(struct place place, size_t column)
{
    for (size_t i = 1; i <= 3 && below(place, i) && !below(place, i)->after_gap; i++) {
        const char *text = row_cell(below(place, i), column);
        const struct heading heading = heading_parse(place.names, text, SCOPE_CONDITION);
        /* A lone letter is as likely to be a condition's name. */
        if (heading.part == PART_FIELD && heading.field->per_condition && text[1])
            return true;
    }
    return false;
}

static bool has_title(struct place place, enum part part)
{
    const struct row *row = place.row ? &place.sheet->items[place.row - 1] : NULL;
    struct folded folded;
    fold(&folded, row ? row->cells[row_next(row, 0)] : "");
    return names_prefix(place.names, &folded, part) > 0;
}

static enum table_kind with_heel(struct table *table, struct place place,
                                 const struct census *census, enum part label)
{
    const size_t *parts = census->parts;
    table->key = census->heel_column;
    const bool could_be_across = label == PART_HEEL && census->angles >= 2;
    if (!has_number_below(place, census->heel_column, could_be_across)) {
        table->across = could_be_across;
        return could_be_across ? TABLE_LEVERS : TABLE_NONE;
    }
    if (parts[PART_KN] && !parts[PART_GZ] && census->displacement)
        return TABLE_CROSS_CURVES;
    return TABLE_LEVERS;
}

static enum table_kind kind_of(struct table *table, struct place place, const struct census *census)
{
    const size_t *parts = census->parts;
    size_t column = 0;
    const struct heading label = header_label(table->rows, place.names, &column);
    const size_t strangers = census->angles + parts[PART_UNKNOWN];
    if (label.part == PART_FIELD && census->filled <= 3 &&
        census->of_ship + census->of_condition + census->named == 1 && !parts[PART_CONDITION] &&
        !parts[PART_KN] && !census->kn_angles && census->lever_angles < 2 &&
        !has_title(place, PART_KN))
        return TABLE_NONE;
    if (parts[PART_HEEL] && (parts[PART_GZ] || parts[PART_KN] || !census->of_stability ||
                             strangers > census->of_condition))
        return with_heel(table, place, census, label.part);
    if (parts[PART_ZONE_TOP] + parts[PART_ZONE_AREA] + parts[PART_ZONE_LEVER] >= 2)
        return TABLE_ZONES;
    if (census->kn_angles || ((census->displacement || parts[PART_CONDITION]) &&
                              census->angles >= 2 && has_title(place, PART_KN)))
        return TABLE_CROSS_CURVES;

    /* Conditions across the top: their names, after a word such as "Parameter" or after nothing. */
    const bool cornered = label.part == PART_CONDITION || label.part == PART_KEY;
    table->key = cornered || !column ? column : column - 1;
    table->across = (cornered || (column && label.part == PART_UNKNOWN)) && strangers >= 2 &&
                    !parts[PART_VALUE] && strangers > parts[PART_FIELD] &&
                    has_field_below(place, table->key);
    if (table->across || census->lever_angles >= 2 ||
        (label.part == PART_CONDITION && census->angles >= 2))
        return TABLE_CONDITIONS;
    if (census->numbers || !below(place, 1))
        return parts[PART_CONDITION] && census->of_condition && !census->numbers ? TABLE_CONDITIONS
                                                                                 : TABLE_NONE;
    if (parts[PART_CONDITION])
        return census->of_condition ? TABLE_CONDITIONS : TABLE_NONE;
    if (census->of_stability && census->of_condition + census->named >= 2 && !census->of_ship)
        return TABLE_CONDITIONS;
    /* Rows of keys and values can have two names too: "name,Beam". */
    const struct heading next =
        heading_parse(place.names, row_cell(below(place, 1), column), SCOPE_SHIP);
    return census->of_ship && parts[PART_FIELD] >= 2 &&
                   (next.part != PART_FIELD || (parts[PART_FIELD] >= 3 && census->of_ship >= 2))
               ? TABLE_SHIPS
               : TABLE_NONE;
}

struct table header_examine(const struct sheet *sheet, size_t place, const struct names *names)
{
    struct table table = {.sheet = sheet, .rows = &sheet->items[place], .count = 1};
    if (row_next(table.rows, 0) + 1 == table.rows->count)
        return table;
    const struct census census = take_census(table.rows, names);
    if (census.numbers < census.filled)
        table.kind = kind_of(&table, (struct place){sheet, place, names}, &census);
    table.across &= table.kind != TABLE_NONE;
    return table;
}
