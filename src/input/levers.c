/* Tables with a record for each angle of heel. */
#include "input/tables.h"

#include "base/text.h"
#include "input/curves.h"
#include "input/listing.h"

#include <math.h>
#include <string.h>

enum use { USE_NONE, USE_HEEL, USE_LEVER, USE_VALUE };

struct plan {
    enum use use;
    size_t condition, heel; /* of a lever: whose it is, and the column of its angles */
    struct unit unit;
};

struct levers_reading {
    struct reader *reader;
    const struct table *table;
    struct plan *plans; /* by column */
    size_t names;       /* the column that names each record's condition, or NO_COLUMN */
    size_t plain;       /* how many columns are headed just GZ */
};

/* A column's heading as a condition's name, less "GZ" before it and a unit after it. */
struct label {
    const char *name;
    struct unit unit;
    bool after_gz;
};

static const char *trimmed(struct arena *arena, const char *text, size_t length)
{
    while (length && strchr(" ,;([-_:/", text[length - 1]))
        length--;
    char *name = arena_span(arena, text, length);
    if (length && strchr(")]", name[length - 1]) && !strpbrk(name, "(["))
        name[length - 1] = '\0';
    return name;
}

static struct label label_of(struct reader *reader, const char *text)
{
    struct label label = {.name = text};
    struct folded folded;
    fold(&folded, text);
    if (*text == '\'' || listing_find(reader, text) != NO_CONDITION || folded.count < 2)
        return label;
    size_t from = names_prefix(&reader->names, &folded, PART_GZ), to = folded.count;
    const struct lexicon lexicon = reader->names.lexicon;
    struct unit unit;
    if (from + 1 < to && unit_in(&unit, lexicon, &folded, to - 1, to) &&
        unit_factor(lexicon, &unit, "m") > 0) {
        label.unit = unit;
        label.name = trimmed(&reader->scratch, text, folded.source[--to]);
    }
    if (listing_find(reader, label.name) != NO_CONDITION || from >= to)
        return label;
    struct folded tail;
    fold(&tail, text + folded.source[to - 1]);
    if (!from && to > 1 && names_prefix(&reader->names, &tail, PART_GZ))
        to--;
    label.after_gz = from || to + (*label.unit.key != '\0') < folded.count;
    if (label.after_gz)
        label.name = trimmed(&reader->scratch, text + folded.source[from],
                             (size_t)(folded.source[to] - folded.source[from]));
    return label;
}

static bool is_plain_gz(struct reader *reader, const struct column *column)
{
    return column->heading.part == PART_GZ && isnan(column->heading.angle) &&
           listing_find(reader, column->text) == NO_CONDITION;
}

static size_t count_plain(struct reader *reader, const struct table *table)
{
    size_t count = 0;
    for (size_t i = 0; i < table->width; i++)
        count += is_plain_gz(reader, &table->columns[i]);
    return count;
}

/* Whether a second header row under "GZ" has the conditions' names. */
static bool has_names_below(const struct table *table, size_t column)
{
    const char *group = table->columns[column].group;
    return *group &&
           (group == table_cell(table, 1, column) || group == table_cell(table, 2, column));
}

bool levers_lack_name(struct reader *reader, const struct table *table)
{
    const size_t gz = table_find(table, PART_GZ);
    return table_find(table, PART_CONDITION) == NO_COLUMN && count_plain(reader, table) == 1 &&
           !has_names_below(table, gz) && table->records > table->first;
}

/* The name over a column, or over the heel beside it where one merged cell spans the two. */
static const char *group_of(const struct levers_reading *reading, size_t column)
{
    const struct column *columns = reading->table->columns;
    const bool paired = column && reading->plans[column - 1].use == USE_HEEL;
    return *columns[column].group || !paired ? columns[column].group : columns[column - 1].group;
}

static void plan_named(struct levers_reading *reading, size_t column, const char *text)
{
    struct reader *reader = reading->reader;
    struct plan *plan = &reading->plans[column];
    const struct origin origin = table_origin(reading->table, 0, column);
    const struct label label = label_of(reader, text);
    const bool known = listing_find(reader, label.name) != NO_CONDITION;
    plan->use = USE_LEVER;
    plan->condition = listing_refer(reader, label.name, origin);
    if (*label.unit.key && *plan->unit.key && strcmp(label.unit.key, plan->unit.key) != 0)
        strcpy(plan->unit.key, "two units");
    else if (*label.unit.key)
        plan->unit = label.unit;
    if (!known && plan->condition != NO_CONDITION &&
        (label.after_gz || *label.unit.key || strpbrk(label.name, "([,")))
        WARN(reader, origin, "input.column_as_condition", reader_excerpt(reader, text),
             reader_excerpt(reader, label.name));
}

static void plan_column(struct levers_reading *reading, size_t i, size_t unnamed)
{
    struct reader *reader = reading->reader;
    const struct table *table = reading->table;
    const struct column *column = &table->columns[i];
    const struct heading *heading = &column->heading;
    struct plan *plan = &reading->plans[i];
    const bool by_record = reading->names != NO_COLUMN, plain = is_plain_gz(reader, column);
    if (!column->filled || i == reading->names)
        return;
    if (by_record && heading->part == PART_FIELD) {
        plan->use = heading_is(heading, "draught") ? USE_NONE : USE_VALUE;
    } else if (!by_record && (plain || !*column->text) && has_names_below(table, i)) {
        plan_named(reading, i, column->group);
    } else if (plain && (reading->plain == 1 || by_record || !*group_of(reading, i))) {
        plan->use = USE_LEVER;
        plan->condition = unnamed;
        if (reading->plain > 1)
            fail(reader->problems, table_origin(table, 0, i),
                 "head each with the name of its condition",
                 "the table has more than one column of levers");
    } else if (plain) {
        plan_named(reading, i, group_of(reading, i));
    } else if (!by_record && *column->text &&
               (listing_find(reader, label_of(reader, column->text).name) != NO_CONDITION ||
                (!reading->plain && column->numeric &&
                 (!heading->field || !isnan(heading->angle)) && heading->part != PART_KN))) {
        plan_named(reading, i, column->text);
    } else if (!*column->text && !table->across && i >= table->rows->count &&
               (table->sheet->separator == ',' || column->numeric)) {
        return; /* its records are refused for their extra cells */
    } else if (!*column->text && column->numeric && plan->heel < i && !reading->plain) {
        fail(reader->problems, table_origin(table, 0, i), "head it with the name of its condition",
             "the column of levers has no heading");
    } else if (heading->part != PART_KN &&
               (heading->part != PART_FIELD ||
                !(heading_is(heading, "draught") || heading_is(heading, "displacement")))) {
        reader_pass_over(reader, table, i);
    }
}

static bool make_plans(struct levers_reading *reading, size_t unnamed)
{
    struct reader *reader = reading->reader;
    const struct table *table = reading->table;
    const size_t errors = problems_errors(reader->problems);
    size_t heel = table->across ? 0 : table->key, levers = 0;
    bool numbers = false;
    for (size_t i = 0; i < table->width && !reader_stopped(reader); i++) {
        const struct column *column = &table->columns[i];
        struct plan *plan = &reading->plans[i];
        /* Tables may stand side by side, each with its own angles. */
        const bool is_heel = i == heel || (i > heel && column->heading.part == PART_HEEL &&
                                           listing_find(reader, column->text) == NO_CONDITION);
        if (is_heel && levers)
            heel = i;
        *plan = (struct plan){i == heel ? USE_HEEL : USE_NONE, NO_CONDITION, heel,
                              column->heading.unit};
        if (!is_heel)
            plan_column(reading, i, unnamed);
        if (plan->use == USE_LEVER && !*plan->unit.key)
            plan->unit = table->unit;
        if (plan->use != USE_NONE)
            value_unit_fits(reader,
                            plan->use == USE_LEVER  ? &PARTS[PART_GZ]
                            : plan->use == USE_HEEL ? &PARTS[PART_HEEL]
                                                    : column->heading.field,
                            &plan->unit, table_origin(table, 0, i));
        levers += plan->use == USE_LEVER;
        numbers |= !is_heel && column->numeric && column->heading.part != PART_ORDINAL;
    }
    if (numbers && !levers && errors == problems_errors(reader->problems))
        fail(reader->problems, table_origin(table, 0, heel),
             "head the righting levers 'GZ', or with the name of their condition",
             "the table has angles of heel but no righting levers");
    return errors == problems_errors(reader->problems);
}

/* A record such as "Maximum, 0.401" has a word in place of its angle. */
static bool is_remark(const struct levers_reading *reading, size_t record)
{
    const struct table *table = reading->table;
    const size_t heel = table->across ? 0 : table->key;
    const char *text = table_cell(table, record, heel);
    if (!table->across && row_is_single(&table->rows[record]) && !is_numeral(text))
        return !row_numbers(&table->rows[record]);
    if (text_columns(text) < 3 || strpbrk(text, "0123456789#") || is_numeral(text))
        return false;
    WARN(reading->reader, table_origin(table, record, heel), "input.row_passed",
         reader_excerpt(reading->reader, text));
    return true;
}

static void read_record(const struct levers_reading *reading, size_t record, size_t condition)
{
    struct reader *reader = reading->reader;
    const struct table *table = reading->table;
    struct heel heel = {0};
    enum outcome angle = VALUE_ABSENT;
    size_t heel_column = NO_COLUMN;
    for (size_t i = 0; i < table_length(table, record); i++) {
        const struct plan *plan = &reading->plans[i];
        struct cell cell = cell_at(table, record, i);
        const struct field *field = table->columns[i].heading.field;
        if (plan->use == USE_VALUE && condition != NO_CONDITION)
            value_put(reader,
                      field->per_condition ? &listing_at(reader, condition)->values
                                           : &reader->submission->ship,
                      field, cell);
        if (plan->use != USE_LEVER || !*cell.text)
            continue;
        if (heel_column != plan->heel) {
            heel_column = plan->heel;
            angle = value_heel(reader, cell_at(table, record, heel_column), &heel);
            if (angle == VALUE_ABSENT && is_numeral(cell.text))
                fail(reader->problems, table_origin(table, record, heel_column),
                     "give its angle, or leave the lever out", "the lever has no angle of heel");
        }
        cell.unit = plan->unit;
        if (angle == VALUE_READ)
            curves_read_lever(reader, reading->names == NO_COLUMN ? plan->condition : condition,
                              heel, cell);
    }
}

static bool is_titled_kn(struct reader *reader, const struct table *table)
{
    struct folded folded;
    fold(&folded, table->title ? table->title->cells[row_next(table->title, 0)] : "");
    return names_prefix(&reader->names, &folded, PART_KN) > 0;
}

void levers_read(struct reader *reader, const struct table *table, size_t unnamed)
{
    struct levers_reading reading = {reader, table,
                                     NEW_ARRAY(&reader->scratch, struct plan, table->width),
                                     table_find(table, PART_CONDITION), count_plain(reader, table)};
    if (!reading.plain && is_titled_kn(reader, table)) {
        fail(reader->problems, table_origin(table, 0, 0),
             "give cross curves a row for each displacement, and columns 'KN 10', 'KN 20'…",
             "the table is of cross curves, but has no column of displacements");
        return;
    }
    if (!make_plans(&reading, unnamed))
        return;
    size_t condition = NO_CONDITION;
    const char *name = NULL;
    for (size_t record = table->first; record < table->records && !reader_stopped(reader);
         record++) {
        /* A name holds for the rows under it, as a merged cell leaves them empty. */
        const char *text =
            reading.names == NO_COLUMN ? "" : table_cell(table, record, reading.names);
        if (reading.names != NO_COLUMN && (!name || (*text && !text_equal(text, name)))) {
            condition = listing_refer(reader, text, table_origin(table, record, reading.names));
            name = text;
        }
        if (!is_remark(&reading, record) && reader_record_fits(reader, table, record))
            read_record(&reading, record, condition);
    }
}
