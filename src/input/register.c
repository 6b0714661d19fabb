#include "input/register.h"

#include "input/pairs.h"
#include "input/sense.h"
#include "input/tables.h"

/* Tables of ships, with nothing else but titles and notes. */
static bool is_register(struct reader *reader, const struct tables *tables)
{
    bool ships = false;
    for (size_t i = 0; i < tables->count; i++) {
        const struct table *table = &tables->items[i];
        if (table->kind != TABLE_SHIPS && table->kind != TABLE_NONE)
            return false;
        ships |= table->kind == TABLE_SHIPS;
    }
    struct pairs pairs = {0};
    for (size_t i = 0; ships && i < tables->count; i++) {
        const struct table *table = &tables->items[i];
        for (size_t k = 0; table->kind == TABLE_NONE && k < table->count && !reader_stopped(reader);
             k++) {
            pairs_read(reader, table, &table->rows[k], k + 1 == table->count, &pairs);
            if (pairs.count && *pairs.items->cell.text)
                return false;
        }
    }
    return ships;
}

bool register_recognise(const struct source *source, const struct vocabulary *vocabulary)
{
    struct problems problems = {0};
    struct reader reader;
    struct tables tables;
    const struct input input = {0};
    const struct words no_words = {0};
    reader_init(&reader, &problems.arena, &input, vocabulary, &no_words, &problems);
    const bool is = reader_open(&reader, source, &tables) && is_register(&reader, &tables);
    reader_finish(&reader);
    problems_release(&problems);
    return is;
}

static void read_ships(struct reader *reader, const struct table *table,
                       struct ship_register *ships)
{
    if (table->kind != TABLE_SHIPS || !ship_columns_check(reader, table))
        return;
    for (size_t record = table->first; record < table->records && !reader_stopped(reader);
         record++) {
        if (ships->count == REGISTER_SHIP_LIMIT) {
            reader->spent.exceeded =
                !fail(reader->problems, table_origin(table, record, 0), "split the register",
                      "the register has more ships than the limit of %d", REGISTER_SHIP_LIMIT);
            return;
        }
        struct submission ship = {.vocabulary = reader->names.vocabulary,
                                  .sources = reader->input->sources};
        const size_t errors = problems_errors(reader->problems);
        reader->submission = &ship;
        ship_row_read(reader, table, record);
        pairs_apply_settings(reader);
        sense_of_ship(reader);
        reader->submission = NULL;
        if (errors == problems_errors(reader->problems))
            *PUSH(reader->arena, ships) = ship;
    }
}

bool register_read(struct ship_register *ships, struct arena *arena, const struct input *input,
                   const struct vocabulary *vocabulary, const struct words *words,
                   struct problems *problems)
{
    struct reader reader;
    *ships = (struct ship_register){0};
    reader_init(&reader, arena, input, vocabulary, words, problems);
    pairs_read_settings(&reader);
    const bool set = problems_errors(problems) == reader.earlier_errors;
    for (size_t i = 0; set && i < input->sources.count; i++) {
        struct tables tables;
        if (!reader_open(&reader, &input->sources.items[i], &tables))
            continue;
        if (!is_register(&reader, &tables))
            fail(problems, IN_FILE(input->sources.items[i].name),
                 "give the ship keys as a header, and a row a ship", "the file is not a register");
        else
            for (size_t k = 0; k < tables.count; k++)
                read_ships(&reader, &tables.items[k], ships);
    }
    return reader_finish(&reader);
}
