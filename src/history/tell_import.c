#include "history/tell.h"

#include "base/text.h"

/* Past these, documents get a line each, and lists are cut short. */
enum { MOST_IN_FULL = 10, MOST_LISTED = 40 };

static const char *subject_of(struct terminal *terminal, const json_t *document)
{
    if (get_text(document, "checked_to"))
        return TERMINAL_SAY(terminal, "imported.checked",
                            tell_date(terminal, document, "checked_to"));
    const char *name = get_text(document, "name"), *kind = get_text(document, "kind");
    if (get_is(document, "form", "rule_file"))
        return TERMINAL_SAY(terminal, name ? "imported.rule_file_for" : "imported.rule_file", name);
    return TERMINAL_SAY(terminal,
                        !kind                         ? "imported.published"
                        : text_equal(kind, "edition") ? "document.edition"
                                                      : "document.letter",
                        name);
}

static void tell_facts(struct terminal *terminal, const json_t *document)
{
    const json_t *amendments = json_object_get(document, "amendments"), *item;
    if (get_text(document, "in_force"))
        terminal_wrap(terminal, "  ",
                      TERMINAL_SAY(terminal,
                                   get_text(document, "valid_till") ? "imported.in_force_till"
                                                                    : "imported.in_force",
                                   tell_date(terminal, document, "in_force"),
                                   tell_date(terminal, document, "valid_till")),
                      TONE_PLAIN);
    if (get_text(document, "clause_text"))
        terminal_wrap(terminal, "  ", get_text(document, "clause_text"), TONE_PLAIN);
    EACH_ITEM (item, json_object_get(document, "cancels"))
        terminal_wrap(terminal, "  ",
                      TERMINAL_SAY(terminal, "history.cancels", json_string_value(item)),
                      TONE_PLAIN);
    if (get_is(document, "form", "published"))
        terminal_wrap(terminal, "  ",
                      TERMINAL_SAY(terminal, "imported.counts",
                                   tell_count(terminal, json_array_size(
                                                            json_object_get(document, "history"))),
                                   tell_count(terminal, json_array_size(amendments)),
                                   tell_count(terminal, (size_t)get_number(document, "passages"))),
                      TONE_PLAIN);
    EACH_ITEM (item, amendments)
        if (item_index < MOST_LISTED)
            terminal_wrap(terminal, "    - ", tell_amendment(terminal, item), TONE_QUIET);
    if (json_array_size(amendments) > MOST_LISTED)
        terminal_wrap(terminal, "    ",
                      TERMINAL_SAY(terminal, "history.more",
                                   tell_count(terminal, json_array_size(amendments) - MOST_LISTED)),
                      TONE_QUIET);
    if (get_flag(document, "shipped") && get_is(document, "form", "published"))
        terminal_wrap(terminal, "  ", TERMINAL_SAY(terminal, "imported.shipped"), TONE_PLAIN);
}

static bool tell_open(struct terminal *terminal, const json_t *document)
{
    const json_t *open = json_object_get(document, "open"), *item;
    struct strings numbers = {0};
    EACH_ITEM (item, open)
        if (item_index <= MOST_LISTED)
            *PUSH(&terminal->arena, &numbers) =
                item_index < MOST_LISTED ? get_text(item, "paragraph") : "…";
    if (numbers.count)
        terminal_wrap(
            terminal, "  ",
            TERMINAL_SAY(terminal, "imported.open", strings_join(&terminal->arena, &numbers, ", ")),
            TONE_OPEN);
    return numbers.count > 0;
}

static void tell_documents(struct terminal *terminal, const json_t *documents, bool dry_run)
{
    const bool in_full = json_array_size(documents) <= MOST_IN_FULL;
    const json_t *document, *item;
    bool open = false;
    EACH_ITEM (document, documents) {
        const char *rules = get_text(document, "rules");
        const char *line =
            TERMINAL_SAY(terminal, rules ? "imported.heading" : "imported.heading_bare",
                         get_text(document, "file"), subject_of(terminal, document),
                         words_name(terminal->words, dry_run ? "would_be" : "filed",
                                    get_text(document, "status")),
                         rules);
        if (in_full)
            terminal_heading(terminal, line, TONE_PLAIN);
        else
            terminal_wrap(terminal, "", line, TONE_PLAIN);
        if (in_full && rules)
            tell_facts(terminal, document);
        EACH_ITEM (item, json_object_get(document, "discrepancies"))
            terminal_wrap(terminal, "  ! ", get_text(item, "message"), TONE_OPEN);
        open |= tell_open(terminal, document);
    }
    if (open) {
        buffer_char(&terminal->text, '\n');
        terminal_wrap(terminal, "", TERMINAL_SAY(terminal, "imported.remedy"), TONE_PLAIN);
    }
}

static void tell_list(struct terminal *terminal, const json_t *imports)
{
    enum { ID_COLUMNS = 6 };
    const json_t *item;
    EACH_ITEM (item, imports)
        terminal_wrap(terminal,
                      terminal_pad(terminal,
                                   arena_format(&terminal->arena, "%s ", get_text(item, "id")),
                                   ID_COLUMNS),
                      TERMINAL_SAY(terminal, "imported.line", get_text(item, "file"),
                                   subject_of(terminal, item),
                                   get_text(item, "rules") ? get_text(item, "rules") : "—",
                                   tell_date(terminal, item, "imported")),
                      TONE_PLAIN);
}

void tell_import(struct terminal *terminal, const json_t *result)
{
    const json_t *imports = json_object_get(result, "imports"),
                 *removed = json_object_get(result, "removed");
    if (imports && !json_array_size(imports))
        terminal_wrap(terminal, "", TERMINAL_SAY(terminal, "imported.nothing"), TONE_PLAIN);
    if (removed)
        terminal_heading(terminal, TERMINAL_SAY(terminal, "imported.removed"), TONE_PLAIN);
    tell_list(terminal, imports ? imports : removed);
    tell_documents(terminal, json_object_get(result, "documents"), get_flag(result, "dry_run"));
    if (get_flag(result, "dry_run"))
        terminal_heading(terminal, TERMINAL_SAY(terminal, "imported.dry_run"), TONE_PLAIN);
}
