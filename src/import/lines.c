#include "import/lines.h"

#include "base/text.h"
#include "import/scan.h"

#include <string.h>
#include <utf8proc.h>

/* Markup is only looked for this far ahead, so that no line takes more than linear time. */
enum { LONGEST_MARKUP = 200 };

static size_t length_through(const char *text, char end)
{
    const char *found = memchr(text, end, strnlen(text, LONGEST_MARKUP));
    return found ? (size_t)(found - text) + 1 : 0;
}

static bool is_tag(const char *text, const char *const *names, size_t count)
{
    if (*text != '<')
        return false;
    text += 1 + (text[1] == '/');
    for (size_t i = 0; i < count; i++) {
        const size_t length = strlen(names[i]);
        if (strncmp(text, names[i], length) == 0 &&
            (text[length] == '>' || text[length] == '/' || (text[length] == ' ' && i < 2)))
            return true;
    }
    return false;
}

/* The length of the markup that `text` starts with, or 0. */
static size_t markup_length(const char *text, bool *struck)
{
    static const char *const PLAIN[] = {"a", "br", "sup", "sub", "b", "i", "u", "em", "strong"};
    static const char *const STRUCK[] = {"del", "strike", "s"};
    if (text_starts(text, "~~") || is_tag(text, STRUCK, COUNT_OF(STRUCK))) {
        *struck = !*struck;
        return *text == '~' ? 2 : length_through(text, '>');
    }
    if (is_tag(text, PLAIN, COUNT_OF(PLAIN)))
        return length_through(text, '>');
    if (text_starts(text, "**"))
        return 2;
    if (text_starts(text, "]("))
        return length_through(text, ')');
    const size_t link = *text == '[' ? length_through(text, ']') : 0;
    return link && text[link] == '(' && length_through(text + link - 1, ')');
}

static void add_character(struct buffer *out, int32_t character, const char **rest)
{
    enum { MATH_FIRST = 0x1D400, MATH_LAST = 0x1D7FF, MOST_PIECES = 4 };
    if (character >= MATH_FIRST && character <= MATH_LAST) {
        /* Some PDFs give each letter of a formula twice. */
        const char *next = *rest;
        if (*next && utf8_next(&next) == character)
            *rest = next;
        int32_t plain[MOST_PIECES];
        if (utf8proc_decompose_char(character, plain, MOST_PIECES,
                                    UTF8PROC_COMPAT | UTF8PROC_DECOMPOSE, NULL) == 1)
            character = plain[0];
    }
    const utf8proc_category_t category = utf8proc_category(character);
    if (character == 0x201C || character == 0x201D || character == 0x02BA)
        character = '"';
    else if (category == UTF8PROC_CATEGORY_ZS || category == UTF8PROC_CATEGORY_CC)
        character = ' ';
    else if (character == 0x2010 || character == 0x2011)
        character = '-';
    if (category != UTF8PROC_CATEGORY_CF)
        utf8_add(out, character);
}

/* Takes off the marks of a heading, a list, a quotation or emphasis around the whole line. */
static char *without_line_marks(char *text)
{
    char *start = text + strspn(text, " ");
    const size_t length = strlen(start);
    if (*start == '#' && start[strspn(start, "#")] == ' ')
        return start + strspn(start, "# ");
    if (text_starts(start, "- ") && (start[2] == '.' || start[2] == '*'))
        return start + 2;
    if (length > 2 && *start == '*' && start[1] != '*' && start[length - 1] == '*') {
        start[length - 1] = '\0';
        return start + 1;
    }
    return text;
}

static void clean(struct buffer *out, char *line)
{
    const char *text = without_line_marks(line);
    const bool piped = text[strspn(text, " ")] == '|';
    bool struck = false;
    for (text += piped ? strspn(text, " |") : 0; *text;) {
        const size_t markup = strchr("~<*[]", *text) ? markup_length(text, &struck) : 0;
        if (markup && text_starts(text, "<br"))
            buffer_char(out, ' ');
        if (markup || struck) {
            text += markup ? markup : 1;
        } else if (*text == '\t' || (piped && *text == '|')) {
            buffer_char(out, '\t');
            text++;
        } else if (*text == '\\' && text[1] && strchr("*.\"#", text[1])) {
            buffer_char(out, text[1]);
            text += 2;
        } else if (*text >= ' ' && *text <= '~') {
            buffer_char(out, *text++);
        } else {
            const int32_t character = utf8_next(&text);
            add_character(out, character, &text);
        }
    }
}

static const char *squeezed(struct arena *arena, const char *text)
{
    char *out = NEW_ARRAY(arena, char, strlen(text) + 1), *end = out;
    for (bool gap = false; *text; text++) {
        const bool space = *text == ' ' || *text == '\t';
        if (!space && gap && end > out)
            *end++ = ' ';
        if (!space)
            *end++ = *text;
        gap = space;
    }
    return out;
}

static bool is_rule(const char *text)
{
    return !text[strspn(text, "-_=: ")] && (strstr(text, "---") || strstr(text, "___"));
}

/* A page's number, with the title over it. */
static bool drop_running_head(struct lines *lines, const struct line *line)
{
    if (line->text[strspn(line->text, DIGITS)])
        return false;
    const struct line *last = lines->count ? &lines->items[lines->count - 1] : NULL;
    if (line->starts_page || !last || !last->starts_page ||
        !(scan_starts(last->text, "rules") || text_starts(last->text, "Правила")))
        return line->starts_page;
    lines->count--;
    return true;
}

struct lines lines_read(struct arena *arena, struct bytes bytes)
{
    struct lines lines = {0};
    struct buffer cleaned = {0};
    struct line line = {.number = 1, .after_blank = true};
    for (char *text = arena_span(arena, bytes.data, bytes.size); *text;) {
        char *end = text + strcspn(text, "\r\n\f");
        const char ending = *end;
        *end = '\0';
        buffer_clear(&cleaned);
        clean(&cleaned, text);
        const char *spaced = buffer_string(&cleaned);
        line.indent = strspn(spaced, " \t");
        if (!spaced[line.indent] || is_rule(spaced)) {
            line.after_blank = true;
        } else {
            line.text = squeezed(arena, spaced);
            line.spaced = text_equal(line.text, spaced) ? line.text : arena_text(arena, spaced);
            const bool dropped = drop_running_head(&lines, &line);
            if (!dropped)
                *PUSH(arena, &lines) = line;
            line.starts_page = dropped;
            line.after_blank = false;
        }
        line.starts_page |= ending == '\f';
        line.number += ending != '\f';
        text = !ending ? end : end + 1 + (ending == '\r' && end[1] == '\n');
    }
    buffer_release(&cleaned);
    return lines;
}

struct lines lines_slice(const struct lines *lines, size_t from, size_t to)
{
    return from < to ? (struct lines){lines->items + from, to - from, 0} : (struct lines){0};
}

const char *lines_join(struct arena *arena, const struct lines *lines)
{
    struct buffer text = {0};
    for (size_t i = 0; i < lines->count; i++)
        buffer_join(&text, " ", lines->items[i].text);
    return buffer_finish(&text, arena);
}
