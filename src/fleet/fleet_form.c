/* The summary of `fleet`. */
#include "fleet/form.h"

#include "base/text.h"

static const struct row_column VERDICTS[] = {
    {"compliant", "verdict"}, {"non_compliant", "verdict"},   {"incomplete", "verdict"},
    {"error", "verdict"},     {"provisional", "provisional"}, {0}};

static const char *fleet_lead(struct terminal *terminal, const char *const cells[3], size_t widest)
{
    enum { WIDEST_FILE = 40, SHIP = 24 };
    const size_t widths[] = {widest < WIDEST_FILE ? widest : WIDEST_FILE, SHIP,
                             form_widest(terminal, "verdict", VERDICTS) + 1};
    return form_lead(terminal, cells, widths, COUNT_OF(widths));
}

static void fleet_head(struct terminal *terminal, const json_t *head, size_t widest)
{
    (void)head;
    const char *const cells[] = {TELL(terminal, "fleet.file"), TELL(terminal, "fleet.ship"),
                                 TELL(terminal, "fleet.verdict")};
    form_line(terminal, fleet_lead(terminal, cells, widest), TELL(terminal, "fleet.remarks"),
              TONE_QUIET);
}

static void add_remark(struct strings *remarks, struct terminal *terminal, const char *phrase,
                       const json_t *list)
{
    enum { MOST_NAMED = 5 };
    struct strings named = {0};
    for (size_t i = 0; i < json_array_size(list) && i <= MOST_NAMED; i++)
        *PUSH(&terminal->arena, &named) =
            i == MOST_NAMED ? "…"
                            : words_paragraph(terminal->words, &terminal->arena,
                                              json_string_value(json_array_get(list, i)));
    if (named.count)
        *PUSH(&terminal->arena, remarks) =
            TELL(terminal, phrase, strings_join(&terminal->arena, &named, ", "));
}

static void fleet_line(struct terminal *terminal, const json_t *row, size_t widest)
{
    struct arena *arena = &terminal->arena;
    const size_t warnings = json_array_size(json_object_get(row, "warnings"));
    struct strings remarks = {0};
    if (row_first_error(row))
        *PUSH(arena, &remarks) = row_first_error(row);
    add_remark(&remarks, terminal, "fleet.failed", json_object_get(row, "failed"));
    add_remark(&remarks, terminal, "fleet.open", json_object_get(row, "not_assessed"));
    if (warnings)
        *PUSH(arena, &remarks) =
            TELL(terminal, "fleet.warnings", arena_format(arena, "%zu", warnings));
    const char *const cells[] = {
        get_text(row, "file"), AT(terminal, row, "name"),
        arena_format(arena, "%s%s",
                     words_name(terminal->words, "verdict", get_text(row, "verdict")),
                     get_flag(row, "provisional") ? "*" : "")};
    form_line(terminal, fleet_lead(terminal, cells, widest), strings_join(arena, &remarks, "; "),
              get_is(row, "verdict", "compliant")    ? TONE_PASS
              : get_is(row, "verdict", "incomplete") ? TONE_OPEN
                                                     : TONE_FAIL);
}

static void fleet_foot(struct terminal *terminal, const json_t *counts)
{
    terminal_heading(terminal,
                     TELL(terminal, "fleet.counts", AT(terminal, counts, "ships"),
                          AT(terminal, counts, "compliant"), AT(terminal, counts, "non_compliant"),
                          AT(terminal, counts, "incomplete"), AT(terminal, counts, "error")),
                     TONE_PLAIN);
    if (get_number(counts, "provisional") > 0)
        terminal_wrap(terminal, "",
                      TELL(terminal, "fleet.provisional", AT(terminal, counts, "provisional")),
                      TONE_PLAIN);
}

static const struct row_column FLEET_COLUMNS[] = {{"file", "file"},
                                                  {"name", "name"},
                                                  {"number", "number"},
                                                  {"imo", "imo"},
                                                  {"verdict", "verdict"},
                                                  {"provisional", "provisional"},
                                                  {"rules", "basis.rules"},
                                                  {"edition", "basis.edition"},
                                                  {"pass", "counts.pass"},
                                                  {"fail", "counts.fail"},
                                                  {"not_assessed", "counts.not_assessed"},
                                                  {"manual", "counts.manual"},
                                                  {"failed_paragraphs", "failed"},
                                                  {"not_assessed_paragraphs", "not_assessed"},
                                                  {"report", "report"},
                                                  {"warnings", "warnings.message"},
                                                  {"errors", "errors.message"},
                                                  {0}};

const struct summary_form FLEET_FORM = {FLEET_COLUMNS, VERDICTS, fleet_head, fleet_line,
                                        fleet_foot};
