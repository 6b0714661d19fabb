/* What is on file, a paragraph's life, and the matches of a search. */
#include "history/tell.h"

#include "base/text.h"

enum { DATE_COLUMNS = 12 };

static const char *joined(struct terminal *terminal, const json_t *list, const char *key)
{
    struct strings texts = {0};
    const json_t *item;
    EACH_ITEM (item, list)
        strings_add_once(&terminal->arena, &texts,
                         key ? get_text(item, key) : json_string_value(item));
    return strings_join(&terminal->arena, &texts, ", ");
}

static const char *date_lead(struct terminal *terminal, const json_t *object)
{
    const char *date = get_text(object, "in_force");
    return arena_format(&terminal->arena, "  %s",
                        terminal_pad(terminal, date ? date : "", DATE_COLUMNS));
}

static void tell_document(struct terminal *terminal, const json_t *document)
{
    const json_t *amendments = json_object_get(document, "amendments"),
                 *languages = json_object_get(document, "text_languages"), *item;
    const bool edition = get_is(document, "kind", "edition");
    struct buffer text = {0};
    buffer_text(&text, get_text(document, "label"));
    if (edition && get_text(document, "number"))
        buffer_format(&text, " (%s)", get_text(document, "number"));
    buffer_char(&text, '.');
    const char *const sentences[] = {
        get_text(document, "title")
            ? arena_format(&terminal->arena, "%s.", get_text(document, "title"))
            : NULL,
        get_flag(document, "in_force_assumed") ? TERMINAL_SAY(terminal, "history.assumed") : NULL,
        edition && !get_flag(document, "on_file") ? TERMINAL_SAY(terminal, "history.not_on_file")
                                                  : NULL,
        get_text(document, "clause_text"),
        get_text(document, "valid_till") ? TERMINAL_SAY(terminal, "history.valid_till",
                                                        tell_date(terminal, document, "valid_till"))
                                         : NULL,
        json_array_size(amendments)
            ? TERMINAL_SAY(terminal, "history.amends", joined(terminal, amendments, "paragraph"))
            : NULL,
        json_array_size(languages)
            ? TERMINAL_SAY(terminal, "history.text", joined(terminal, languages, NULL))
            : NULL,
    };
    for (size_t i = 0; i < COUNT_OF(sentences); i++)
        if (sentences[i])
            buffer_join(&text, " ", sentences[i]);
    EACH_ITEM (item, json_object_get(document, "cancels"))
        buffer_join(&text, " ", TERMINAL_SAY(terminal, "history.cancels", json_string_value(item)));
    if (edition)
        buffer_char(&terminal->text, '\n');
    terminal_wrap(terminal, date_lead(terminal, document), buffer_finish(&text, &terminal->arena),
                  TONE_PLAIN);
}

void tell_overview(struct terminal *terminal, const json_t *result)
{
    const json_t *publication, *document;
    EACH_ITEM (publication, json_object_get(result, "publications")) {
        tell_publication(terminal, publication);
        terminal_wrap(
            terminal, "  ",
            TERMINAL_SAY(terminal, "history.counts",
                         joined(terminal, json_object_get(publication, "editions"), NULL),
                         tell_count(terminal, (size_t)get_number(publication, "letter_count")),
                         tell_count(terminal, (size_t)get_number(publication, "text_count"))),
            TONE_PLAIN);
        EACH_ITEM (document, json_object_get(publication, "documents"))
            tell_document(terminal, document);
        tell_knowledge(terminal, publication);
    }
}

void tell_event(struct terminal *terminal, const json_t *amendment)
{
    const char *text = arena_format(&terminal->arena, "%s: %s", get_text(amendment, "label"),
                                    tell_amendment(terminal, amendment));
    const char *status = get_text(amendment, "status");
    if (status && !text_equal(status, "applies"))
        text = arena_format(&terminal->arena, "(%s) %s",
                            words_name(terminal->words, "letter_status", status), text);
    if (get_is(amendment, "change", "removed"))
        text = TERMINAL_SAY(terminal, "diff.no_longer", text);
    terminal_wrap(terminal, date_lead(terminal, amendment), text, TONE_PLAIN);
}

void tell_life(struct terminal *terminal, const json_t *result)
{
    const json_t *amendments = json_object_get(result, "amendments"), *item;
    const char *title = get_text(result, "paragraph_title"),
               *last = tell_paragraph(terminal, result, "last_number");
    terminal_heading(terminal,
                     arena_format(&terminal->arena, "%s %s%s%s", get_text(result, "rules"),
                                  tell_paragraph(terminal, result, "paragraph"), title ? ": " : "",
                                  title ? title : ""),
                     TONE_PLAIN);
    if (!json_array_size(amendments))
        terminal_wrap(terminal, "  ", TERMINAL_SAY(terminal, "life.untouched"), TONE_PLAIN);
    else if (get_flag(result, "before_history"))
        terminal_wrap(
            terminal, "  ",
            TERMINAL_SAY(terminal, "life.first", tell_paragraph(terminal, result, "first_number")),
            TONE_PLAIN);
    EACH_ITEM (item, amendments)
        tell_event(terminal, item);
    if (json_array_size(amendments))
        terminal_wrap(terminal, "  ",
                      TERMINAL_SAY(terminal, last ? "life.last" : "life.deleted", last),
                      TONE_PLAIN);
    EACH_ITEM (item, json_object_get(result, "namesakes")) {
        last = tell_paragraph(terminal, item, "last_number");
        terminal_wrap(terminal, "  ",
                      TERMINAL_SAY(terminal, last ? "life.namesake" : "life.namesake_deleted",
                                   get_text(item, "label"), last),
                      TONE_OPEN);
    }
    tell_knowledge(terminal, result);
}

void tell_search(struct terminal *terminal, const json_t *result)
{
    const json_t *matches = json_object_get(result, "matches"), *item;
    if (!json_array_size(matches))
        terminal_wrap(terminal, "", TERMINAL_SAY(terminal, "search.none"), TONE_PLAIN);
    EACH_ITEM (item, matches) {
        const char *paragraph = tell_paragraph(terminal, item, "paragraph");
        terminal_heading(
            terminal,
            TERMINAL_SAY(terminal,
                         get_is(item, "found_in", "text") ? "search.text" : "search.summary",
                         arena_format(&terminal->arena, "%s%s%s", get_text(item, "rules"),
                                      paragraph ? " " : "", paragraph ? paragraph : ""),
                         get_text(item, "label")),
            TONE_PLAIN);
        terminal_wrap(terminal, "  ", get_text(item, "excerpt"), TONE_PLAIN);
    }
    buffer_char(&terminal->text, '\n');
    if (get_flag(result, "more"))
        terminal_wrap(terminal, "", TERMINAL_SAY(terminal, "search.more"), TONE_PLAIN);
    EACH_ITEM (item, json_object_get(result, "publications"))
        terminal_wrap(terminal, "",
                      TERMINAL_SAY(terminal,
                                   get_number(item, "text_count") > 0 ? "search.covered"
                                                                      : "search.summaries_only",
                                   get_text(item, "rules"), tell_date(terminal, item, "known_to"),
                                   tell_count(terminal, (size_t)get_number(item, "text_count"))),
                      TONE_QUIET);
}
