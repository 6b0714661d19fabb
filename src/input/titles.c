#include "input/titles.h"

#include "base/text.h"
#include "input/header.h"

#include <math.h>
#include <string.h>

/* What the columns under a cell hold. */
struct covered {
    bool levers, named_gz, corrected, values;
};

static struct covered cover(const struct table *table, size_t from, size_t to)
{
    struct covered covered = {0};
    for (size_t i = from; i < to && i < table->width; i++) {
        const struct heading *heading = &table->columns[i].heading;
        const bool lever =
            heading->part == PART_GZ || (heading->part == PART_UNKNOWN &&
                                         (table->kind == TABLE_LEVERS || !isnan(heading->angle)));
        covered.levers |= lever && table->kind != TABLE_CROSS_CURVES;
        covered.named_gz |= heading->part == PART_GZ;
        covered.corrected |= heading_is(heading, "gm") || heading_is(heading, "kg");
        covered.values |= heading->part == PART_FIELD && table->kind == TABLE_CONDITIONS;
    }
    return covered;
}

static bool mentions(struct lexicon lexicon, const struct folded *folded, const char *group)
{
    enum { MOST_WORDS = 3, LONGEST_ENDING = 6 };
    for (size_t from = 0; from < folded->count; from++) {
        for (size_t to = from + 1; to <= folded->count && to <= from + MOST_WORDS; to++) {
            const struct bytes key = folded_part(folded, from, to);
            const size_t ending = key.data[key.size - 1] & 0x80 ? LONGEST_ENDING : 0;
            for (size_t cut = 0; cut <= ending && cut < key.size; cut += 2)
                if (lexicon_find(lexicon, (struct bytes){key.data, key.size - cut}, group).key.data)
                    return true;
        }
    }
    return false;
}

/* `whole` is for a title, which stands over all the columns. */
static void check_cell(struct reader *reader, const char *text, struct origin origin,
                       struct covered under, bool whole)
{
    const struct lexicon lexicon = reader->names.lexicon;
    struct folded folded;
    fold(&folded, *text == '\'' ? "" : text);
    const struct bytes key = folded_whole(&folded);
    const char
        *cause = NULL,
        *hint = "give the ship's own values; if these are, reword the title or start it with '#'";
    if ((under.levers || under.corrected) &&
        (mentions(lexicon, &folded, "title.uncorrected") ||
         lexicon_find(lexicon, key, "heading.uncorrected").key.data)) {
        cause = "are not corrected for free surfaces";
        hint =
            "give corrected levers; for GM and KG, give corrected values or 'gm_solid' and 'kg_solid' with 'free_surface'";
    } else if (under.levers && !(whole && under.named_gz) &&
               mentions(lexicon, &folded, "title.other")) {
        cause = "are not righting levers";
        hint = "give the righting levers GZ; if these are, reword the title or start it with '#'";
    } else if ((under.levers || under.values) &&
               (mentions(lexicon, &folded, "title.limit") ||
                (!whole && lexicon_find(lexicon, key, "heading.limit").key.data))) {
        cause = "are limits, not the ship's own";
    }
    if (cause)
        fail(reader->problems, origin, hint, "'%s' says that the figures under it %s",
             reader_excerpt(reader, text), cause);
}

static void check_row(struct reader *reader, const struct table *table, const struct row *row,
                      bool adjacent)
{
    const bool whole = table->across || !adjacent ||
                       (row_is_single(row) && row->count <= row_next(table->rows, 0) + 1);
    for (size_t i = row_next(row, 0), next = 0; i < row->count && !reader_stopped(reader);
         i = next) {
        next = row_next(row, i + 1);
        /* A merged cell reaches up to the next one. */
        const struct covered under = whole
                                         ? cover(table, 0, table->width)
                                         : cover(table, i, next < row->count ? next : table->width);
        check_cell(reader, row->cells[i], sheet_origin(table->sheet, row, i), under, whole);
        if (whole && i > row_next(row, 0) + 3)
            break;
    }
}

/* KN is measured from the base line, so only a pole of zero will do. */
static void check_pole(struct reader *reader, const struct table *table, const struct row *row)
{
    bool mentioned = false, zero = false, raised = false;
    for (size_t i = 0; i < row->count; i++) {
        struct folded folded;
        fold(&folded, row->cells[i]);
        mentioned |= mentions(reader->names.lexicon, &folded, "title.pole");
        zero |= strchr(row->cells[i], '0') != NULL;
        raised |= strpbrk(row->cells[i], "123456789") != NULL;
    }
    const size_t first = row_next(row, 0);
    if (mentioned && (raised || !zero))
        fail(
            reader->problems, sheet_origin(table->sheet, row, first),
            "give KN from the base line, by adding the pole's height × sin(heel), and remove the title",
            "'%s' says that the cross curves may not be measured from the base line",
            reader_excerpt(reader, row->cells[first]));
}

static bool gives_value(struct reader *reader, const struct row *row)
{
    size_t column = 0;
    enum part part = header_label(row, &reader->names, &column).part;
    const char *text = row->cells[column];
    const size_t length = strcspn(text, ":=");
    if (text[length] && text[length + 1])
        part = heading_parse(&reader->names, arena_span(&reader->scratch, text, length), SCOPE_SHIP)
                   .part;
    else if (column + 1 == row->count)
        return false;
    return part == PART_FIELD ||
           (part == PART_CONDITION && row->count <= column + 2 &&
            row_next(row, column + 1) <= column + 1) ||
           row_numbers(row);
}

void titles_check(struct reader *reader, const struct table *table)
{
    enum { MOST_TITLES = 4 };
    if (table->kind == TABLE_NONE || table->kind == TABLE_SHIPS || table->kind == TABLE_ZONES)
        return;
    for (size_t up = 1; up <= table->titles && up <= MOST_TITLES; up++) {
        const struct row *row = table->rows - up;
        if (table->kind == TABLE_CROSS_CURVES)
            check_pole(reader, table, row);
        else if (!gives_value(reader, row))
            check_row(reader, table, row, up == 1 && !table->rows->after_gap);
    }
    for (size_t record = 1; !table->across && record < table->first; record++)
        for (size_t i = 0; table->kind == TABLE_LEVERS && i < table_length(table, record); i++)
            if (table_cell(table, record, i) == table->columns[i].group)
                check_cell(reader, table->columns[i].group, table_origin(table, record, i),
                           cover(table, i, i + 1), false);
}
