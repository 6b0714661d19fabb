#include "verify/verify_tell.h"

#include "base/text.h"

enum { MOST_CHANGES = 20 };

static const char *joined(struct terminal *terminal, const json_t *list)
{
    struct buffer text = {0};
    const json_t *item;
    EACH_ITEM (item, list)
        buffer_join(&text, ", ",
                    json_is_string(item) ? json_string_value(item)
                                         : words_number(terminal->words, &terminal->arena,
                                                        json_number_value(item), 0));
    return buffer_finish(&text, &terminal->arena);
}

static void tell_part(struct terminal *terminal, const json_t *verification, const char *part)
{
    struct arena *arena = &terminal->arena;
    const json_t *which = json_object_get(verification, arena_format(arena, "altered_%s", part));
    terminal_wrap(terminal, "  ",
                  TELL(terminal,
                       arena_format(arena, "verify.%s_%s", part, get_text(verification, part)),
                       joined(terminal, which)),
                  get_is(verification, part, "altered") ? TONE_FAIL
                  : get_is(verification, part, "agree") ? TONE_PLAIN
                                                        : TONE_OPEN);
}

/* A value that both results have, named by the phrases of its own group. */
static void tell_pair(struct terminal *terminal, const json_t *verification, const char *name)
{
    const json_t *pair = json_object_get(verification, name);
    const char *then = get_text(pair, "then"), *now = get_text(pair, "now");
    if (!then || !now)
        return;
    const bool same = text_equal(then, now);
    terminal_wrap(
        terminal, "  ",
        TELL(terminal,
             arena_format(&terminal->arena, "verify.%s_%s", name, same ? "same" : "changed"),
             words_name(terminal->words, name, then), words_name(terminal->words, name, now)),
        same ? TONE_PLAIN : TONE_FAIL);
}

static const char *side_of(struct terminal *terminal, const json_t *change, const char *side)
{
    const json_t *values = json_object_get(change, side), *shown = json_object_get(values, "shown");
    const char *status = get_text(values, "status");
    if (!status)
        return get_text(values, "edition") ? get_text(values, "edition")
                                           : TELL(terminal, "verify.absent");
    struct buffer text = {0};
    buffer_text(&text, words_name(terminal->words,
                                  get_is(change, "kind", "letter") ? "letter_status" : "computed",
                                  status));
    if (get_text(values, "paragraph"))
        buffer_format(&text, " (%s)", get_text(values, "paragraph"));
    if (get_text(shown, "actual") && get_text(shown, "required"))
        buffer_join(&text, " ",
                    TELL(terminal, "verify.figures", get_text(shown, "actual"),
                         get_text(shown, "required")));
    return buffer_finish(&text, &terminal->arena);
}

static void tell_changes(struct terminal *terminal, const json_t *changes)
{
    const json_t *change;
    if (json_array_size(changes))
        terminal_heading(terminal, TELL(terminal, "verify.changes"), TONE_PLAIN);
    EACH_ITEM (change, changes) {
        if (change_index == MOST_CHANGES) {
            terminal_wrap(terminal, "  ",
                          TELL(terminal, "verify.more",
                               arena_format(&terminal->arena, "%zu",
                                            json_array_size(changes) - MOST_CHANGES)),
                          TONE_QUIET);
            return;
        }
        const char *condition = get_text(change, "condition");
        terminal_wrap(terminal, "  ",
                      TELL(terminal, condition ? "verify.change_in" : "verify.change",
                           get_text(change, get_is(change, "kind", "letter") ? "number" : "title"),
                           side_of(terminal, change, "then"), side_of(terminal, change, "now"),
                           condition),
                      TONE_PLAIN);
    }
}

void verify_tell(struct terminal *terminal, const json_t *verification)
{
    const json_t *version = json_object_get(verification, "version"),
                 *templates = json_object_get(verification, "own_templates");
    terminal_heading(
        terminal,
        TELL(terminal, "summary.verdict", get_text(verification, "file"),
             words_name(terminal->words, "verified", get_text(verification, "outcome"))),
        get_is(verification, "outcome", "agrees")    ? TONE_PASS
        : get_is(verification, "outcome", "altered") ? TONE_FAIL
                                                     : TONE_OPEN);
    tell_part(terminal, verification, "inputs");
    tell_part(terminal, verification, "results");
    tell_part(terminal, verification, "pages");
    if (get_flag(verification, "rules_changed"))
        terminal_wrap(terminal, "  ",
                      TELL(terminal, get_is(verification, "results", "agree")
                                         ? "verify.rules_no_effect"
                                         : "verify.rules_changed"),
                      TONE_OPEN);
    if (get_flag(verification, "version_changed"))
        terminal_wrap(
            terminal, "  ",
            TELL(terminal, "verify.version", get_text(version, "then"), get_text(version, "now")),
            TONE_OPEN);
    if (get_text(verification, "error"))
        terminal_wrap(terminal, "  ",
                      TELL(terminal, "verify.error", get_text(verification, "error")), TONE_OPEN);
    tell_pair(terminal, verification, "verdict");
    tell_pair(terminal, verification, "conclusion");
    if (json_array_size(templates))
        terminal_wrap(terminal, "  ",
                      TELL(terminal, "verify.own_templates", joined(terminal, templates)),
                      TONE_OPEN);
    terminal_wrap(terminal, "  ", TELL(terminal, "verify.no_signature"), TONE_QUIET);
    tell_changes(terminal, json_object_get(verification, "changes"));
}
