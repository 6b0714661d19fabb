/* A register's trace, as a table for each publication. */
#include "history/tell.h"

#include "base/text.h"

enum { NAME_COLUMNS = 24, DATE_COLUMNS = 12, EDITION_COLUMNS = 12, LETTER_COLUMNS = 16 };

static const json_t *item_with(const json_t *list, const char *key, const char *text)
{
    const json_t *item;
    EACH_ITEM (item, list)
        if (get_is(item, key, text))
            return item;
    return NULL;
}

static const char *name_of(const json_t *ship)
{
    static const char *const KEYS[] = {"name", "number", "imo"};
    for (size_t i = 0; i < COUNT_OF(KEYS); i++)
        if (get_text(json_object_get(ship, "ship"), KEYS[i]))
            return get_text(json_object_get(ship, "ship"), KEYS[i]);
    return get_text(ship, "origin") ? get_text(ship, "origin") : "";
}

static void add_cell(struct terminal *terminal, const char *text, size_t columns)
{
    buffer_text(&terminal->text,
                terminal_pad(terminal,
                             arena_format(&terminal->arena, "%s ",
                                          text_printable(&terminal->arena, text ? text : "—")),
                             columns));
}

static void end_row(struct terminal *terminal)
{
    struct buffer *text = &terminal->text;
    while (text->size && text->data[text->size - 1] == ' ')
        text->size--;
    buffer_char(text, '\n');
}

/* The letters from `first` up to `end` are its columns. */
static void tell_table(struct terminal *terminal, const json_t *result, const json_t *publication,
                       size_t first, size_t end)
{
    const json_t *letters = json_object_get(publication, "letters"), *ship;
    size_t name_columns = NAME_COLUMNS / 2;
    EACH_ITEM (ship, json_object_get(result, "ships"))
        if (text_columns(name_of(ship)) + 2 > name_columns &&
            text_columns(name_of(ship)) < (size_t)NAME_COLUMNS * 2)
            name_columns = text_columns(name_of(ship)) + 2;
    buffer_text(&terminal->text, "\n  ");
    add_cell(terminal, TERMINAL_SAY(terminal, "roster.ship"), name_columns);
    add_cell(terminal, TERMINAL_SAY(terminal, "roster.date"), DATE_COLUMNS);
    add_cell(terminal, TERMINAL_SAY(terminal, "roster.edition"), EDITION_COLUMNS);
    for (size_t i = first; i < end; i++)
        add_cell(terminal, get_text(json_array_get(letters, i), "number"), LETTER_COLUMNS);
    end_row(terminal);
    EACH_ITEM (ship, json_object_get(result, "ships")) {
        const json_t *basis =
            item_with(json_object_get(ship, "basis"), "rules", get_text(publication, "rules"));
        if (!basis)
            continue;
        buffer_text(&terminal->text, "  ");
        add_cell(terminal, name_of(ship), name_columns);
        add_cell(terminal, get_text(basis, "date"), DATE_COLUMNS);
        add_cell(terminal,
                 get_flag(basis, "guide") ? TERMINAL_SAY(terminal, "roster.absent")
                                          : get_text(basis, "edition"),
                 EDITION_COLUMNS);
        for (size_t i = first; i < end; i++) {
            const json_t *letter = item_with(json_object_get(basis, "letters"), "number",
                                             get_text(json_array_get(letters, i), "number"));
            const char *status = get_flag(letter, "agreed") ? "agreed" : get_text(letter, "status");
            add_cell(terminal, status ? words_name(terminal->words, "letter_status", status) : NULL,
                     LETTER_COLUMNS);
        }
        end_row(terminal);
    }
}

void tell_roster(struct terminal *terminal, const json_t *result)
{
    const size_t fixed = NAME_COLUMNS + DATE_COLUMNS + EDITION_COLUMNS;
    const size_t across =
        terminal->width > fixed + LETTER_COLUMNS ? (terminal->width - fixed) / LETTER_COLUMNS : 1;
    const json_t *publication;
    EACH_ITEM (publication, json_object_get(result, "publications")) {
        const size_t count = json_array_size(json_object_get(publication, "letters"));
        tell_publication(terminal, publication);
        for (size_t first = 0; !first || first < count; first += across)
            tell_table(terminal, result, publication, first,
                       first + across < count ? first + across : count);
        tell_knowledge(terminal, publication);
    }
    if (json_array_size(json_object_get(result, "ships")))
        terminal_heading(terminal, TERMINAL_SAY(terminal, "roster.reasons"), TONE_QUIET);
}
