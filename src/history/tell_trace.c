#include "history/tell.h"

#include "base/text.h"
#include "rules/basis.h"

/* More letters of one status than this are counted, or given a line each. */
enum { MOST_IN_FULL = 20 };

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

static void tell_letter(struct terminal *terminal, const json_t *letter, bool in_full)
{
    const char *status = get_text(letter, "status");
    const bool applies = text_equal(status, "applies");
    if (in_full)
        buffer_char(&terminal->text, '\n');
    terminal_wrap(terminal, "  ",
                  TERMINAL_SAY(terminal, "trace.letter", get_text(letter, "number"),
                               words_name(terminal->words, "letter_status", status),
                               get_text(letter, "reason")),
                  applies                              ? TONE_PASS
                  : text_equal(status, "undetermined") ? TONE_OPEN
                                                       : TONE_PLAIN);
    if (in_full)
        tell_amendments(terminal, letter, applies);
}

static void tell_letters(struct terminal *terminal, const json_t *letters, bool all)
{
    size_t counts[LETTER_UNDETERMINED + 1] = {0};
    const json_t *letter;
    EACH_ITEM (letter, letters)
        counts[name_index(LETTER_STATUS_NAMES, get_text(letter, "status"))]++;
    EACH_ITEM (letter, letters) {
        const int status = name_index(LETTER_STATUS_NAMES, get_text(letter, "status"));
        const bool in_full = all || counts[status] <= MOST_IN_FULL;
        if (in_full || status == LETTER_APPLIES || status == LETTER_UNDETERMINED)
            tell_letter(terminal, letter, in_full);
    }
    const enum letter_status counted[] = {LETTER_INCORPORATED, LETTER_NOT_APPLICABLE};
    for (size_t i = 0; !all && i < COUNT_OF(counted); i++)
        if (counts[counted[i]] > MOST_IN_FULL)
            terminal_wrap(terminal, "  ",
                          TERMINAL_SAY(terminal, "trace.counted",
                                       tell_count(terminal, counts[counted[i]]),
                                       words_name(terminal->words, "letter_status",
                                                  LETTER_STATUS_NAMES[counted[i]])),
                          TONE_PLAIN);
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
        tell_letters(terminal, letters, all);
        tell_knowledge(terminal, basis);
    }
    EACH_ITEM (item, json_object_get(result, "provisional_reasons"))
        terminal_wrap(terminal, "  ", json_string_value(item), TONE_OPEN);
}
