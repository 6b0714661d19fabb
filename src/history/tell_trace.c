#include "history/tell.h"

#include "base/text.h"
#include "rules/basis.h"

static void tell_amendments(struct terminal *terminal, const json_t *document, bool marked)
{
    const json_t *amendment;
    EACH_ITEM (amendment, json_object_get(document, "amendments")) {
        const char *text = tell_amendment(terminal, amendment),
                   *status = get_text(amendment, "status");
        if (marked && !text_equal(status, "applies"))
            text = arena_format(&terminal->arena, "(%s) %s",
                                words_name(terminal->words, "letter_status", status), text);
        terminal_wrap(terminal, "    - ", text, TONE_QUIET);
    }
}

static void tell_letter(struct terminal *terminal, const json_t *letter, bool all)
{
    const char *status = get_text(letter, "status");
    const bool applies = text_equal(status, "applies"), open = text_equal(status, "undetermined");
    if (json_object_get(letter, "amendments"))
        buffer_char(&terminal->text, '\n');
    terminal_wrap(terminal, "  ",
                  TERMINAL_SAY(terminal, "trace.letter", get_text(letter, "number"),
                               words_name(terminal->words, "letter_status", status),
                               get_text(letter, "reason")),
                  applies ? TONE_PASS
                  : open  ? TONE_OPEN
                          : TONE_PLAIN);
    if (all || applies || open)
        tell_amendments(terminal, letter, applies);
}

static void tell_letters(struct terminal *terminal, const json_t *basis, bool all)
{
    size_t listed[LETTER_UNDETERMINED + 1] = {0};
    const json_t *letter;
    EACH_ITEM (letter, json_object_get(basis, "letters")) {
        listed[name_index(LETTER_STATUS_NAMES, get_text(letter, "status"))]++;
        if (all || !get_flag(letter, "editorial") || !get_is(letter, "status", "not_applicable"))
            tell_letter(terminal, letter, all);
    }
    for (size_t status = 0; !all && status < COUNT_OF(listed); status++) {
        const char *name = LETTER_STATUS_NAMES[status];
        const size_t count = (size_t)get_number(json_object_get(basis, "letter_counts"), name);
        if (count && !listed[status])
            terminal_wrap(terminal, "  ",
                          TERMINAL_SAY(terminal, "trace.counted", tell_count(terminal, count),
                                       words_name(terminal->words, "letter_status", name)),
                          TONE_PLAIN);
    }
}

void tell_trace(struct terminal *terminal, const json_t *result, bool all)
{
    const char *name = get_text(json_object_get(result, "ship"), "name"),
               *paragraph = tell_paragraph(terminal, result, "paragraph");
    const json_t *bases = json_object_get(result, "basis"), *basis, *item;
    if (name)
        terminal_heading(terminal, name, TONE_PLAIN);
    if (!json_array_size(bases))
        terminal_wrap(terminal, "", TERMINAL_SAY(terminal, "reason.no_rules"), TONE_OPEN);
    EACH_ITEM (basis, bases) {
        const json_t *letters = json_object_get(basis, "letters");
        tell_publication(terminal, basis);
        terminal_wrap(terminal, "  ", get_text(basis, "reason"), TONE_PLAIN);
        if (paragraph)
            terminal_wrap(terminal, "  ",
                          TERMINAL_SAY(terminal,
                                       json_array_size(letters) ? "trace.only" : "trace.untouched",
                                       paragraph),
                          TONE_PLAIN);
        EACH_ITEM (item, json_object_get(basis, "editions")) {
            if (!paragraph || !json_array_size(json_object_get(item, "amendments")))
                continue;
            terminal_wrap(terminal, "  ",
                          TERMINAL_SAY(terminal, "trace.by_edition", get_text(item, "label")),
                          TONE_PLAIN);
            tell_amendments(terminal, item, true);
        }
        tell_letters(terminal, basis, all || paragraph);
        tell_knowledge(terminal, basis);
    }
    EACH_ITEM (item, json_object_get(result, "provisional_reasons"))
        terminal_wrap(terminal, "  ", json_string_value(item), TONE_OPEN);
}
