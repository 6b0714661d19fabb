#include "report/tags.h"

#include "base/text.h"

#include <string.h>

enum { DEEPEST = 24 };

static bool read_filter(struct tag *tag, struct arena *arena, const char *text,
                        struct problems *problems)
{
    static const char *const NAMES[] = {"date",    "number", "say", "paragraph",
                                        "capital", "first",  "unit"};
    const double most = 99;
    const struct strings words = text_split(arena, text, ' ');
    const int kind = words.count ? text_index(words.items[0], NAMES, COUNT_OF(NAMES)) : -1;
    const char *argument = words.count == 2 ? words.items[1] : NULL;
    double count = -1;
    const bool counted = argument && number_parse(argument, &count) && count >= 0 && count <= most;
    const bool sound = kind == FILTER_SAY ? argument != NULL
                       : kind == FILTER_FIRST
                           ? counted
                           : words.count == 1 || (kind == FILTER_NUMBER && counted);
    if (kind < 0 || !sound)
        return fail(
            problems, tag->origin,
            "the filters are: date, number [DECIMALS], say GROUP, paragraph, capital, first COUNT, unit",
            "there is no filter '%s'",
            text_excerpt(arena, text_trimmed(arena, text, strlen(text))));
    *PUSH(arena, &tag->filters) =
        (struct filter){(enum filter_kind)kind, argument, counted ? (int)count : -1};
    return true;
}

/* From what stands between the braces. */
static bool read_tag(struct tag *tag, struct arena *arena, const char *inside,
                     struct problems *problems)
{
    static const char SIGNS[] = "#^/>!";
    const char *sign = *inside ? strchr(SIGNS, *inside) : NULL;
    tag->kind = sign ? (enum tag_kind)(TAG_SECTION + (sign - SIGNS)) : TAG_VALUE;
    if (tag->kind == TAG_COMMENT)
        return true;
    inside += sign != NULL;
    const size_t length = strcspn(inside, "|");
    tag->name = text_trimmed(arena, inside, length);
    tag->path = text_split(arena, tag->name, '.');
    const char *letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_.-@";
    if (!*tag->name || tag->name[strspn(tag->name, letters)] || (sign && inside[length]))
        return fail(
            problems, tag->origin,
            "write {{name}}, {{name | filter}}, {{#name}}, {{^name}}, {{/name}} or {{>file}}",
            "the tag '%s' cannot be read", text_excerpt(arena, inside));
    const struct strings filters = text_split(arena, inside + length, '|');
    for (size_t i = 0; i < filters.count; i++)
        if (!read_filter(tag, arena, filters.items[i], problems))
            return false;
    return true;
}

/* A tag that prints nothing, alone on its line, takes the line with it. */
static void take_line(const char *first, const char *text, const char **open, const char **after)
{
    const char *start = *open, *end = *after + strspn(*after, " \t\r");
    while (start > text && (start[-1] == ' ' || start[-1] == '\t'))
        start--;
    if ((start == first || start[-1] == '\n') && (*end == '\n' || !*end)) {
        *open = start;
        *after = end + (*end == '\n');
    }
}

static bool match_sections(struct tags *tags, struct problems *problems)
{
    size_t open[DEEPEST], depth = 0;
    for (size_t i = 0; i < tags->count; i++) {
        const struct tag *tag = &tags->items[i];
        if (tag->kind == TAG_SECTION || tag->kind == TAG_INVERTED) {
            if (depth == DEEPEST)
                return fail(problems, tag->origin, "close the sections above it",
                            "sections are nested more than %d deep", DEEPEST);
            open[depth++] = i;
        } else if (tag->kind == TAG_END) {
            if (!depth || !text_equal(tags->items[open[depth - 1]].name, tag->name))
                return fail(problems, tag->origin, "close sections in the reverse order of opening",
                            "'{{/%s}}' does not close the section that is open", tag->name);
            tags->items[open[--depth]].end = i;
        }
    }
    const struct tag *unclosed = depth ? &tags->items[open[depth - 1]] : NULL;
    return !unclosed || fail(problems, unclosed->origin,
                             arena_format(&problems->arena, "add {{/%s}}", unclosed->name),
                             "the section '%s' is never closed", unclosed->name);
}

bool tags_read(struct tags *tags, struct arena *arena, struct source template,
               struct problems *problems)
{
    *tags = (struct tags){0};
    struct origin origin = {template.name, 1, 0};
    const char *counted = template.bytes.data;
    for (const char *text = counted; *text;) {
        const char *open = strstr(text, "{{"), *close = open ? strstr(open + 2, "}}") : NULL;
        for (; counted < text; counted++)
            origin.line += *counted == '\n';
        const struct origin start = origin;
        if (!open) {
            *PUSH(arena, tags) = (struct tag){.origin = origin, .text = {text, strlen(text)}};
            break;
        }
        for (; counted < open; counted++)
            origin.line += *counted == '\n';
        if (!close)
            return fail(problems, origin, "end it with }}", "the tag is never closed");
        struct tag tag = {.origin = origin};
        if (!read_tag(&tag, arena, text_trimmed(arena, open + 2, (size_t)(close - open - 2)),
                      problems))
            return false;
        const char *after = close + 2;
        if (tag.kind != TAG_VALUE)
            take_line(template.bytes.data, text, &open, &after);
        if (open > text)
            *PUSH(arena, tags) =
                (struct tag){.origin = start, .text = {text, (size_t)(open - text)}};
        *PUSH(arena, tags) = tag;
        text = after;
    }
    return match_sections(tags, problems);
}
