/* A paragraph on some date, and the difference between two dates. */
#include "history/tell.h"

#include "base/text.h"

static void tell_blocks(struct terminal *terminal, const char *lead, const char *text)
{
    const struct strings blocks = text_split(&terminal->arena, text, '\n');
    for (size_t i = 0; i < blocks.count; i++)
        terminal_wrap(terminal, lead, blocks.items[i], TONE_PLAIN);
}

static void tell_each(struct terminal *terminal, const json_t *texts, enum tone tone)
{
    const json_t *item;
    EACH_ITEM (item, texts)
        terminal_wrap(terminal, "  ", json_string_value(item), tone);
}

/* The list, under its heading where it has any item. */
static const json_t *section(struct terminal *terminal, const json_t *result, const char *key,
                             const char *phrase)
{
    const json_t *list = json_object_get(result, key);
    if (json_array_size(list))
        terminal_heading(terminal, TERMINAL_SAY(terminal, phrase), TONE_PLAIN);
    return list;
}

void tell_show(struct terminal *terminal, const json_t *result)
{
    const json_t *publication = json_object_get(result, "publication"), *list, *item;
    const char *title = get_text(result, "title");
    terminal_heading(terminal,
                     arena_format(&terminal->arena, "%s %s%s%s", get_text(publication, "rules"),
                                  tell_paragraph(terminal, result, "paragraph"), title ? ": " : "",
                                  title ? title : ""),
                     TONE_PLAIN);
    terminal_wrap(terminal, "  ", get_text(result, "reason"), TONE_PLAIN);
    buffer_char(&terminal->text, '\n');
    tell_blocks(terminal, "  ",
                get_text(result, "text") ? get_text(result, "text") : get_text(result, "summary"));
    EACH_ITEM (item, json_object_get(result, "text_from"))
        terminal_wrap(terminal, "  ", TERMINAL_SAY(terminal, "show.from", json_string_value(item)),
                      TONE_QUIET);
    tell_each(terminal, json_object_get(result, "notes"), TONE_OPEN);
    list = section(terminal, result, "criteria", "show.criteria");
    EACH_ITEM (item, list)
        terminal_wrap(terminal,
                      arena_format(&terminal->arena, "  %s  ", get_text(item, "paragraph")),
                      arena_format(&terminal->arena, "%s: %s", get_text(item, "title"),
                                   get_text(item, "limit")),
                      TONE_PLAIN);
    list = section(terminal, result, "amendments", "show.amendments");
    EACH_ITEM (item, list) {
        tell_event(terminal, item);
        tell_blocks(terminal, "                ", get_text(item, "text"));
    }
    list = section(terminal, result, "other_amendments", "show.other_amendments");
    EACH_ITEM (item, list)
        tell_event(terminal, item);
    tell_knowledge(terminal, publication);
    tell_each(terminal, json_object_get(result, "doubts"), TONE_OPEN);
}

static void tell_change(struct terminal *terminal, const json_t *change, const char *unknown_before,
                        const char *unknown_after)
{
    const char *before = tell_paragraph(terminal, change, "before"),
               *after = tell_paragraph(terminal, change, "after"),
               *title = get_text(change, "title");
    const char *number = before && after && !text_equal(before, after)
                             ? arena_format(&terminal->arena, "%s → %s", before, after)
                             : tell_paragraph(terminal, change, "paragraph");
    terminal_wrap(terminal, "  ",
                  arena_format(&terminal->arena, "%s%s%s: %s", number, title ? " " : "",
                               title ? title : "",
                               words_name(terminal->words, "change", get_text(change, "change"))),
                  TONE_PLAIN);
    if (!get_flag(change, "known_before"))
        terminal_wrap(terminal, "    ", TERMINAL_SAY(terminal, unknown_before), TONE_OPEN);
    if (!get_flag(change, "known_after"))
        terminal_wrap(terminal, "    ", TERMINAL_SAY(terminal, unknown_after), TONE_OPEN);
}

static void tell_limit(struct terminal *terminal, const json_t *limit)
{
    terminal_wrap(terminal, "    ", get_text(limit, "title"), TONE_PLAIN);
    if (get_text(limit, "before"))
        terminal_wrap(terminal, "      - ", get_text(limit, "before"), TONE_FAIL);
    if (get_text(limit, "after"))
        terminal_wrap(terminal, "      + ", get_text(limit, "after"), TONE_PASS);
}

static const char *marked(struct terminal *terminal, const json_t *words)
{
    struct buffer text = {0};
    const json_t *run;
    EACH_ITEM (run, words) {
        const bool removed = get_is(run, "change", "removed"),
                   added = get_is(run, "change", "added");
        buffer_format(&text, " %s%s%s",
                      removed ? "[-"
                      : added ? "{+"
                              : "",
                      get_text(run, "text"),
                      removed ? "-]"
                      : added ? "+}"
                              : "");
    }
    return buffer_finish(&text, &terminal->arena);
}

void tell_diff(struct terminal *terminal, const json_t *result)
{
    const json_t *from = json_object_get(result, "from"), *to = json_object_get(result, "to"),
                 *list, *item, *limit;
    tell_publication(terminal, result);
    terminal_wrap(terminal, "  - ", get_text(from, "reason"), TONE_PLAIN);
    terminal_wrap(terminal, "  + ", get_text(to, "reason"), TONE_PLAIN);
    const size_t length = terminal->text.size;
    list = section(terminal, result, "amendments", "show.amendments");
    EACH_ITEM (item, list)
        tell_event(terminal, item);
    list = section(terminal, result, "paragraphs", "diff.limits");
    EACH_ITEM (item, list) {
        tell_change(terminal, item, "diff.no_limits_before", "diff.no_limits_after");
        EACH_ITEM (limit, json_object_get(item, "limits"))
            tell_limit(terminal, limit);
    }
    list = section(terminal, result, "texts", "diff.texts");
    EACH_ITEM (item, list) {
        const json_t *words = json_object_get(item, "words");
        tell_change(terminal, item, "diff.no_text_before", "diff.no_text_after");
        tell_blocks(
            terminal, "    ",
            json_is_array(words)
                ? marked(terminal, words)
                : get_text(item, get_flag(item, "known_after") ? "text_after" : "text_before"));
    }
    if (terminal->text.size == length)
        terminal_heading(terminal, TERMINAL_SAY(terminal, "diff.none"), TONE_PLAIN);
    tell_knowledge(terminal, result);
    if (!get_flag(result, "text_on_file"))
        terminal_wrap(terminal, "  ", TERMINAL_SAY(terminal, "diff.not_imported"), TONE_QUIET);
}
