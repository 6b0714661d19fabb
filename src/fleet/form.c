#include "fleet/form.h"

#include "base/text.h"

#include <string.h>

const char *form_lead(struct terminal *terminal, const char *const *cells, const size_t *widths,
                      size_t count)
{
    struct buffer lead = {0};
    for (size_t i = 0; i < count; i++)
        buffer_format(
            &lead, "%s  ",
            terminal_pad(terminal, text_printable(&terminal->arena, cells[i]), widths[i]));
    return buffer_finish(&lead, &terminal->arena);
}

void form_line(struct terminal *terminal, const char *lead, const char *last, enum tone tone)
{
    const size_t width = terminal->width;
    terminal->width = SIZE_MAX;
    terminal_wrap(terminal, *last ? lead : text_trimmed(&terminal->arena, lead, strlen(lead)), last,
                  tone);
    terminal->width = width;
}

size_t form_widest(const struct terminal *terminal, const char *group,
                   const struct row_column *names)
{
    size_t widest = 0;
    for (; names->heading; names++) {
        const char *phrase = words_name(terminal->words, group, names->heading);
        const size_t width = phrase == names->heading ? 0 : text_columns(phrase);
        widest = width > widest ? width : widest;
    }
    return widest;
}
