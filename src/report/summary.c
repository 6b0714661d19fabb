/* A check on one screen. */
#include "report/terminal.h"

#include "base/text.h"

#include <math.h>

enum { PARAGRAPH_COLUMNS = 8, MOST_GROUPS = 12 };

static const char *count_of(struct terminal *terminal, const json_t *object, const char *key)
{
    return words_number(terminal->words, &terminal->arena, get_number(object, key), 0);
}

void terminal_basis(struct terminal *terminal, const json_t *basis)
{
    const char *edition = get_text(basis, "edition"), *number = get_text(basis, "document");
    terminal_heading(terminal,
                     TELL(terminal,
                          !edition ? "summary.no_edition"
                          : number ? "summary.edition_number"
                                   : "summary.edition",
                          get_text(basis, "rules"), edition, number),
                     TONE_PLAIN);
    terminal_wrap(terminal, "  ", get_text(basis, "reason"), TONE_PLAIN);
    const json_t *letter;
    EACH_ITEM (letter, json_object_get(basis, "letters")) {
        if (get_is(letter, "kind", "editorial") && get_is(letter, "status", "not_applicable"))
            continue;
        terminal_wrap(terminal, "  ",
                      TELL(terminal, "summary.letter", get_text(letter, "number"),
                           words_name(terminal->words, "letter_status", get_text(letter, "status")),
                           get_text(letter, "reason")),
                      get_is(letter, "status", "undetermined") ? TONE_OPEN : TONE_PLAIN);
    }
}

static void write_finding(struct terminal *terminal, const json_t *finding, const json_t *group)
{
    const char *paragraph = get_text(finding, "paragraph"),
               *condition = get_text(finding, "condition");
    const char *lead = arena_format(
        &terminal->arena, "  %s ",
        terminal_pad(terminal,
                     paragraph ? words_paragraph(terminal->words, &terminal->arena, paragraph) : "",
                     PARAGRAPH_COLUMNS));
    const size_t named = json_array_size(json_object_get(group, "names"));
    if (named > 1)
        condition =
            TELL(terminal, get_flag(group, "several") ? "summary.worst_of" : "summary.conditions",
                 words_number(terminal->words, &terminal->arena,
                              (double)named + get_number(group, "more"), 0),
                 condition);
    terminal_wrap(terminal, lead,
                  TELL(terminal, condition ? "summary.finding_in" : "summary.finding",
                       get_text(finding, "title"), get_text(finding, "reason"), condition),
                  TONE_PLAIN);
    if (group && get_text(finding, "remedy"))
        terminal_wrap(terminal, terminal_pad(terminal, "", text_columns(lead)),
                      get_text(finding, "remedy"), TONE_QUIET);
}

static void write_groups(struct terminal *terminal, const json_t *groups, const char *heading,
                         enum tone tone)
{
    const size_t count = json_array_size(groups);
    if (count)
        terminal_heading(terminal, TELL(terminal, heading), tone);
    for (size_t i = 0; i < count && i < MOST_GROUPS; i++)
        write_finding(terminal, json_object_get(json_array_get(groups, i), "worst"),
                      json_array_get(groups, i));
    if (count > MOST_GROUPS)
        terminal_wrap(terminal, "  ",
                      TELL(terminal, "summary.more",
                           arena_format(&terminal->arena, "%zu", count - MOST_GROUPS)),
                      TONE_QUIET);
}

/* Only the condition with the least room: one where no KG complies, or else by its margin. */
static void write_limit(struct terminal *terminal, const json_t *conditions)
{
    const json_t *tightest = NULL, *condition;
    double least = INFINITY;
    EACH_ITEM (condition, conditions) {
        const json_t *limit = json_object_get(condition, "limit");
        const double margin = get_is(limit, "status", "none")    ? -INFINITY
                              : get_is(limit, "status", "found") ? get_number(limit, "margin")
                                                                 : NAN;
        if (margin < least) {
            least = margin;
            tightest = condition;
        }
    }
    if (tightest)
        terminal_wrap(terminal, "  ",
                      TELL(terminal, "limit.tightest", get_text(tightest, "name"),
                           get_text(json_object_get(tightest, "limit"), "reason")),
                      TONE_PLAIN);
}

void terminal_summary(struct terminal *terminal, const json_t *view)
{
    const char *name = get_text(json_object_get(view, "ship"), "name");
    const json_t *counts = json_object_get(view, "counts"), *item;
    terminal_heading(
        terminal,
        TELL(terminal,
             get_flag(view, "provisional") ? "summary.provisional_verdict" : "summary.verdict",
             name ? name : TELL(terminal, "summary.unnamed"),
             words_name(terminal->words, "verdict", get_text(view, "verdict"))),
        get_is(view, "verdict", "compliant")    ? TONE_PASS
        : get_is(view, "verdict", "incomplete") ? TONE_OPEN
                                                : TONE_FAIL);
    terminal_wrap(terminal, "  ",
                  TELL(terminal, "summary.counts", count_of(terminal, counts, "pass"),
                       count_of(terminal, counts, "fail"),
                       count_of(terminal, counts, "not_assessed"),
                       count_of(terminal, counts, "manual")),
                  TONE_PLAIN);
    if (get_number(view, "sensitive_count") > 0)
        terminal_wrap(
            terminal, "  ",
            TELL(terminal, "summary.sensitive", count_of(terminal, view, "sensitive_count")),
            TONE_OPEN);
    EACH_ITEM (item, json_object_get(view, "basis"))
        terminal_basis(terminal, item);
    write_groups(terminal, json_object_get(view, "failed"), "summary.failed", TONE_FAIL);
    write_groups(terminal, json_object_get(view, "open"), "summary.open", TONE_OPEN);
    if (get_flag(view, "has_tightest"))
        terminal_heading(terminal, TELL(terminal, "summary.tightest"), TONE_PLAIN);
    EACH_ITEM (item, json_object_get(view, "tightest"))
        write_finding(terminal, item, NULL);
    write_limit(terminal, json_object_get(view, "conditions"));
    if (get_flag(view, "provisional"))
        terminal_heading(terminal, TELL(terminal, "summary.provisional"), TONE_OPEN);
    EACH_ITEM (item, json_object_get(view, "provisional_reasons"))
        terminal_wrap(terminal, "  ", json_string_value(item), TONE_PLAIN);
}
