#include "input/read.h"

#include "base/text.h"
#include "input/curves.h"
#include "input/listing.h"
#include "input/pairs.h"
#include "input/sense.h"
#include "input/tables.h"

#include <string.h>

/* A file may be about the ship, about one condition, or about several. */
struct file {
    const char *name;
    struct tables tables;
    size_t unnamed_curves;
    struct cell caption; /* the last "condition" key's value; no text before the first */
    struct values loose; /* conditions' values that came before any caption */
    size_t own;          /* the last condition that a caption or an unnamed curve stood for */
    bool several, of_ship, useful;
};

struct files {
    LIST_OF(struct file);
    size_t with_unnamed;
};

static bool lacks_name(struct reader *reader, const struct table *table)
{
    return table->kind == TABLE_LEVERS
               ? levers_lack_name(reader, table)
               : table->kind == TABLE_CONDITIONS && conditions_lack_name(table);
}

static size_t own(struct file *file, size_t condition)
{
    file->several |= file->own != NO_CONDITION && file->own != condition;
    return file->own = condition;
}

static const char *stem_of(struct reader *reader, const char *path)
{
    const char *name = text_printable(&reader->scratch, file_base_name(path)),
               *point = strrchr(name, '.');
    return cell_clean(&reader->scratch,
                      (struct bytes){name, point ? (size_t)(point - name) : strlen(name)});
}

/* Whose curve it is, where its table does not say. */
static size_t owner_of(struct reader *reader, const struct files *files, const struct file *file,
                       const struct table *table)
{
    const struct origin origin = table_origin(table, 0, 0);
    if (file->caption.text)
        return listing_refer(reader, file->caption.text, file->caption.origin);
    const char *title = table->title && row_is_single(table->title)
                            ? table->title->cells[table->title->count - 1]
                            : "";
    const char *stem = stem_of(reader, file->name);
    const size_t titled = listing_find(reader, title), filed = listing_find(reader, stem);
    if (titled != NO_CONDITION || (filed != NO_CONDITION && reader->conditions_listed))
        return titled != NO_CONDITION ? titled : filed;
    if (!*title && file->own != NO_CONDITION)
        return file->own;
    if (!reader->conditions_listed)
        return listing_add(reader,
                           *title && file->unnamed_curves > 1 ? title
                           : files->with_unnamed > 1
                               ? stem
                               : SAY(reader->words, &reader->scratch, "input.sole_condition"),
                           origin);
    if (reader->submission->conditions.count == 1)
        return 0;
    fail(reader->problems, origin,
         "head the levers with the name of their condition, or give that name to the file",
         "the levers name none of the %zu conditions", reader->submission->conditions.count);
    return NO_CONDITION;
}

static void take_pair(struct reader *reader, struct file *file, const struct pair *pair)
{
    const struct field *field = pair->field;
    file->useful = true;
    if (!*pair->cell.text)
        return;
    if (field == &PARTS[PART_CONDITION]) {
        file->caption = pair->cell;
    } else if (!field->per_condition) {
        file->of_ship = true;
        value_put(reader, &reader->submission->ship, field, pair->cell);
    } else if (file->caption.text) {
        const size_t condition =
            own(file, listing_refer(reader, file->caption.text, file->caption.origin));
        if (condition != NO_CONDITION)
            value_put(reader, &listing_at(reader, condition)->values, field, pair->cell);
    } else {
        value_put(reader, &file->loose, field, pair->cell);
    }
}

static void read_pairs(struct reader *reader, struct file *file, const struct table *table)
{
    const struct table *next =
        table + 1 < file->tables.items + file->tables.count ? table + 1 : NULL;
    struct pairs pairs = {0};
    for (const struct row *row = table->rows;
         row < table->rows + table->count && !reader_stopped(reader); row++) {
        const size_t errors = problems_errors(reader->problems);
        pairs_read(reader, table, row,
                   next && next->kind != TABLE_NONE && next->title == row && !next->rows->after_gap,
                   &pairs);
        /* One complaint is enough for a table of no known kind. */
        while (!pairs.count && errors < problems_errors(reader->problems) &&
               row + 1 < table->rows + table->count && !row[1].after_gap &&
               row_numbers(&row[1]) >= 2)
            row++;
        for (size_t i = 0; i < pairs.count; i++)
            take_pair(reader, file, &pairs.items[i]);
    }
}

static void read_ship_table(struct reader *reader, struct file *file, const struct table *table)
{
    file->of_ship = true;
    if (table->records > table->first + 1)
        fail(reader->problems, table_origin(table, table->first + 1, 0),
             "give one ship here; 'trace' and 'impact' take a register",
             "the table is a register of %zu ships", table->records - table->first);
    else if (table->records > table->first && ship_columns_check(reader, table))
        ship_row_read(reader, table, table->first);
}

static bool is_listing(const struct table *table)
{
    return conditions_are_listed_in(table) && !conditions_lack_name(table);
}

static void read_file(struct reader *reader, const struct files *files, struct file *file)
{
    const size_t errors = problems_errors(reader->problems);
    for (size_t i = 0; i < file->tables.count && !reader_stopped(reader); i++) {
        const struct table *table = &file->tables.items[i];
        const size_t unnamed = lacks_name(reader, table)
                                   ? own(file, owner_of(reader, files, file, table))
                                   : NO_CONDITION;
        file->useful |= table->kind != TABLE_NONE;
        if (table->kind == TABLE_NONE)
            read_pairs(reader, file, table);
        else if (table->kind == TABLE_SHIPS)
            read_ship_table(reader, file, table);
        else if (table->kind == TABLE_LEVERS)
            levers_read(reader, table, unnamed);
        else if (table->kind == TABLE_ZONES)
            zones_read(reader, table);
        else if (table->kind == TABLE_CROSS_CURVES)
            cross_curves_read(reader, table);
        else if (!is_listing(table))
            conditions_read(reader, table, unnamed);
    }
    if (file->tables.count && !file->useful && errors == problems_errors(reader->problems) &&
        !reader_stopped(reader))
        fail(reader->problems, sheet_origin(file->tables.items->sheet, file->tables.items->rows, 0),
             "'keelmark new fishing' shows the tables and their headers",
             "the file has no table of a known kind");
}

/* Values beside a file's one curve are that condition's, where there are others that they could
 * wrongly reach. Otherwise they hold for every condition. */
static void place_loose_values(struct reader *reader, const struct files *files)
{
    size_t single = 0;
    for (size_t i = 0; i < files->count; i++)
        single += files->items[i].own != NO_CONDITION && !files->items[i].several;
    for (size_t i = 0; i < files->count; i++) {
        const struct file *file = &files->items[i];
        const bool its_own = file->own != NO_CONDITION && !file->several &&
                             reader->submission->conditions.count > 1 &&
                             (single > 1 || !file->of_ship);
        for (size_t k = 0; k < file->loose.count; k++)
            if (its_own || !values_find(&reader->settings, file->loose.items[k].field))
                value_keep(reader,
                           its_own ? &listing_at(reader, file->own)->values
                                   : &reader->submission->ship,
                           file->loose.items[k]);
    }
}

static void read_files(struct reader *reader)
{
    struct files files = {0};
    for (size_t i = 0; i < reader->input->sources.count; i++) {
        const struct source *source = &reader->input->sources.items[i];
        struct file *file = PUSH(&reader->scratch, &files);
        *file = (struct file){.name = source->name, .own = NO_CONDITION};
        reader_open(reader, source, &file->tables);
    }
    /* The other tables refer to the conditions. */
    for (size_t i = 0; i < files.count; i++)
        for (size_t k = 0; k < files.items[i].tables.count && !reader_stopped(reader); k++)
            if (is_listing(&files.items[i].tables.items[k]))
                conditions_read(reader, &files.items[i].tables.items[k], NO_CONDITION);
    for (size_t i = 0; i < files.count; i++) {
        struct file *file = &files.items[i];
        for (size_t k = 0; k < file->tables.count; k++)
            file->unnamed_curves += lacks_name(reader, &file->tables.items[k]);
        files.with_unnamed += file->unnamed_curves > 0;
    }
    for (size_t i = 0; i < files.count; i++)
        read_file(reader, &files, &files.items[i]);
    place_loose_values(reader, &files);
}

bool submission_read(struct submission *submission, struct arena *arena, const struct input *input,
                     const struct vocabulary *vocabulary, const struct words *words,
                     struct problems *problems)
{
    struct reader reader;
    *submission = (struct submission){.vocabulary = vocabulary, .sources = input->sources};
    reader_init(&reader, arena, input, vocabulary, words, problems);
    reader.submission = submission;
    pairs_read_settings(&reader);
    read_files(&reader);
    pairs_apply_settings(&reader);
    if (!reader_stopped(&reader)) {
        cross_curves_finish(&reader);
        sense_of_ship(&reader);
    }
    for (size_t i = 0; i < submission->conditions.count && !reader_stopped(&reader); i++) {
        curves_finish(&reader, i);
        sense_of_condition(&reader, &submission->conditions.items[i]);
    }
    return reader_finish(&reader);
}
