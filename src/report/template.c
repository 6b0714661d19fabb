#include "report/template.h"

#include "base/paragraph.h"
#include "base/text.h"
#include "report/tags.h"

#include <string.h>
#include <utf8proc.h>

enum { DEEPEST = 100, MOST_PARTIALS = 100, MOST_STEPS = 50 * 1000 * 1000 };
#define OUTPUT_LIMIT MEGABYTES(256)

struct context {
    const json_t *value;
    size_t index, count; /* in its list; `count` is 0 outside one */
    const struct context *outer;
};

struct partial {
    const char *name;
    struct tags tags;
};

struct filling {
    struct buffer *out;
    enum markup markup;
    const struct words *words;
    struct problems *problems;
    struct arena arena;
    struct {
        LIST_OF(struct partial);
    } partials;
    size_t steps;
    int depth;
    size_t sought;        /* a byte of the output */
    struct origin *found; /* where it came from; NULL where none is sought */
};

void markup_escape(struct buffer *out, enum markup markup, const char *text)
{
    static const char MARKDOWN[] = "\\`*_[]()<>#+-=.!|&~:\"'\t\r\n", HTML[] = "&<>\"'";
    while (*text) {
        const size_t plain = strcspn(text, markup == MARKUP_HTML ? HTML : MARKDOWN);
        buffer_add(out, text, plain);
        text += plain;
        if (!*text)
            break;
        const char escaped[] = {'\\', *text};
        if (markup == MARKUP_HTML)
            buffer_format(out, "&#%d;", *text);
        else if (*text < ' ')
            buffer_char(out, ' ');
        else
            buffer_add(out, escaped, sizeof escaped);
        text++;
    }
}

/* @first, @last, @index and @number, of the nearest list. */
static const json_t *place_in_list(struct filling *filling, const struct context *context,
                                   const char *name, const char **text)
{
    while (context && !context->count)
        context = context->outer;
    if (!context)
        return NULL;
    if (text_equal(name, "@first") || text_equal(name, "@last"))
        return json_boolean(context->index ==
                            (text_equal(name, "@first") ? 0 : context->count - 1));
    if (!text_equal(name, "@index") && !text_equal(name, "@number"))
        return NULL;
    *text = arena_format(&filling->arena, "%zu", context->index + text_equal(name, "@number"));
    return json_true();
}

/* Sets `text` for a value that is not in the data. */
static const json_t *look_up(struct filling *filling, const struct tag *tag,
                             const struct context *context, const char **text)
{
    const json_t *value = !tag->path.count      ? context->value
                          : tag->name[0] == '@' ? place_in_list(filling, context, tag->name, text)
                                                : NULL;
    for (; !value && context; context = context->outer)
        value = json_object_get(context->value, tag->path.items[0]);
    for (size_t i = 1; value && !json_is_null(value) && i < tag->path.count; i++)
        value = json_object_get(value, tag->path.items[i]);
    if (!value)
        fail(filling->problems, tag->origin,
             "the names are those of --json, and those on the manual's page on templates",
             "there is no value '%s' here", tag->name);
    return value;
}

static const char *capital(struct arena *arena, const char *text)
{
    struct buffer changed = {0};
    if (*text)
        utf8_add(&changed, utf8proc_totitle(utf8_next(&text)));
    buffer_text(&changed, text);
    return buffer_finish(&changed, arena);
}

static const char *filtered(struct filling *filling, struct filter filter, const json_t *value,
                            const char *text)
{
    const struct words *words = filling->words;
    struct arena *arena = &filling->arena;
    const char *end = text;
    switch (filter.kind) {
    case FILTER_DATE:
        return date_parse(text) ? words_date(words, arena, date_parse(text)) : text;
    case FILTER_NUMBER:
        return json_is_number(value)
                   ? words_number(words, arena, json_number_value(value), filter.count)
                   : text;
    case FILTER_SAY:
        return words_name(words, filter.group, text);
    case FILTER_PARAGRAPH:
        return paragraph_valid(text) ? words_paragraph(words, arena, text) : text;
    case FILTER_CAPITAL:
        return capital(arena, text);
    case FILTER_UNIT:
        return arena_format(arena, "%s%s", text_equal(text, "deg") ? "" : "\u00A0",
                            words_name(words, "unit", text));
    case FILTER_FIRST:
        for (int i = 0; i < filter.count && *end; i++)
            utf8_next(&end);
        return arena_span(arena, text, (size_t)(end - text));
    }
    return text;
}

static bool fill_value(struct filling *filling, const struct tag *tag,
                       const struct context *context)
{
    const char *text = NULL;
    const json_t *value = look_up(filling, tag, context, &text);
    if (!value || json_is_null(value))
        return value;
    if (json_is_array(value) || json_is_object(value))
        return fail(filling->problems, tag->origin, "go through it with {{#name}} and {{/name}}",
                    "'%s' is not a plain value", tag->name);
    if (!text)
        text = json_is_string(value) ? json_string_value(value)
               : json_is_number(value)
                   ? words_number(filling->words, &filling->arena, json_number_value(value), -1)
                   : SAY(filling->words, &filling->arena,
                         json_is_true(value) ? "figure.yes" : "figure.no");
    for (size_t i = 0; i < tag->filters.count; i++)
        text = filtered(filling, tag->filters.items[i], value, text);
    markup_escape(filling->out, filling->markup, text);
    return true;
}

static bool is_empty(const json_t *value)
{
    return json_is_null(value) || json_is_false(value) ||
           (json_is_array(value) && !json_array_size(value)) ||
           (json_is_string(value) && !json_string_length(value)) ||
           (json_is_integer(value) && !json_integer_value(value));
}

static bool fill_range(struct filling *filling, const struct tag *tags, size_t from, size_t to,
                       const struct context *context);

static bool fill_section(struct filling *filling, const struct tag *tags, size_t place,
                         const struct context *context)
{
    const struct tag *tag = &tags[place];
    const char *unused = NULL;
    const json_t *value = look_up(filling, tag, context, &unused);
    if (!value || is_empty(value) != (tag->kind == TAG_INVERTED))
        return value;
    if (tag->kind == TAG_INVERTED || json_is_boolean(value))
        return fill_range(filling, tags, place + 1, tag->end, context);
    const size_t count = json_array_size(value);
    bool filled = count || fill_range(filling, tags, place + 1, tag->end,
                                      &(struct context){value, 0, 0, context});
    for (size_t i = 0; filled && i < count; i++)
        filled = fill_range(filling, tags, place + 1, tag->end,
                            &(struct context){json_array_get(value, i), i, count, context});
    return filled;
}

static bool fill_partial(struct filling *filling, const struct tag *tag,
                         const struct context *context)
{
    for (size_t i = 0; i < filling->partials.count; i++) {
        const struct partial partial = filling->partials.items[i];
        if (text_equal(partial.name, tag->name))
            return fill_range(filling, partial.tags.items, 0, partial.tags.count, context);
    }
    struct source source;
    struct partial partial = {.name = tag->name};
    if (!words_template(filling->words, &filling->arena, tag->name, &source, filling->problems))
        return false;
    if (!source.bytes.data || filling->partials.count == MOST_PARTIALS)
        return fail(filling->problems, tag->origin, "name a file in the templates folder",
                    "there is no template '%s'", tag->name);
    if (!tags_read(&partial.tags, &filling->arena, source, filling->problems))
        return false;
    *PUSH(&filling->arena, &filling->partials) = partial;
    return fill_range(filling, partial.tags.items, 0, partial.tags.count, context);
}

static void fill_text(struct filling *filling, const struct tag *tag)
{
    if (filling->found && filling->out->size <= filling->sought) {
        *filling->found = tag->origin;
        for (size_t i = 0; i < tag->text.size && filling->out->size + i < filling->sought; i++)
            filling->found->line += tag->text.data[i] == '\n';
    }
    buffer_add(filling->out, tag->text.data, tag->text.size);
}

static bool fill_range(struct filling *filling, const struct tag *tags, size_t from, size_t to,
                       const struct context *context)
{
    bool filled = true;
    filling->depth++;
    filling->steps++;
    for (size_t i = from; filled && i < to; i++) {
        const struct tag *tag = &tags[i];
        if (filling->depth > DEEPEST || ++filling->steps > MOST_STEPS ||
            filling->out->size > OUTPUT_LIMIT) {
            filled = fail(filling->problems, tag->origin,
                          "look for a template that includes itself, or for lists inside lists",
                          "the template does not come to an end");
        } else if (tag->kind == TAG_TEXT) {
            fill_text(filling, tag);
        } else if (tag->kind == TAG_VALUE) {
            filled = fill_value(filling, tag, context);
        } else if (tag->kind == TAG_PARTIAL) {
            filled = fill_partial(filling, tag, context);
        } else if (tag->kind == TAG_SECTION || tag->kind == TAG_INVERTED) {
            filled = fill_section(filling, tags, i, context);
            i = tag->end;
        }
    }
    filling->depth--;
    return filled;
}

static bool fill(struct filling *filling, struct source template, const json_t *data)
{
    struct tags tags;
    return tags_read(&tags, &filling->arena, template, filling->problems) &&
           fill_range(filling, tags.items, 0, tags.count, &(struct context){.value = data});
}

bool template_fill(struct buffer *out, struct source template, enum markup markup,
                   const json_t *data, const struct words *words, struct problems *problems)
{
    struct filling filling = {.out = out, .markup = markup, .words = words, .problems = problems};
    const bool filled = fill(&filling, template, data);
    arena_release(&filling.arena);
    return filled;
}

struct origin template_origin(struct source template, const json_t *data, size_t offset,
                              const struct words *words, struct problems *problems)
{
    struct buffer out = {0};
    struct origin origin = IN_FILE(template.name);
    struct filling filling = {
        .out = &out, .words = words, .problems = problems, .sought = offset, .found = &origin};
    fill(&filling, template, data);
    origin.file = arena_text(&problems->arena, origin.file);
    arena_release(&filling.arena);
    buffer_release(&out);
    return origin;
}
