#include "rules/force.h"

#include "base/paragraph.h"
#include "base/text.h"

#include <limits.h>
#include <stdlib.h>

const char *const WORDING_NAMES[] = {"edition", "letter",      "borrowed",
                                     "earlier", "unconfirmed", NULL};

/* The ship's wording is that of any step from `from` up to, but not including, `to`. */
struct window {
    long from, to;
    const struct amendment *opened_by, *closed_by;
    bool mixed; /* a later change of a part reaches her, though `closed_by` does not */
};

static bool holds(enum reach reach)
{
    return reach == REACH_YES || reach == REACH_UNKNOWN;
}

static bool is_born(const struct lineage *lineage, const struct basis *basis,
                    const enum reach *reaches)
{
    if (lineage->born == BEFORE_HISTORY)
        return true;
    for (size_t i = 0; i < lineage->changes.count; i++)
        if (lineage->changes.items[i].kind == CHANGE_WORDING &&
            holds(reaches[lineage->changes.items[i].amendment->index]))
            return true;
    /* What a withdrawn letter brought is gone, unless her own edition has it in print. */
    if (lineage->changes.count && !lineage->changes.items[0].before &&
        reaches[lineage->changes.items[0].amendment->index] == REACH_VOID &&
        (size_t)lineage->born > basis->edition->step)
        return false;
    /* A number that was vacated, and then filled with no instrument on file, has no insertion. */
    const bool inserted = lineage->changes.count && !lineage->changes.items[0].before;
    for (size_t i = 0; i < lineage->statements.count; i++) {
        const enum letter_status status =
            basis->decisions[lineage->statements.items[i].provision->document->step].status;
        if (status != LETTER_NOT_APPLICABLE &&
            (!inserted ||
             lineage->statements.items[i].provision->document->step > (size_t)lineage->born))
            return true;
    }
    return false;
}

/* Follows the changes that reach the ship. False where one deleted the paragraph. */
static bool follow(const struct lineage *lineage, const enum reach *reaches, struct rule *rule,
                   struct window *window)
{
    *window = (struct window){.from = BEFORE_HISTORY, .to = LONG_MAX};
    for (size_t i = 0; i < lineage->changes.count; i++) {
        const struct change *change = &lineage->changes.items[i];
        const struct amendment *amendment = change->amendment;
        const enum reach reach = reaches[amendment->index];
        const long step = (long)amendment->document->step;
        if (holds(reach) && change->kind == CHANGE_DELETION)
            return false;
        if (holds(reach) && change->kind == CHANGE_NUMBER)
            rule->number = change->after;
        if (reach == REACH_VOID || !change_is_substantive(change) ||
            (change->kind == CHANGE_INNER && lineage_is_heading(lineage)))
            continue;
        if (!holds(reach) && !window->closed_by) {
            window->to = step;
            window->closed_by = amendment;
        } else if (holds(reach) && window->closed_by &&
                   (change->kind == CHANGE_INNER || amendment->part || step == window->to)) {
            window->mixed = true;
        } else if (holds(reach)) {
            *window = (struct window){step, LONG_MAX, amendment, NULL, false};
        }
    }
    return true;
}

static enum wording wording_of(const struct basis *basis, const struct document *document)
{
    if (document == basis->edition)
        return WORDING_EDITION;
    const enum letter_status status = basis->decisions[document->step].status;
    return status == LETTER_APPLIES || status == LETTER_UNDETERMINED ? WORDING_LETTER
                                                                     : WORDING_BORROWED;
}

/* A later edition's shipped criteria were written with no knowledge of a letter that the user
 * added, so they cannot vouch for the wording that it gave her. */
static bool cannot_vouch(const struct provision *provision, const struct basis *basis,
                         struct window window)
{
    return window.opened_by && window.opened_by->document->record.rank != RANK_SHIPPED &&
           provision->record.rank == RANK_SHIPPED &&
           wording_of(basis, provision->document) == WORDING_BORROWED;
}

/* Her own edition's or letter's, else the latest earlier one, else the earliest later one. */
static const struct statement *choose_statement(const struct lineage *lineage,
                                                const struct basis *basis, struct window window)
{
    const struct statement *best = NULL;
    for (size_t i = 0; !window.mixed && i < lineage->statements.count; i++) {
        const struct statement *statement = &lineage->statements.items[i];
        const struct document *document = statement->provision->document;
        const long step = (long)document->step;
        /* Her own edition's text holds even after an earlier letter that was not for her. */
        if (!statement->content || step < window.from ||
            (step >= window.to && document != basis->edition) || basis->decisions[step].withdrawn ||
            cannot_vouch(statement->provision, basis, window))
            continue;
        if (!best || document->step < basis->edition->step ||
            wording_of(basis, document) != WORDING_BORROWED)
            best = statement;
    }
    return best;
}

/* With no statement for her, the nearest one still gives the paragraph's title and criteria. */
static void settle_for_nearest(struct rule *rule, struct window window)
{
    const struct lineage *lineage = rule->lineage;
    const struct statement *earlier = NULL, *later = NULL;
    for (size_t i = 0; i < lineage->statements.count; i++) {
        const struct statement *statement = &lineage->statements.items[i];
        if (statement->content && (long)statement->provision->document->step < window.to)
            earlier = statement;
        else if (statement->content && !later)
            later = statement;
    }
    const bool before_file = window.closed_by && (window.mixed || (later && !earlier));
    const struct statement *nearest = earlier ? earlier : later;
    rule->wording = before_file ? WORDING_EARLIER : WORDING_UNCONFIRMED;
    rule->cause = before_file || !window.opened_by ? window.closed_by : window.opened_by;
    rule->provision = nearest ? nearest->content : NULL;
    rule->stated_by = nearest ? nearest->provision->document : NULL;
}

/* A later edition's criteria are led back to the ship through the numbers of a letter that nobody
 * has checked. If that letter was misread, they would be lost to her, so they stay, in doubt. */
static bool may_be_lost(struct rule *rule, const struct basis *basis)
{
    const struct lineage *lineage = rule->lineage;
    const struct statement *last = NULL;
    for (size_t i = 0; i < lineage->statements.count; i++)
        if (lineage->statements.items[i].provision->record.rank == RANK_SHIPPED)
            last = &lineage->statements.items[i];
    if (!last || !last->content || !last->content->criteria.count ||

        last->provision->document->step <= basis->edition->step)
        return false;
    for (size_t i = 0; !rule->cause && i < lineage->changes.count; i++) {
        const struct amendment *amendment = lineage->changes.items[i].amendment;
        if (amendment->action != ACTION_REPLACE &&
            amendment->document->record.rank < RANK_SHIPPED &&
            amendment->document->step < last->provision->document->step)
            rule->cause = amendment;
    }
    rule->provision = last->content;
    rule->stated_by = last->provision->document;
    rule->wording = WORDING_EARLIER;
    return rule->cause ||
           basis->publication->timeline.items[lineage->born]->record.rank < RANK_SHIPPED;
}

static bool resolve(struct rule *rule, const struct lineage *lineage, const struct basis *basis,
                    const enum reach *reaches)
{
    *rule = (struct rule){.lineage = lineage, .number = lineage->first_number};
    struct window window;
    if (!is_born(lineage, basis, reaches))
        return may_be_lost(rule, basis);
    if (!follow(lineage, reaches, rule, &window))
        return false;
    if (lineage->forgotten && !window.opened_by && window.closed_by &&
        basis->edition->coverage != COVERAGE_WHOLE) {
        rule->wording = WORDING_EARLIER;
        rule->cause = window.closed_by;
        return true;
    }
    if (!lineage->statements.count) {
        /* An edition that is on file whole states every paragraph that is still in force. */
        const bool superseded =
            basis->edition->coverage == COVERAGE_WHOLE && window.from < (long)basis->edition->step;
        if (!window.opened_by || superseded)
            return false;
    }
    const struct statement *statement = choose_statement(lineage, basis, window);
    if (statement) {
        rule->provision = statement->content;
        rule->stated_by = statement->provision->document;
        rule->wording = wording_of(basis, rule->stated_by);
    } else {
        settle_for_nearest(rule, window);
    }
    return true;
}

static int by_number(const void *left, const void *right)
{
    const struct rule *a = left, *b = right;
    const int order = paragraph_compare(a->number, b->number);
    return order ? order : (a->lineage > b->lineage) - (a->lineage < b->lineage);
}

struct rules rules_in_force(struct arena *arena, const struct rulebook *rulebook,
                            const struct basis *basis, const enum reach *reaches)
{
    struct rules rules = {NEW_ARRAY(arena, struct rule, rulebook->count), 0, rulebook->count};
    for (size_t i = 0; basis->edition && i < rulebook->count; i++)
        rules.count += resolve(&rules.items[rules.count], &rulebook->items[i], basis, reaches);
    qsort(rules.items, rules.count, sizeof(struct rule), by_number);

    const struct rule *heading = NULL;
    for (struct rule *rule = rules.items; rule < rules.items + rules.count; rule++) {
        /* Two paragraphs under one number are strangers: one took the other's place. */
        while (heading && (!paragraph_covers(heading->number, rule->number) ||
                           paragraph_covers(rule->number, heading->number)))
            heading = heading->heading;
        rule->heading = heading;
        if (rule->provision && rule->provision->treatment == TREATMENT_HEADING)
            heading = rule;
    }
    return rules;
}

struct lineage lineage_for_ship(struct arena *arena, const struct basis *basis,
                                const enum reach *reaches, const char *number)
{
    enum { MOST_TRIES = 64 };
    const struct publication *publication = basis->publication;
    const long first = basis->edition ? (long)basis->edition->step : BEFORE_HISTORY;
    int tries = 0;
    for (long step = (long)publication->timeline.count - 1; step > first && tries < MOST_TRIES;
         step--) {
        const struct document *document = publication->timeline.items[step];
        bool reached = false;
        for (size_t i = 0; i < document->amendments.count; i++)
            reached |= holds(reaches[document->amendments.items[i].index]);
        if (!reached || document->last_move != step)
            continue;
        tries++;
        const struct lineage lineage = lineage_trace(arena, publication, step, number);
        struct rule rule = {.number = lineage.first_number};
        struct window window;
        if (!follow(&lineage, reaches, &rule, &window) || text_equal(rule.number, number))
            return lineage;
    }
    return lineage_trace(arena, publication, first, number);
}

bool rule_is_usable(const struct rule *rule)
{
    return rule->wording < WORDING_EARLIER;
}

const char *rule_inner_number(struct arena *arena, const struct rule *rule, const char *paragraph)
{
    const bool inside = rule->provision && paragraph_covers(rule->provision->paragraph, paragraph);
    return inside ? paragraph_moved(arena, paragraph, rule->provision->paragraph, rule->number)
                  : rule->number;
}
