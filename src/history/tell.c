#include "history/tell.h"

const char *tell_date(struct terminal *terminal, const json_t *object, const char *key)
{
    const date_t date = date_parse(get_text(object, key));
    return date ? words_date(terminal->words, &terminal->arena, date) : NULL;
}

const char *tell_paragraph(struct terminal *terminal, const json_t *object, const char *key)
{
    const char *number = get_text(object, key);
    return number ? words_paragraph(terminal->words, &terminal->arena, number) : NULL;
}

const char *tell_count(struct terminal *terminal, size_t count)
{
    return arena_format(&terminal->arena, "%zu", count);
}

const char *tell_amendment(struct terminal *terminal, const json_t *amendment)
{
    const char *part = get_text(amendment, "part"), *summary = get_text(amendment, "summary"),
               *to = tell_paragraph(terminal, amendment, "to");
    const char *text = TERMINAL_SAY(
        terminal,
        to     ? "amendment.moved"
        : part ? "amendment.part"
               : "amendment.whole",
        tell_paragraph(terminal, amendment, "paragraph"),
        words_name(terminal->words, "action", get_text(amendment, "action")), to ? to : part);
    return summary ? arena_format(&terminal->arena, "%s %s", text, summary) : text;
}

void tell_publication(struct terminal *terminal, const json_t *publication)
{
    terminal_heading(terminal,
                     TERMINAL_SAY(terminal, "history.publication", get_text(publication, "rules"),
                                  get_text(publication, "title"), get_text(publication, "part")),
                     TONE_PLAIN);
}

void tell_knowledge(struct terminal *terminal, const json_t *publication)
{
    buffer_char(&terminal->text, '\n');
    terminal_wrap(terminal, "  ", get_text(publication, "knowledge"), TONE_QUIET);
}
