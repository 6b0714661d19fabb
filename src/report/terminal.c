#include "report/terminal.h"

#include "base/text.h"

void terminal_release(struct terminal *terminal)
{
    buffer_release(&terminal->text);
    arena_release(&terminal->arena);
}

static void wrap(struct terminal *terminal, const char *lead, const char *text, enum tone tone,
                 bool bold)
{
    static const char *const COLOURS[] = {"", "\033[2m", "\033[32m", "\033[31m", "\033[33m"};
    struct buffer *out = &terminal->text;
    const bool styled = terminal->colour && (bold || tone != TONE_PLAIN);
    lead = text_printable(&terminal->arena, lead);
    const size_t indent = text_columns(lead);
    const struct strings words =
        text_split(&terminal->arena, text_printable(&terminal->arena, text ? text : ""), ' ');
    buffer_format(out, "%s%s%s", styled ? COLOURS[tone] : "", styled && bold ? "\033[1m" : "",
                  lead);
    for (size_t i = 0, column = indent; i < words.count; i++) {
        const size_t width = text_columns(words.items[i]);
        if (i && column + 1 + width > terminal->width) {
            buffer_format(out, "\n%*s", (int)indent, "");
            column = indent;
        } else if (i) {
            buffer_char(out, ' ');
            column++;
        }
        /* A space that kept a figure with its unit has done its work. */
        for (const char *rest = words.items[i]; *rest;) {
            const int32_t character = utf8_next(&rest);
            utf8_add(out, character == 0xA0 ? ' ' : character);
        }
        column += width;
    }
    buffer_text(out, styled ? "\033[0m\n" : "\n");
}

void terminal_wrap(struct terminal *terminal, const char *lead, const char *text, enum tone tone)
{
    wrap(terminal, lead, text, tone, false);
}

void terminal_heading(struct terminal *terminal, const char *text, enum tone tone)
{
    if (terminal->text.size)
        buffer_char(&terminal->text, '\n');
    wrap(terminal, "", text, tone, true);
}

const char *terminal_pad(struct terminal *terminal, const char *text, size_t columns)
{
    const size_t width = text_columns(text);
    return arena_format(&terminal->arena, "%s%*s", text,
                        (int)(width < columns ? columns - width : 0), "");
}
