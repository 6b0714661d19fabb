#include "rules/basis.h"

#include "base/text.h"
#include "rules/clause.h"

#include <string.h>

const char *const LETTER_STATUS_NAMES[] = {"not_applicable", "applies", "incorporated",
                                           "undetermined", NULL};

#define TELL(calendar, ...) SAY((calendar)->words, (calendar)->arena, __VA_ARGS__)
#define DAY(calendar, date) words_date((calendar)->words, (calendar)->arena, (date))

const char *document_label(const struct words *words, struct arena *arena,
                           const struct document *document)
{
    static const char *const KEYS[] = {"document.edition",    "document.editorial",
                                       "document.letter",     "document.notice",
                                       "document.resolution", "document.reprint"};
    /* A date is slow to put into words, and most phrases have no use for it. */
    const char *phrase = words_find(words, KEYS[document->kind]);
    const bool dated = phrase && strstr(phrase, "{2}");
    return SAY(words, arena, KEYS[document->kind], document->name,
               dated
                   ? words_date(words, arena, document->date ? document->date : document->in_force)
                   : "");
}

date_t publication_known_to(const struct publication *publication)
{
    return publication->checked_to > publication->known_to ? publication->checked_to
                                                           : publication->known_to;
}

static void choose_edition(struct basis *basis, const struct calendar *calendar)
{
    const struct publication *publication = basis->publication;
    for (size_t i = 0; i < publication->dates.count && !basis->governing.date; i++)
        basis->governing = calendar_date(calendar, publication->dates.items[i]);
    if (!basis->governing.date) {
        basis->governing.kind = NULL;
        basis->reason = TELL(calendar, "basis.no_date",
                             strings_join(calendar->arena, &publication->dates, ", "));
        return;
    }
    const char *date = calendar_say(calendar, basis->governing);
    const struct document *in_force = publication_edition(publication, basis->governing.date);
    for (size_t step = 0; in_force && step <= in_force->step; step++) {
        const struct document *document = publication->timeline.items[step];
        if (document->kind == DOCUMENT_EDITION && document->coverage != COVERAGE_NONE)
            basis->edition = document;
    }
    if (!in_force || !basis->edition) {
        basis->reason = TELL(calendar, "basis.too_early", date);
    } else if (basis->edition != in_force) {
        basis->missing = in_force;
        basis->reason = TELL(calendar, "basis.guide", date, DAY(calendar, in_force->in_force),
                             basis->edition->name);
    } else {
        basis->reason =
            TELL(calendar, in_force->in_force_assumed ? "basis.edition_assumed" : "basis.edition",
                 date, in_force->name, DAY(calendar, in_force->in_force));
    }
    if (calendar->note)
        basis->reason = arena_format(calendar->arena, "%s %s", calendar->note, basis->reason);
}

static bool is_before_edition(const struct basis *basis, const struct document *document)
{
    return basis->edition && document->step < basis->edition->step;
}

/* A letter that is valid until its edition ends lives on in the next one. */
static bool has_expired(const struct basis *basis, const struct document *letter)
{
    if (!letter->valid_till || letter->valid_till >= basis->governing.date)
        return false;
    const struct documents *timeline = &basis->publication->timeline;
    for (size_t step = letter->step; is_before_edition(basis, letter) && step < timeline->count;
         step++)
        if (timeline->items[step]->kind == DOCUMENT_EDITION)
            return date_next_day(letter->valid_till) < timeline->items[step]->in_force;
    return true;
}

static struct decision decide(const struct basis *basis, const struct calendar *calendar,
                              const struct document *document)
{
    const bool earlier = is_before_edition(basis, document);
    const bool own = basis->edition && document->edition == basis->edition;
    const enum letter_status by_edition = earlier ? LETTER_INCORPORATED
                                          : own   ? LETTER_APPLIES
                                                  : LETTER_NOT_APPLICABLE;
    if (document->kind == DOCUMENT_EDITION)
        return (struct decision){.status = by_edition};
    if (has_expired(basis, document))
        return (struct decision){.reason = TELL(calendar, "letter.expired",
                                                DAY(calendar, document->valid_till),
                                                calendar_say(calendar, basis->governing)),
                                 .decided = basis->governing,
                                 .withdrawn = true,
                                 .expired = true};
    if (earlier &&
        (document->in_force <= basis->governing.date || document->kind == DOCUMENT_EDITORIAL))
        return (struct decision){.status = by_edition,
                                 .reason = calendar->said->incorporated,
                                 .decided = basis->governing};
    if (document->kind == DOCUMENT_EDITORIAL)
        return (struct decision){.status = by_edition,
                                 .reason = TELL(calendar,
                                                own ? "letter.editorial" : "letter.editorial_other",
                                                document->edition ? document->edition->name : "?")};
    return clause_decide(calendar, &document->clause);
}

static bool apply_agreed(struct basis *basis, const struct library *library,
                         const struct calendar *calendar, struct problems *problems)
{
    const struct value *agreed = submission_value(calendar->submission, NULL, "agreed_letters");
    char *list = arena_text(calendar->arena, agreed ? agreed->text : "");
    for (char *mark = strpbrk(list, ",;"); mark; mark = strpbrk(mark, ",;"))
        *mark = ' ';
    const struct strings names = text_split(calendar->arena, list, ' ');
    for (size_t i = 0; agreed && i < names.count; i++) {
        const struct document *letter = NULL;
        for (size_t k = 0; !letter && k < library->publications.count; k++)
            letter = publication_document(&library->publications.items[k], names.items[i]);
        if (!letter || letter->kind == DOCUMENT_EDITION)
            return fail(problems, agreed->origin, "correct its number, or import the letter",
                        "'agreed_letters' names '%s', which is not a letter on file",
                        text_excerpt(calendar->arena, names.items[i]));
        letter = publication_document(basis->publication, letter->name);
        struct decision *decision = letter ? &basis->decisions[letter->step] : NULL;
        if (decision && !decision->withdrawn &&
            (decision->status == LETTER_NOT_APPLICABLE || decision->status == LETTER_UNDETERMINED))
            *decision =
                (struct decision){.status = LETTER_APPLIES,
                                  .reason = TELL(calendar, "letter.agreed", decision->reason),
                                  .agreed = true};
    }
    return true;
}

static void apply_set_aside(struct basis *basis, const struct document *letter)
{
    if (!letter || !text_equal(letter->rules, basis->publication->id))
        return;
    struct decision *decision = &basis->decisions[letter->step];
    if (!decision->withdrawn && decision->status != LETTER_INCORPORATED)
        *decision = (struct decision){.reason = "", .set_aside = true};
}

/* `doubt` is the phrase for a cancellation that is not certain, or NULL. */
static void cancel(struct basis *basis, const struct calendar *calendar,
                   const struct document *letter, const char *name, const char *doubt)
{
    const struct document *cancelled = publication_document(basis->publication, name);
    if (!cancelled || cancelled == letter || cancelled->kind == DOCUMENT_EDITION)
        return;
    struct decision *decision = &basis->decisions[cancelled->step];
    const char *label = document_label(calendar->words, calendar->arena, letter);
    if (!doubt)
        *decision = (struct decision){.reason = TELL(calendar, "letter.cancelled", label),
                                      .decided = basis->decisions[letter->step].decided,
                                      .withdrawn = true};
    else if (decision->status != LETTER_NOT_APPLICABLE ||
             (decision->expired && strings_index(&letter->may_cancel, name) >= 0))
        *decision = (struct decision){.status = LETTER_UNDETERMINED,
                                      .reason = TELL(calendar, doubt, label),
                                      .maybe_withdrawn = true};
}

/* Earliest first: cancelling a letter does not revive the one that it had cancelled. */
static void apply_cancellations(struct basis *basis, const struct calendar *calendar)
{
    const struct documents *timeline = &basis->publication->timeline;
    for (size_t step = 0; step < timeline->count; step++) {
        const struct document *letter = timeline->items[step];
        const struct decision by = basis->decisions[step];
        if (by.status == LETTER_NOT_APPLICABLE && !by.withdrawn)
            continue;
        for (size_t i = 0; i < letter->cancels.count; i++)
            cancel(basis, calendar, letter, letter->cancels.items[i],
                   by.status == LETTER_UNDETERMINED ? "letter.maybe_cancelled" : NULL);
        for (size_t i = 0; i < letter->may_cancel.count; i++)
            cancel(basis, calendar, letter, letter->may_cancel.items[i],
                   "letter.cancelled_or_amended");
    }
}

static enum reach reach_of(const struct basis *basis, const struct amendment *amendment,
                           const struct calendar *calendar, struct evaluation *ship)
{
    const struct document *document = amendment->document;
    const struct decision *decision = &basis->decisions[document->step];
    /* An edition keeps the numbers that it was printed with, whatever becomes of the letter. */
    if (amendment->action == ACTION_RENUMBER && is_before_edition(basis, document) &&
        !document->undone)
        return REACH_YES;
    if (decision->withdrawn)
        return REACH_VOID;
    if (decision->set_aside)
        return REACH_NO;
    enum letter_status status = decision->status;
    if (amendment->clause.count && status != LETTER_INCORPORATED && !decision->agreed)
        status = clause_decide(calendar, &amendment->clause).status;
    if (decision->maybe_withdrawn && status != LETTER_NOT_APPLICABLE)
        status = LETTER_UNDETERMINED;
    const enum truth in_scope =
        status == LETTER_NOT_APPLICABLE ? TRUTH_NO : formula_truth(ship, amendment->scope, NULL);
    if (in_scope == TRUTH_NO)
        return REACH_NO;
    return status == LETTER_UNDETERMINED || in_scope == TRUTH_UNKNOWN ? REACH_UNKNOWN : REACH_YES;
}

static void find_reaches(struct basis *basis, const struct calendar *calendar,
                         struct evaluation *ship)
{
    const struct publication *publication = basis->publication;
    basis->reaches = NEW_ARRAY(ship->arena, enum reach, publication->amendment_count);
    for (size_t step = 0; step < publication->timeline.count; step++) {
        const struct document *document = publication->timeline.items[step];
        bool unknown = basis->decisions[step].status == LETTER_UNDETERMINED;
        for (size_t i = 0; i < document->amendments.count; i++) {
            const struct amendment *amendment = &document->amendments.items[i];
            enum reach reach = reach_of(basis, amendment, calendar, ship);
            if (amendment->editorial && reach != REACH_VOID && basis->edition &&
                document->edition == basis->edition)
                reach = REACH_YES;
            basis->reaches[amendment->index] = reach;
            unknown |= reach == REACH_UNKNOWN && !amendment->editorial;
        }
        if (unknown && basis->edition)
            *PUSH(ship->arena, &basis->doubts) = TELL(
                calendar, "doubt.undetermined", document_label(ship->words, ship->arena, document));
    }
}

static void doubt_history(struct basis *basis, const struct calendar *calendar)
{
    const struct publication *publication = basis->publication;
    if (!basis->edition)
        return;
    const date_t known = publication_known_to(publication);
    if (basis->governing.date > known)
        *PUSH(calendar->arena, &basis->doubts) =
            TELL(calendar, "doubt.past_history", calendar_say(calendar, basis->governing),
                 DAY(calendar, known));
    if (!basis->edition->all_letters && basis->governing.date > publication->checked_to)
        *PUSH(calendar->arena, &basis->doubts) =
            TELL(calendar, "doubt.partial_letters", basis->edition->name);
}

bool basis_find(struct basis *basis, const struct library *library,
                const struct publication *publication, struct evaluation *ship,
                struct problems *problems)
{
    const struct calendar calendar = calendar_make(ship, publication);
    *basis = (struct basis){
        .publication = publication,
        .decisions = NEW_ARRAY(ship->arena, struct decision, publication->timeline.count)};
    choose_edition(basis, &calendar);
    if (basis->edition)
        calendar.said->incorporated = TELL(&calendar, "letter.incorporated", basis->edition->name);
    for (size_t step = 0; step < publication->timeline.count; step++)
        basis->decisions[step] = decide(basis, &calendar, publication->timeline.items[step]);
    if (!apply_agreed(basis, library, &calendar, problems))
        return false;
    apply_set_aside(basis, library->set_aside);
    apply_cancellations(basis, &calendar);
    doubt_history(basis, &calendar);
    find_reaches(basis, &calendar, ship);
    return true;
}
