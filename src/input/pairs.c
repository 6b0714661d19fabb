#include "input/pairs.h"

#include "base/text.h"
#include "input/header.h"

#include <math.h>
#include <string.h>

struct line {
    struct reader *reader;
    const struct table *table;
    const struct row *row;
    struct pairs *pairs;
};

static struct origin origin_at(const struct line *line, size_t column)
{
    return sheet_origin(line->table->sheet, line->row, column);
}

static bool is_key(const struct heading *heading)
{
    return heading->part == PART_FIELD || heading->part == PART_CONDITION;
}

static struct pair *add(const struct line *line, const struct heading *key, const char *text,
                        size_t column)
{
    struct pair *pair = PUSH(&line->reader->scratch, line->pairs);
    *pair = (struct pair){key->field,
                          {text, origin_at(line, column), key->unit, line->table->sheet->marks}};
    return pair;
}

/* Takes a cell beside a number's value as its unit, or as its symbol. */
static bool take_unit(const struct line *line, struct heading *key, const char *text,
                      bool before_value)
{
    const struct names *names = &line->reader->names;
    if (key->field->kind != FIELD_NUMBER)
        return before_value && text_equal(text, "-");
    const struct heading again = heading_parse(names, text, SCOPE_SHIP);
    const bool symbol = again.field == key->field || again.part == PART_AMBIGUOUS;
    struct unit unit = again.unit;
    if (!symbol && !unit_parse(&unit, names->lexicon, text))
        return text_equal(text, "-");
    const char *wanted = key->field->unit;
    if (*unit.key && *key->unit.key &&
        unit_factor(names->lexicon, &unit, wanted) !=
            unit_factor(names->lexicon, &key->unit, wanted))
        strcpy(unit.key, "two units");
    key->unit = *unit.key ? unit : key->unit;
    return true;
}

/* A cell after the value. A number there may be its decimals. */
static void report_extra(const struct line *line, const struct field *field, size_t column)
{
    struct reader *reader = line->reader;
    const char *text = line->row->cells[column];
    const bool comma = line->table->sheet->separator == ',';
    if (is_numeral(text))
        fail(
            reader->problems, origin_at(line, column),
            comma
                ? "write decimals with a point, and put a text that has a comma in \"…\"; for several conditions, start with a row of their names"
                : "keep one; for several conditions, start with a row of their names",
            "'%s' has more than one value", field->name);
    else if (!line->table->annotated)
        WARN(reader, origin_at(line, column), "input.extra_cell", reader_excerpt(reader, text));
}

/* Reads from the cell after a key, up to the next key of the row. */
static void read_values(const struct line *line, struct heading key, size_t column,
                        struct pair *pair)
{
    const struct row *row = line->row;
    for (column = row_next(row, column); column < row->count; column = row_next(row, column + 1)) {
        const char *text = row->cells[column];
        const bool last = column + 1 == row->count;
        if (pair && *text == '#')
            break;
        const struct heading next = pair && !last && text_columns(text) > 1
                                        ? heading_parse(&line->reader->names, text, SCOPE_SHIP)
                                        : (struct heading){.part = PART_UNKNOWN};
        if (is_key(&next) && !line->table->annotated) {
            key = next;
            pair = NULL;
        } else if (take_unit(line, &key, text, !pair && !last)) {
            /* It holds for the value on either side of it. */
        } else if (!pair) {
            pair = add(line, &key, text, column);
        } else {
            report_extra(line, key.field, column);
            break;
        }
        if (pair)
            pair->cell.unit = key.unit;
    }
    if (!pair)
        add(line, &key, "", row->count);
}

/* "Displacement: 131.5 t", in one cell. */
static bool read_joined(const struct line *line, size_t column)
{
    struct reader *reader = line->reader;
    const char *text = line->row->cells[column];
    const size_t length = strcspn(text, ":=");
    if (!text[length] || !text[length + 1])
        return false;
    const char *name = text_trimmed(&reader->scratch, text, length), *value = text + length + 1;
    value += *value == ' ';
    const struct heading key = heading_parse(&reader->names, name, SCOPE_SHIP);
    if (is_key(&key))
        read_values(line, key, column + 1, add(line, &key, value, column));
    else if (is_numeral(value) && !heading_is_idle(&key))
        reader_unknown(reader, &key, name, origin_at(line, column));
    else
        return false;
    return true;
}

/* "All values in feet" changes no unit, so it must not pass unremarked. */
static void warn_of_unit_note(const struct line *line)
{
    const struct names *names = &line->reader->names;
    const size_t last = line->row->count - 1;
    const char *first = line->row->cells[row_next(line->row, 0)];
    struct unit unit = table_unit_ending(names, line->row->cells[last]);
    struct folded folded;
    fold(&folded, first);
    if (*unit.key && unit_factor(names->lexicon, &unit, "m") != 1 && !row_numbers(line->row) &&
        !names_prefix(names, &folded, PART_GZ) && !names_prefix(names, &folded, PART_KN))
        WARN(line->reader, origin_at(line, last), "input.unit_note",
             reader_excerpt(line->reader, line->row->cells[last]));
}

static void report_stray(const struct line *line, const struct heading *label, size_t column,
                         bool is_title)
{
    struct reader *reader = line->reader;
    const struct row *row = line->row;
    const char *text = row->cells[column];
    const size_t numbers =
        row_numbers(row) - (column > row_next(row, 0) && is_numeral(row->cells[row_next(row, 0)]));
    if (numbers >= 2) {
        fail(
            reader->problems, origin_at(line, column),
            "check its header against those that 'keelmark new TYPE' prints, or leave the table out",
            "the row that starts with '%s' is in no table of a known kind",
            reader_excerpt(reader, text));
        return;
    }
    warn_of_unit_note(line);
    /* "Length 18", where nothing parts the cells. */
    const char *space = strrchr(text, ' ');
    if (row_is_single(row) &&
        !(space && is_numeral(space + 1) &&
          heading_parse(&reader->names, arena_span(&reader->scratch, text, (size_t)(space - text)),
                        SCOPE_SHIP)
                  .part == PART_FIELD))
        return;
    if (!heading_is_idle(label) &&
        (!is_title || numbers || (!label->field && reader_nearest(reader, text))))
        reader_unknown(reader, label, text, origin_at(line, column));
}

void pairs_read(struct reader *reader, const struct table *table, const struct row *row,
                bool is_title, struct pairs *pairs)
{
    const struct line line = {reader, table, row, pairs};
    const size_t first = row_next(row, 0), last = row->count - 1;
    size_t column = 0;
    const struct heading label = header_label(row, &reader->names, &column);
    const struct heading next =
        heading_parse(&reader->names, row_cell(row, row_next(row, column + 1)), SCOPE_SHIP);
    pairs->count = 0;
    if (next.part == PART_VALUE)
        return;
    const char *colon = strpbrk(row->cells[column], ":=");
    if (colon && colon[1] && read_joined(&line, column))
        return;
    if (is_key(&label) && column < last)
        read_values(&line, label, column + 1, NULL);
    else if (is_key(&label) && first < column) /* the value, then its key */
        add(&line, &label, row->cells[first], first);
    else if (is_key(&next) && row_next(row, first + 1) == last && !is_title)
        add(&line, &next, row->cells[first], first);
    else if (!is_key(&label))
        report_stray(&line, &label, column, is_title);
    else if (row->width > 1)
        add(&line, &label, "", column + 1);
}

static void read_setting(struct reader *reader, const char *setting)
{
    struct arena *arena = &reader->scratch;
    const struct origin origin = IN_FILE("--set");
    const size_t length = strcspn(setting, "=");
    if (strlen(setting) > CELL_BYTE_LIMIT ||
        utf8_valid_length(text_bytes(setting)) < strlen(setting)) {
        fail(reader->problems, origin, "write KEY=VALUE in UTF-8",
             "the setting is not text of at most %d bytes", CELL_BYTE_LIMIT);
        return;
    }
    const char *name = arena_span(arena, setting, length);
    const struct heading key = heading_parse(&reader->names, name, SCOPE_SHIP);
    if (key.part != PART_FIELD || !setting[length]) {
        const char *nearest = key.field ? NULL : reader_nearest(reader, name);
        fail(reader->problems, origin,
             nearest ? arena_format(arena, "the nearest known key is '%s'", nearest)
                     : "write KEY=VALUE with a key that 'keelmark new TYPE' lists",
             "'%s' sets no known key", reader_excerpt(reader, setting));
        return;
    }
    const struct cell cell = {.text = cell_clean(arena, text_bytes(setting + length + 1)),
                              .origin = origin,
                              .unit = key.unit};
    struct value value;
    if (value_parse(reader, key.field, cell, &value) != VALUE_READ)
        value = (struct value){key.field, NAN, NULL, origin};
    const struct value *old = values_find(&reader->settings, key.field);
    *(old ? &reader->settings.items[old - reader->settings.items]
          : PUSH(arena, &reader->settings)) = value;
}

void pairs_read_settings(struct reader *reader)
{
    for (size_t i = 0; i < reader->input->settings.count; i++)
        read_setting(reader, reader->input->settings.items[i]);
}

void pairs_apply_settings(struct reader *reader)
{
    for (size_t i = 0; i < reader->settings.count; i++)
        if (reader->settings.items[i].text || !isnan(reader->settings.items[i].number))
            *PUSH(reader->arena, &reader->submission->ship) = reader->settings.items[i];
}
