#include "report/explain.h"

#include "base/text.h"

static const char LIMIT_ID[] = "limiting_kg";

static enum tone tone_of_status(const json_t *finding)
{
    return get_is(finding, "status", "pass")           ? TONE_PASS
           : get_is(finding, "status", "fail")         ? TONE_FAIL
           : get_is(finding, "status", "not_assessed") ? TONE_OPEN
                                                       : TONE_PLAIN;
}

static const char *paragraph_of(struct terminal *terminal, const json_t *item)
{
    const char *number = get_text(item, "paragraph");
    return number ? words_paragraph(terminal->words, &terminal->arena, number) : "";
}

/* A formula is given only the first time; `given` remembers which were. */
static void write_step(struct terminal *terminal, const json_t *step, struct strings *given)
{
    const char *name = get_text(step, "name"), *shown = get_text(step, "shown"),
               *formula = get_text(step, "formula");
    terminal_wrap(terminal, "    ",
                  TELL(terminal,
                       formula                     ? "explain.quantity"
                       : get_flag(step, "assumed") ? "explain.assumed"
                                                   : "explain.input",
                       name, shown ? shown : TELL(terminal, "explain.unknown"),
                       get_text(step, "title"), paragraph_of(terminal, step)),
                  TONE_PLAIN);
    if (formula && strings_index(given, name) < 0) {
        *PUSH(&terminal->arena, given) = name;
        terminal_wrap(terminal, "      = ", formula, TONE_QUIET);
    }
}

static void write_finding(struct terminal *terminal, const json_t *finding, struct strings *given)
{
    const json_t *working = json_object_get(finding, "working"), *item;
    const char *condition = get_text(finding, "condition");
    terminal_heading(terminal,
                     TELL(terminal, condition ? "explain.heading_in" : "explain.heading",
                          paragraph_of(terminal, finding), get_text(finding, "title"),
                          words_name(terminal->words, "status", get_text(finding, "status")),
                          condition),
                     tone_of_status(finding));
    if (get_text(finding, "wording_label"))
        terminal_wrap(terminal, "  ",
                      TELL(terminal, "explain.wording", get_text(finding, "wording_label")),
                      TONE_QUIET);
    EACH_ITEM (item, json_object_get(finding, "amendments"))
        terminal_wrap(terminal, "  ",
                      TELL(terminal, "explain.amendment", paragraph_of(terminal, item),
                           words_name(terminal->words, "action", get_text(item, "action")),
                           get_text(item, "label")),
                      TONE_QUIET);
    EACH_ITEM (item, json_object_get(working, "steps"))
        write_step(terminal, item, given);
    const char *const lines[] = {get_text(working, "test"), get_text(finding, "reason"),
                                 get_text(finding, "remedy")};
    for (size_t i = 0; i < COUNT_OF(lines); i++)
        if (lines[i])
            terminal_wrap(terminal, "  ", lines[i], TONE_PLAIN);
}

static void write_limits(struct terminal *terminal, const json_t *result)
{
    const json_t *condition;
    EACH_ITEM (condition, json_object_get(result, "conditions")) {
        const char *reason = get_text(json_object_get(condition, "limit"), "reason");
        terminal_heading(terminal, get_text(condition, "name"), TONE_PLAIN);
        terminal_wrap(terminal, "  ", reason ? reason : "", TONE_PLAIN);
    }
}

bool terminal_explain(struct terminal *terminal, const json_t *result, const char *id,
                      struct problems *problems)
{
    struct arena *arena = &terminal->arena;
    struct strings ids = {0}, given = {0};
    const json_t *finding;
    EACH_ITEM (finding, json_object_get(result, "findings")) {
        strings_add_once(arena, &ids, get_text(finding, "id"));
        if (get_is(finding, "id", id))
            write_finding(terminal, finding, &given);
    }
    if (json_array_size(json_object_get(result, "conditions")))
        strings_add_once(arena, &ids, LIMIT_ID);
    if (text_equal(id, LIMIT_ID))
        write_limits(terminal, result);
    return strings_index(&ids, id) >= 0 ||
           fail(problems, NOWHERE,
                arena_format(arena, "her findings are: %s", strings_join(arena, &ids, ", ")),
                "this ship has no finding '%s'", text_excerpt(arena, id));
}
