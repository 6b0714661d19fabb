/* Each passage stands in for a provision, so that text follows the very same renumberings and
 * amendments as the criteria do. */
#include "history/wording.h"

#include "base/paragraph.h"
#include "base/text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

struct quotation {
    struct provision provision;
    const struct passage *passage;
};

bool standing_on(struct standing *standing, const struct assessor *assessor, struct arena *arena,
                 const struct publication *publication, date_t date, struct problems *problems)
{
    struct submission *submission = NEW(arena, struct submission);
    submission->vocabulary = &assessor->library->vocabulary;
    *PUSH(arena, &submission->ship) =
        (struct value){.field = vocabulary_find(submission->vocabulary, "contract_date"),
                       .number = NAN,
                       .text = date_iso(arena, date)};
    struct evaluation ship = assessor_ship(assessor, arena, submission);
    *standing = (struct standing){
        .date = date, .reaches = NEW_ARRAY(arena, enum reach, publication->amendment_count)};
    if (!basis_find(&standing->basis, assessor->library, publication, &ship, problems))
        return false;
    for (size_t step = 0; step < publication->timeline.count; step++) {
        const struct document *document = publication->timeline.items[step];
        for (size_t i = 0; i < document->amendments.count; i++) {
            const size_t index = document->amendments.items[i].index;
            const enum reach reach = standing->basis.reaches[index];
            standing->reaches[index] = reach != REACH_UNKNOWN       ? reach
                                       : document->in_force <= date ? REACH_YES
                                                                    : REACH_NO;
        }
    }
    return true;
}

struct passages passages_preferring(struct arena *arena, const struct passages *passages,
                                    const char *language)
{
    struct passages chosen = {0};
    const char *document = NULL;
    bool translated = false;
    for (size_t i = 0; i < passages->count; i++) {
        const struct passage *passage = &passages->items[i];
        const bool wanted = text_equal(passage->language, language);
        /* Only editions come in two languages, and they are few. */
        if (!wanted && !text_equal(passage->document, document)) {
            document = passage->document;
            translated = false;
            for (size_t k = 0; !translated && k < passages->count; k++)
                translated = *passages->items[k].language == *language &&
                             text_equal(passages->items[k].document, document);
        }
        if (wanted || !translated)
            *PUSH(arena, &chosen) = *passage;
    }
    return chosen;
}

static int by_step(const void *left, const void *right)
{
    const struct quotation *a = *(const struct quotation *const *)left,
                           *b = *(const struct quotation *const *)right;
    const size_t first = a->provision.document->step, second = b->provision.document->step;
    return first != second ? (first > second) - (first < second)
                           : (a->passage > b->passage) - (a->passage < b->passage);
}

/* As headings, since a paragraph's own text outlasts a change to one inside it. */
static struct provisions quote(struct arena *arena, const struct publication *publication,
                               const struct passages *passages)
{
    struct provisions provisions = {0};
    for (size_t i = 0; i < passages->count; i++) {
        const struct passage *passage = &passages->items[i];
        const struct document *document = publication_document(publication, passage->document);
        if (!document || passage->part)
            continue;
        struct quotation *quotation = NEW(arena, struct quotation);
        *quotation = (struct quotation){{.document = document,
                                         .document_name = document->name,
                                         .paragraph = passage->paragraph,
                                         .treatment = TREATMENT_HEADING},
                                        passage};
        *PUSH(arena, &provisions) = &quotation->provision;
    }
    if (provisions.count)
        qsort(provisions.items, provisions.count, sizeof(struct provision *), by_step);
    return provisions;
}

static const struct passage *passage_of(const struct provision *provision)
{
    return ((const struct quotation *)provision)->passage;
}

static struct extracts whole_text(struct arena *arena, const struct provisions *provisions,
                                  const struct document *edition)
{
    struct extracts extracts = {0};
    for (size_t i = 0; i < provisions->count; i++)
        if (provisions->items[i]->document == edition)
            *PUSH(arena, &extracts) = (struct extract){.number = provisions->items[i]->paragraph,
                                                       .passage = passage_of(provisions->items[i]),
                                                       .from = edition};
    return extracts;
}

/* A paragraph is gone where her edition, or a letter that rewrote all around it, does not have it.
 */
static bool is_gone(const struct rule *rule, const struct basis *basis, bool edition_on_file)
{
    if (rule->wording == WORDING_EDITION)
        return false;
    const bool hers = rule->wording == WORDING_LETTER || rule->stated_by == basis->edition ||
                      (rule->wording == WORDING_UNCONFIRMED && rule->cause &&
                       rule->cause->document->step > basis->edition->step);
    if (edition_on_file && !hers)
        return true;
    for (const struct rule *above = rule->heading; above; above = above->heading) {
        const struct document *letter = above->stated_by;
        if (rule_is_usable(above) && letter->kind != DOCUMENT_EDITION &&
            letter != rule->stated_by &&
            (rule->stated_by->step < letter->step || rule->wording == WORDING_BORROWED) &&
            (!rule_is_usable(rule) || rule->stated_by->kind == DOCUMENT_EDITION))
            return true;
    }
    return false;
}

/* The text on file is already that of the last reprint. */
static const enum reach *without_reprints(struct arena *arena, const struct standing *standing)
{
    const struct publication *publication = standing->basis.publication;
    enum reach *reaches = NEW_ARRAY(arena, enum reach, publication->amendment_count);
    for (size_t step = 0; step < publication->timeline.count; step++) {
        const struct document *document = publication->timeline.items[step];
        for (size_t i = 0; i < document->amendments.count; i++) {
            const size_t index = document->amendments.items[i].index;
            reaches[index] =
                document->kind == DOCUMENT_REPRINT ? REACH_VOID : standing->reaches[index];
        }
    }
    return reaches;
}

struct extracts wording_in_force(struct arena *arena, const struct standing *standing,
                                 const struct passages *passages)
{
    const struct basis *basis = &standing->basis;
    struct publication *quoted = NEW(arena, struct publication);
    *quoted = *basis->publication;
    quoted->provisions = quote(arena, quoted, passages);
    const struct document *in_force = publication_edition(quoted, standing->date);
    struct extracts extracts = whole_text(arena, &quoted->provisions, in_force);
    /* An edition that no rule file follows has only its own text. */
    if (in_force != basis->edition || !quoted->provisions.count)
        return extracts;

    const bool edition_on_file = extracts.count > 0;
    extracts.count = 0;
    const struct rulebook rulebook = rulebook_of_statements(arena, quoted);
    const struct rules rules =
        rules_in_force(arena, &rulebook, basis, without_reprints(arena, standing));
    for (const struct rule *rule = rules.items; rule < rules.items + rules.count; rule++)
        if (rule->provision && !is_gone(rule, basis, edition_on_file))
            *PUSH(arena, &extracts) =
                (struct extract){rule->number,    rule->lineage, passage_of(rule->provision),
                                 rule->stated_by, rule->wording, rule->cause};
    return extracts;
}

bool extract_holds(const struct extract *extract)
{
    if (extract->wording != WORDING_UNCONFIRMED)
        return extract->wording != WORDING_EARLIER;
    for (size_t i = 0; extract->cause && i < extract->lineage->changes.count; i++) {
        const struct change *change = &extract->lineage->changes.items[i];
        const size_t step = change->amendment->document->step;
        if (step > extract->from->step && step <= extract->cause->document->step &&
            change->kind == CHANGE_WORDING && change_is_substantive(change) &&
            !change->amendment->part)
            return false;
    }
    return extract->cause != NULL;
}

const char *extract_printed(struct arena *arena, const struct extract *extract)
{
    const char *number = extract->number, *last = strrchr(number, '.');
    if (*number == 'A' && !last)
        return extract->passage->text;
    number = extract->passage->item && last ? last
             : *number == 'A'               ? strchr(number, '.') + 1
                                            : number;
    return arena_format(arena, "%s %s", number, extract->passage->text);
}
