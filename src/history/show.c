/* A paragraph as it stood for a contract of some date. */
#include "history/enquiry.h"

#include "base/paragraph.h"
#include "base/text.h"

struct showing {
    const struct enquiry *enquiry;
    struct arena *arena;
    const char *number;
    struct standing standing;
    struct lineage lineage;
    struct passages passages;
    struct strings notes;
    json_t *json;
};

#define NOTE(showing, ...) \
    strings_add_once((showing)->arena, &(showing)->notes, \
                     SAY((showing)->enquiry->reporter.words, (showing)->arena, __VA_ARGS__))

static const char *label(const struct showing *showing, const struct document *document)
{
    return document_label(showing->enquiry->reporter.words, showing->arena, document);
}

/* Only the text that stands around or inside the paragraph, under any of its numbers, or that a
 * renumbering may have brought there. */
static void keep_related(struct showing *showing)
{
    struct strings numbers = {0};
    strings_add_once(showing->arena, &numbers, showing->number);
    strings_add_once(showing->arena, &numbers, showing->lineage.first_number);
    for (size_t i = 0; i < showing->lineage.changes.count; i++) {
        const struct change *change = &showing->lineage.changes.items[i];
        strings_add_once(showing->arena, &numbers, change->after);
        if (change->amendment->to) {
            strings_add_once(showing->arena, &numbers, change->amendment->paragraph);
            strings_add_once(showing->arena, &numbers, change->amendment->to);
        }
    }
    const struct publication *publication = showing->standing.basis.publication;
    struct passages *passages = &showing->passages;
    size_t kept = 0;
    for (size_t i = 0; i < passages->count; i++) {
        /* An edition's first passage shows that its text is on file. */
        const bool first =
            !kept || !text_equal(passages->items[kept - 1].document, passages->items[i].document);
        const struct document *document =
            first ? publication_document(publication, passages->items[i].document) : NULL;
        bool related = document && document->kind == DOCUMENT_EDITION;
        for (size_t k = 0; !related && k < numbers.count; k++)
            related = paragraph_overlaps(numbers.items[k], passages->items[i].paragraph);
        if (related)
            passages->items[kept++] = passages->items[i];
    }
    passages->count = kept;
}

static bool put_wording(struct showing *showing)
{
    struct arena *arena = showing->arena;
    const struct extracts extracts =
        wording_in_force(arena, &showing->standing, &showing->passages);
    struct strings lines = {0}, sources = {0};
    bool found = false;
    for (size_t i = 0; i < extracts.count; i++) {
        const struct extract *extract = &extracts.items[i];
        if (!paragraph_covers(showing->number, extract->number))
            continue;
        found = true;
        const char *cause = extract->cause ? label(showing, extract->cause->document) : NULL;
        if (!extract_holds(extract)) {
            if (cause)
                NOTE(showing, extract->wording == WORDING_EARLIER ? "show.earlier" : "show.changed",
                     cause);
            if (lines.count && !text_equal(lines.items[lines.count - 1], "[…]"))
                *PUSH(arena, &lines) = "[…]";
            continue;
        }
        *PUSH(arena, &lines) = extract_printed(arena, extract);
        strings_add_once(arena, &sources, label(showing, extract->from));
        if (extract->wording == WORDING_UNCONFIRMED)
            NOTE(showing, "show.part_changed", cause);
        if (extract->wording == WORDING_BORROWED)
            NOTE(showing, "show.borrowed", label(showing, extract->from));
    }
    if (!found)
        NOTE(showing, "show.not_imported");
    put_text(showing->json, "text", lines.count ? strings_join(arena, &lines, "\n") : NULL);
    put(showing->json, "text_from", json_texts(&sources));
    return found;
}

static void put_criteria(struct showing *showing, json_t *list, const struct rule *rule)
{
    if (!rule_is_usable(rule) && rule->provision->criteria.count)
        NOTE(showing, "show.limits_unknown",
             words_paragraph(showing->enquiry->reporter.words, showing->arena, rule->number));
    for (size_t i = 0; rule_is_usable(rule) && i < rule->provision->criteria.count; i++) {
        const struct criterion *criterion = &rule->provision->criteria.items[i];
        const char *number = rule_inner_number(showing->arena, rule, criterion->paragraph);
        if (!paragraph_overlaps(showing->number, number))
            continue;
        json_t *json = append(list, json_object());
        put_text(json, "id", criterion->id);
        put_text(json, "paragraph", number);
        put_text(json, "title", criterion->title);
        put_text(json, "limit", enquiry_limit(showing->enquiry, criterion));
    }
}

static bool put_rules(struct showing *showing)
{
    const struct basis *basis = &showing->standing.basis;
    const struct rules rules = rules_in_force(
        showing->arena, assessor_rulebook(showing->enquiry->assessor, basis->publication), basis,
        showing->standing.reaches);
    const struct rule *nearest = NULL;
    json_t *criteria = put(showing->json, "criteria", json_array());
    bool found = false;
    for (const struct rule *rule = rules.items; rule < rules.items + rules.count; rule++) {
        if (!rule->provision || !paragraph_overlaps(rule->number, showing->number))
            continue;
        if (rule->provision->treatment == TREATMENT_HEADING &&
            !paragraph_covers(showing->number, rule->number))
            continue;
        found = true;
        nearest = paragraph_covers(rule->number, showing->number) ? rule : nearest;
        put_criteria(showing, criteria, rule);
    }
    put_text(showing->json, "title", nearest ? nearest->provision->title : NULL);
    put_text(showing->json, "summary",
             nearest && rule_is_usable(nearest) ? nearest->provision->summary : NULL);
    put_text(showing->json, "treatment",
             nearest ? TREATMENT_NAMES[nearest->provision->treatment] : NULL);
    return found;
}

/* The new text of a part, which the paragraph's own text cannot show. */
static const char *text_of_part(const struct showing *showing, const struct amendment *amendment)
{
    struct strings texts = {0};
    for (size_t i = 0; i < showing->passages.count; i++) {
        const struct passage *passage = &showing->passages.items[i];
        if (passage->part && text_equal(passage->document, amendment->document->name) &&
            text_equal(passage->paragraph, amendment->paragraph))
            *PUSH(showing->arena, &texts) = passage->text;
    }
    return texts.count ? strings_join(showing->arena, &texts, "\n") : NULL;
}

static bool put_amendments(struct showing *showing)
{
    json_t *made = put(showing->json, "amendments", json_array()),
           *others = put(showing->json, "other_amendments", json_array());
    for (size_t i = 0; i < showing->lineage.changes.count; i++) {
        const struct amendment *amendment = showing->lineage.changes.items[i].amendment;
        const bool reached = showing->standing.reaches[amendment->index] == REACH_YES;
        json_t *json = append(reached ? made : others,
                              describe_amendment(&showing->enquiry->reporter, amendment));
        put_text(json, "status", REACH_NAMES[showing->standing.basis.reaches[amendment->index]]);
        put_text(json, "text", reached ? text_of_part(showing, amendment) : NULL);
    }
    return json_array_size(made) > 0;
}

json_t *history_show(const struct enquiry *enquiry, const char *rules, const char *number,
                     date_t date)
{
    struct showing showing = {
        .enquiry = enquiry, .arena = enquiry->reporter.arena, .number = number};
    const struct publication *publication =
        publication_named(enquiry->assessor->library, rules, enquiry->problems);
    if (!publication || !paragraph_check(number, enquiry->problems) ||
        !standing_on(&showing.standing, enquiry->assessor, showing.arena, publication, date,
                     enquiry->problems) ||
        !enquiry_passages(enquiry, publication, &showing.passages))
        return NULL;
    showing.lineage =
        lineage_for_ship(showing.arena, &showing.standing.basis, showing.standing.reaches, number);
    keep_related(&showing);
    showing.json = describe_begin();
    put_text(showing.json, "paragraph", number);
    enquiry_put_standing(showing.json, &showing.standing);
    bool found = put_rules(&showing);
    found |= put_wording(&showing);
    found |= put_amendments(&showing);
    put(showing.json, "notes", json_texts(&showing.notes));
    describe_publication(&enquiry->reporter, put(showing.json, "publication", json_object()),
                         publication);
    if (found)
        return showing.json;
    json_decref(showing.json);
    fail(
        enquiry->problems, NOWHERE,
        arena_format(
            showing.arena,
            "'keelmark history %s %s' follows the number through time; importing the edition adds its text",
            rules, number),
        "'%s' has no paragraph %s on file for a contract of %s", rules, number,
        date_iso(showing.arena, date));
    return NULL;
}
