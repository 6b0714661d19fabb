#include "input/value.h"

#include "base/paragraph.h"
#include "base/text.h"

#include <math.h>
#include <string.h>

struct cell cell_at(const struct table *table, size_t record, size_t column)
{
    return (struct cell){table_cell(table, record, column), table_origin(table, record, column),
                         table->columns[column].heading.unit, table->sheet->marks};
}

static bool refuse(struct reader *reader, const struct value *value, const char *text,
                   const char *cause, const char *hint)
{
    return fail(reader->problems, value->origin, hint, "'%s' %s: '%s'", value->field->name, cause,
                reader_excerpt(reader, text));
}

static bool says(const struct reader *reader, const char *text, const char *meaning)
{
    struct folded folded;
    fold(&folded, text);
    return !strchr("#'", *text) &&
           lexicon_says(reader->names.lexicon, folded_whole(&folded), meaning);
}

static bool is_absent(const struct reader *reader, const struct field *field, const char *text)
{
    if (!*text || !text[strspn(text, "-")] || text_equal(text, "—") || text_equal(text, "–"))
        return true;
    return (field->kind != FIELD_TEXT || strchr(text, '/')) && says(reader, text, "missing");
}

bool value_unit_fits(struct reader *reader, const struct field *field, const struct unit *unit,
                     struct origin origin)
{
    const double factor =
        field->kind == FIELD_NUMBER ? unit_factor(reader->names.lexicon, unit, field->unit) : 1;
    if (factor > 0)
        return true;
    const char *hint =
        field->unit ? arena_format(&reader->scratch,
                                   "give it in %s, or in a unit that the manual lists", field->unit)
                    : "give a bare number";
    return fail(reader->problems, origin, hint,
                factor < 0 ? "'%s' is in '%s', which has more than one size"
                           : "'%s' cannot be in '%s'",
                field->name, unit->key);
}

static bool within(const struct field *field, double number)
{
    return !(number <= field->above || number < field->at_least || number > field->at_most);
}

bool value_possible(struct reader *reader, const struct value *value, const char *text)
{
    const struct field *field = value->field;
    if (within(field, value->number) && isfinite(value->number))
        return true;
    struct arena *arena = &reader->scratch;
    const char *bound = value->number <= field->above
                            ? arena_format(arena, "must be more than %g", field->above)
                        : value->number < field->at_least
                            ? arena_format(arena, "cannot be less than %g", field->at_least)
                        : value->number > field->at_most
                            ? arena_format(arena, "cannot be more than %g", field->at_most)
                            : "is too large";
    return refuse(reader, value, text, bound, "check the figure, its sign and its unit");
}

/* Settles "1,234" by what can be true, then by the file's other numbers. */
static bool settle(struct reader *reader, struct value *value, const struct cell *cell,
                   struct numeral numeral, double factor)
{
    const bool comma = numeral.mark == ',';
    const size_t same = comma ? cell->marks.commas : cell->marks.points;
    const size_t other = comma ? cell->marks.points : cell->marks.commas;
    if (!within(value->field, numeral.grouped * factor) ||
        (comma ? same > 4 * other : same >= other))
        return true;
    if (other <= 4 * same)
        return refuse(reader, value, cell->text,
                      "is ambiguous, since its mark may part decimals or thousands",
                      "write decimals with one mark throughout, and thousands with none");
    value->number = numeral.grouped;
    if (!comma || !strchr(value->field->unit ? value->field->unit : "", 't'))
        WARN(reader, value->origin, "input.thousands", cell->text,
             words_number(reader->words, &reader->scratch, value->number, -1));
    return true;
}

/* What follows a number: a unit, and after an angle the side that it is to. */
static bool read_suffix(const struct reader *reader, const struct field *field, const char *suffix,
                        struct unit *unit, bool *to_port)
{
    const struct lexicon lexicon = reader->names.lexicon;
    struct folded folded;
    fold(&folded, suffix);
    size_t end = folded.count;
    if (!end || strchr("-+/.,:'\"", *suffix) || folded_is_digits(&folded, 0))
        return false;
    for (size_t from = 0; text_equal(field->unit, "deg") && from < end; from++) {
        const struct bytes side = folded_part(&folded, from, folded.count);
        *to_port = lexicon_says(lexicon, side, "port");
        end = *to_port || lexicon_says(lexicon, side, "starboard") ? from : end;
    }
    if (field->unit && bytes_equal(folded_whole(&folded), text_bytes(unit_named(field->unit).key)))
        *unit = unit_named(suffix);
    return !end || *unit->key || unit_in(unit, lexicon, &folded, 0, end);
}

static bool parse_number(struct reader *reader, struct value *value, const struct cell *cell,
                         bool *to_port)
{
    const struct field *field = value->field;
    const struct lexicon lexicon = reader->names.lexicon;
    struct numeral numeral;
    struct unit own = {0};
    const char *suffix = numeral_scan(&numeral, cell->text);
    if (!suffix && field->may_be_none && says(reader, cell->text, "none")) {
        value->number = INFINITY;
        return true;
    }
    if (!suffix || (*suffix && !read_suffix(reader, field, suffix, &own, to_port)))
        return refuse(reader, value, cell->text, "is not a number",
                      field->may_be_none ? "write a number such as 42.5, or 'none'"
                                         : "write a number such as 0.386, or leave the cell empty");
    const struct unit *unit = *own.key ? &own : &cell->unit;
    const double factor = unit_factor(lexicon, unit, field->unit);
    if (factor <= 0)
        return value_unit_fits(reader, field, unit, value->origin);
    if (*own.key && *cell->unit.key && unit_factor(lexicon, &cell->unit, field->unit) != factor)
        return refuse(reader, value, cell->text, "is in another unit than its heading",
                      "keep one of the two units");
    value->number = numeral.number;
    if (!isnan(numeral.grouped) && !settle(reader, value, cell, numeral, factor))
        return false;
    if (factor != 1)
        value->number = number_tidy(value->number * factor);
    return value_possible(reader, value, cell->text);
}

static const char *choice_meant(const struct reader *reader, const struct field *field,
                                struct bytes key)
{
    char group[64] = "choice.";
    strncat(group, field->name, sizeof group - sizeof "choice.");
    const struct entry entry = lexicon_find(reader->names.lexicon, key, group);
    const char *meant = NULL;
    for (size_t i = 0; key.size && i < field->choices.count; i++) {
        struct folded choice;
        fold(&choice, field->choices.items[i]);
        if (bytes_equal(folded_whole(&choice), key))
            return field->choices.items[i];
        meant = bytes_equal(entry.meaning, text_bytes(field->choices.items[i]))
                    ? field->choices.items[i]
                    : meant;
    }
    return meant;
}

static bool parse_choice(struct reader *reader, struct value *value, const char *text)
{
    const struct field *field = value->field;
    const int exact = strings_index(&field->choices, text);
    if (exact >= 0 || (field->may_be_paragraph && paragraph_valid(text))) {
        value->text = exact >= 0 ? field->choices.items[exact] : arena_text(reader->arena, text);
        return true;
    }
    /* Folding drops signs and marks, which a number cannot do without. */
    struct numeral numeral;
    const char *rest = numeral_scan(&numeral, text);
    const bool number = rest && !*rest,
               whole = number && numeral.number >= 0 && numeral.number == floor(numeral.number);
    struct folded folded;
    fold(&folded, whole ? number_text(&reader->scratch, numeral.number, 0) : number ? "" : text);
    const size_t count = folded.count;
    const struct lexicon lexicon = reader->names.lexicon;
    value->text = choice_meant(reader, field, folded_whole(&folded));
    if (!value->text && count > 1) {
        const size_t from = lexicon_says(lexicon, folded_part(&folded, 0, 1), "ship");
        const size_t to =
            count - lexicon_says(lexicon, folded_part(&folded, count - 1, count), "ship");
        value->text = choice_meant(reader, field, folded_part(&folded, from, to));
    }
    return value->text ||
           refuse(reader, value, text, "is not a known word",
                  arena_format(&reader->scratch, "write one of: %s",
                               strings_join(&reader->scratch, &field->choices, ", ")));
}

static bool parse_date(struct reader *reader, struct value *value, const char *text)
{
    struct arena *arena = &reader->scratch;
    const struct written_date written =
        calendar_read(reader->names.lexicon, text, reader->input->date_order);
    if (written.date == NO_DATE)
        return refuse(
            reader, value, text, "is not a date",
            strlen(text) == 5 && is_numeral(text)
                ? "it looks like a spreadsheet's count of days: format the cell as a date, and save again"
                : "write a day of the calendar as year-month-day, such as 2022-05-15");
    if (written.other != NO_DATE)
        return fail(reader->problems, value->origin,
                    arena_format(arena, "write it as %s or %s, or pass --date-order dmy or mdy",
                                 date_iso(arena, written.date), date_iso(arena, written.other)),
                    "'%s' is ambiguous: '%s' may be %s or %s", value->field->name,
                    reader_excerpt(reader, text), words_date(reader->words, arena, written.date),
                    words_date(reader->words, arena, written.other));
    if (written.short_year)
        WARN(reader, value->origin, "input.short_year", reader_excerpt(reader, text),
             words_date(reader->words, arena, written.date));
    value->text = date_iso(reader->arena, written.date);
    return true;
}

static enum outcome parse(struct reader *reader, const struct field *field, const struct cell *cell,
                          struct value *value, bool *to_port)
{
    const char *text = cell->text;
    *value = (struct value){field, NAN, NULL, cell->origin};
    if ((*text < '0' || *text > '9') && strings_index(&field->choices, text) < 0 &&
        is_absent(reader, field, text))
        return VALUE_ABSENT;
    bool read = true;
    switch (field->kind) {
    case FIELD_NUMBER:
        read = parse_number(reader, value, cell, to_port);
        break;
    case FIELD_DATE:
        read = parse_date(reader, value, text);
        break;
    case FIELD_YES_NO:
        value->number = says(reader, text, "yes");
        read = (*text != '-' && (value->number > 0 || says(reader, text, "no"))) ||
               refuse(reader, value, text, "is neither yes nor no", "write 'yes' or 'no'");
        break;
    case FIELD_CHOICE:
        read = parse_choice(reader, value, text);
        break;
    case FIELD_TEXT:
        value->text = arena_text(reader->arena, names_unguard(&reader->names, text));
        break;
    }
    return read ? VALUE_READ : VALUE_REFUSED;
}

enum outcome value_parse(struct reader *reader, const struct field *field, struct cell cell,
                         struct value *value)
{
    bool to_port = false;
    return parse(reader, field, &cell, value, &to_port);
}

enum outcome value_heel(struct reader *reader, struct cell cell, struct heel *heel)
{
    struct value value;
    heel->to_port = false;
    const enum outcome outcome = parse(reader, &PARTS[PART_HEEL], &cell, &value, &heel->to_port);
    heel->angle = heel->to_port ? 0.0 - fabs(value.number) : value.number;
    return outcome;
}

void value_keep(struct reader *reader, struct values *values, struct value value)
{
    const struct value *earlier = values_find(values, value.field);
    if (!earlier)
        *PUSH(reader->arena, values) = value;
    else if (value.text ? !text_equal(value.text, earlier->text) : value.number != earlier->number)
        fail(reader->problems, value.origin, "keep one of the two",
             "'%s' differs from the value at %s", value.field->name,
             origin_text(&reader->scratch, earlier->origin));
}

void value_put(struct reader *reader, struct values *values, const struct field *field,
               struct cell cell)
{
    struct value value;
    const bool overridden =
        values == &reader->submission->ship && values_find(&reader->settings, field);
    if (!overridden && value_parse(reader, field, cell, &value) == VALUE_READ)
        value_keep(reader, values, value);
}
