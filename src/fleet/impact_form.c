/* The summary of `impact`. */
#include "fleet/form.h"

#include "base/text.h"

#include <math.h>

enum { WIDEST_FILE = 40, SHIP = 24 };

static const struct row_column REACHES[] = {{"reached", "reach"},
                                            {"incorporated", "reach"},
                                            {"not_reached", "reach"},
                                            {"undetermined", "reach"},
                                            {"error", "reach"},
                                            {"compared", "compared"},
                                            {"verdict_changed", "verdict_changed"},
                                            {"findings_changed", "findings_changed"},
                                            {0}};

/* The file has a column only where there are many. */
static const char *impact_lead(struct terminal *terminal, const char *const cells[3], size_t widest)
{
    const size_t widths[] = {widest < WIDEST_FILE ? widest : WIDEST_FILE, SHIP,
                             form_widest(terminal, "reach", REACHES)};
    const size_t first = widest ? 0 : 1;
    return form_lead(terminal, cells + first, widths + first, COUNT_OF(widths) - first);
}

static const char *day(struct terminal *terminal, const json_t *object, const char *key)
{
    return words_date(terminal->words, &terminal->arena, date_parse(get_text(object, key)));
}

static void impact_head(struct terminal *terminal, const json_t *head, size_t widest)
{
    const json_t *letter = json_object_get(head, "letter");
    terminal_heading(terminal,
                     TELL(terminal, get_flag(letter, "on_file") ? "impact.head" : "impact.head_new",
                          get_text(letter, "label"), get_text(letter, "rules"),
                          day(terminal, letter, "in_force")),
                     TONE_PLAIN);
    buffer_char(&terminal->text, '\n');
    const char *const cells[] = {TELL(terminal, "fleet.file"), TELL(terminal, "fleet.ship"),
                                 TELL(terminal, "impact.reach")};
    form_line(terminal, impact_lead(terminal, cells, widest), TELL(terminal, "impact.why"),
              TONE_QUIET);
}

static const char *figure(struct terminal *terminal, const json_t *side, const char *key)
{
    const json_t *value = json_object_get(side, key);
    return json_is_number(value) ? words_number(terminal->words, &terminal->arena,
                                                round(json_number_value(value) * 1e4) / 1e4, -1)
                                 : AT(terminal, side, key);
}

/* With the figures only where they are what changes. */
static const char *side_text(struct terminal *terminal, const json_t *side, const json_t *other)
{
    if (!json_is_object(side))
        return TELL(terminal, "impact.no_finding");
    struct arena *arena = &terminal->arena;
    struct strings parts = {0};
    if (get_text(side, "paragraph"))
        *PUSH(arena, &parts) = words_paragraph(terminal->words, arena, get_text(side, "paragraph"));
    *PUSH(arena, &parts) = words_name(terminal->words, "status", get_text(side, "status"));
    static const char *const FIGURES[] = {"actual", "required"};
    for (size_t i = 0; i < COUNT_OF(FIGURES); i++)
        if (*AT(terminal, side, FIGURES[i]) && *AT(terminal, other, FIGURES[i]) &&
            !json_equal(json_object_get(side, FIGURES[i]), json_object_get(other, FIGURES[i])))
            *PUSH(arena, &parts) = TELL(terminal, arena_format(arena, "impact.%s", FIGURES[i]),
                                        figure(terminal, side, FIGURES[i]));
    return strings_join(arena, &parts, " ");
}

/* A change that reads the same in several conditions stands once. */
static void write_changes(struct terminal *terminal, const json_t *changes)
{
    json_t *conditions_by_text = json_object(), *change, *conditions;
    EACH_ITEM (change, changes) {
        const json_t *without = json_object_get(change, "without"),
                     *with = json_object_get(change, "with");
        const char *text =
            TELL(terminal, "impact.change", get_text(change, "title"),
                 side_text(terminal, without, with), side_text(terminal, with, without));
        conditions = json_object_get(conditions_by_text, text);
        append(conditions ? conditions : put(conditions_by_text, text, json_array()),
               json_text(get_text(change, "condition")));
    }
    const char *text;
    json_object_foreach (conditions_by_text, text, conditions) {
        const char *where =
            json_array_size(conditions) > 1
                ? TELL(terminal, "impact.conditions",
                       arena_format(&terminal->arena, "%zu", json_array_size(conditions)))
                : json_string_value(json_array_get(conditions, 0));
        form_line(terminal, "    ",
                  where ? arena_format(&terminal->arena, "%s (%s)", text, where) : text,
                  TONE_PLAIN);
    }
    json_decref(conditions_by_text);
}

static void impact_line(struct terminal *terminal, const json_t *row, size_t widest)
{
    const struct words *words = terminal->words;
    const char *why = row_first_error(row) ? row_first_error(row) : AT(terminal, row, "reason");
    if (get_is(row, "reach", "incorporated") && get_text(row, "date"))
        why = TELL(terminal, "impact.incorporated",
                   words_name(words, "date", get_text(row, "date_kind")),
                   day(terminal, row, "date"), get_text(row, "edition"));
    const char *name = AT(terminal, row, "name");
    name = *name ? name : AT(terminal, row, "number");
    const char *const cells[] = {get_text(row, "file"), *name ? name : AT(terminal, row, "imo"),
                                 words_name(words, "reach", get_text(row, "reach"))};
    form_line(terminal, impact_lead(terminal, cells, widest), why,
              get_is(row, "reach", "error")          ? TONE_FAIL
              : get_is(row, "reach", "undetermined") ? TONE_OPEN
              : get_is(row, "reach", "not_reached")  ? TONE_QUIET
                                                     : TONE_PLAIN);
    if (get_flag(row, "verdict_changed"))
        form_line(terminal, "    ",
                  TELL(terminal, "impact.change", TELL(terminal, "fleet.verdict"),
                       words_name(words, "verdict", get_text(row, "verdict_without")),
                       words_name(words, "verdict", get_text(row, "verdict_with"))),
                  get_is(row, "verdict_with", "compliant") ? TONE_PASS : TONE_FAIL);
    write_changes(terminal, json_object_get(row, "changes"));
}

static void impact_foot(struct terminal *terminal, const json_t *counts)
{
    terminal_heading(terminal,
                     TELL(terminal, "impact.counts", AT(terminal, counts, "reached"),
                          AT(terminal, counts, "incorporated"), AT(terminal, counts, "not_reached"),
                          AT(terminal, counts, "undetermined"), AT(terminal, counts, "error")),
                     TONE_PLAIN);
    if (get_number(counts, "compared") > 0)
        terminal_wrap(terminal, "",
                      TELL(terminal, "impact.compared", AT(terminal, counts, "compared"),
                           AT(terminal, counts, "findings_changed"),
                           AT(terminal, counts, "verdict_changed")),
                      TONE_PLAIN);
}

static const struct row_column IMPACT_COLUMNS[] = {{"file", "file"},
                                                   {"name", "name"},
                                                   {"number", "number"},
                                                   {"imo", "imo"},
                                                   {"reach", "reach"},
                                                   {"date_kind", "date_kind"},
                                                   {"date", "date"},
                                                   {"edition", "edition"},
                                                   {"reason", "reason"},
                                                   {"paragraphs", "paragraphs"},
                                                   {"verdict_without", "verdict_without"},
                                                   {"verdict_with", "verdict_with"},
                                                   {"verdict_changed", "verdict_changed"},
                                                   {"findings_changed", "findings_changed"},
                                                   {"errors", "errors.message"},
                                                   {0}};

const struct summary_form IMPACT_FORM = {IMPACT_COLUMNS, REACHES, impact_head, impact_line,
                                         impact_foot};
