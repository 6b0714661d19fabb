#include "import/compare.h"

#include "base/paragraph.h"
#include "base/text.h"
#include "history/wording.h"
#include "import/scan.h"

#include <stdlib.h>
#include <string.h>

/* A paragraph with its items. */
struct unit {
    const char *number;
    const char *text; /* folded; NULL where the wording is not on file */
    bool leaf;
    struct unit *twin; /* the same paragraph in the other text, unchanged */
};

/* In the publication's order. */
struct units {
    LIST_OF(struct unit);
};

static struct units units_of(struct arena *arena, const struct extracts *extracts)
{
    struct units units = {0};
    for (size_t i = 0; i < extracts->count;) {
        struct unit unit = {.number = extracts->items[i].number};
        struct buffer text = {0};
        bool known = true;
        do {
            known &= extracts->items[i].wording <= WORDING_LETTER;
            buffer_join(&text, " / ", extracts->items[i++].passage->text);
        } while (i < extracts->count && extracts->items[i].passage->item &&
                 paragraph_covers(unit.number, extracts->items[i].number));
        unit.text = known ? scan_folded(arena, buffer_string(&text)) : NULL;
        unit.leaf =
            i == extracts->count || !paragraph_covers(unit.number, extracts->items[i].number);
        buffer_release(&text);
        *PUSH(arena, &units) = unit;
    }
    return units;
}

static int by_number(const void *number, const void *unit)
{
    return paragraph_compare(number, ((const struct unit *)unit)->number);
}

static struct unit *unit_numbered(const struct units *units, const char *number)
{
    return units->count
               ? bsearch(number, units->items, units->count, sizeof(struct unit), by_number)
               : NULL;
}

static void pair(struct unit *old, struct unit *fresh)
{
    if (old && !old->twin && !fresh->twin && old->text && text_equal(old->text, fresh->text)) {
        old->twin = fresh;
        fresh->twin = old;
    }
}

/* By number first. A paragraph has moved where the same text stands nearby under the same parent.
 */
static void pair_all(const struct units *before, const struct units *after)
{
    enum { FARTHEST = 50, SHORTEST = 20 };
    for (size_t i = 0; i < after->count; i++)
        pair(unit_numbered(before, after->items[i].number), &after->items[i]);
    for (size_t i = 0, place = 0; i < after->count; i++) {
        struct unit *fresh = &after->items[i];
        const char *dot = strrchr(fresh->number, '.');
        while (place < before->count &&
               paragraph_compare(before->items[place].number, fresh->number) < 0)
            place++;
        if (!dot || !fresh->leaf || strlen(fresh->text) < SHORTEST)
            continue;
        const size_t stem = (size_t)(dot - fresh->number) + 1;
        for (size_t k = place > FARTHEST ? place - FARTHEST : 0;
             k < before->count && k < place + FARTHEST; k++) {
            struct unit *old = &before->items[k];
            if (old->leaf && strncmp(old->number, fresh->number, stem) == 0 &&
                !strchr(old->number + stem, '.'))
                pair(old, fresh);
        }
    }
}

static void amend(struct facts *facts, const struct drafter *drafter, enum action action,
                  const char *number, const char *phrase)
{
    facts_amend(
        facts, drafter->arena,
        (struct amendment){.action = action,
                           .paragraph = number,
                           .summary = SAY(drafter->assessor->words, drafter->arena, phrase)},
        NULL);
}

/* A paragraph that is not found may only have been misread, so it is deleted only where another
 * took its number. */
static void amend_differences(struct facts *facts, const struct drafter *drafter,
                              const struct units *before, const struct units *after)
{
    pair_all(before, after);
    for (size_t i = 0; i < after->count; i++) {
        const struct unit *fresh = &after->items[i], *old = unit_numbered(before, fresh->number);
        if (fresh->twin && fresh->twin != old)
            facts_amend(facts, drafter->arena,
                        (struct amendment){.action = ACTION_RENUMBER,
                                           .paragraph = fresh->twin->number,
                                           .to = fresh->number},
                        NULL);
        if (fresh->twin && old && !old->twin)
            amend(facts, drafter, ACTION_DELETE, old->number, "import.summary_gone");
        if (!fresh->twin &&
            (old ? old->twin != NULL : !facts_is_stated(facts->publication, fresh->number)))
            amend(facts, drafter, ACTION_INSERT, fresh->number, "import.summary_new");
        else if (!fresh->twin)
            amend(facts, drafter, ACTION_REPLACE, fresh->number, "import.summary_differs");
    }
    for (size_t i = 0; i < before->count; i++)
        if (!before->items[i].twin && !unit_numbered(after, before->items[i].number))
            amend(facts, drafter, ACTION_REPLACE, before->items[i].number, "import.summary_gone");
}

static date_t day_before(date_t date)
{
    date_t day = date_add_months(date, -1);
    while (date_next_day(day) && date_next_day(day) < date)
        day = date_next_day(day);
    return day;
}

/* The text on the edition's eve, with every letter up to then. None where that edition's own text
 * is not on file in the language. */
static bool text_before(struct extracts *extracts, struct facts *facts,
                        const struct drafter *drafter, const char **edition)
{
    struct arena *arena = drafter->arena;
    const struct publication *publication = facts->publication;
    const char *language = facts->published->russian ? "ru" : "en";
    struct standing standing;
    struct passages all, passages = {0};
    if (!standing_on(&standing, drafter->assessor, arena, publication,
                     day_before(facts->document.in_force), drafter->problems) ||
        !passages_load(&all, arena, drafter->store, publication->id, drafter->problems))
        return false;
    const struct document *before = standing.basis.edition;
    *edition = before ? before->name : NULL;
    bool on_file = false;
    for (size_t i = 0; i < all.count; i++) {
        const struct document *document = publication_document(publication, all.items[i].document);
        if (!text_equal(all.items[i].language, language) || !document || !document->edition ||
            document->edition->in_force >= facts->document.in_force)
            continue;
        *PUSH(arena, &passages) = all.items[i];
        on_file |= text_equal(all.items[i].document, *edition);
    }
    if (!on_file || !before)
        return true;
    for (size_t step = before->step + 1; step < publication->timeline.count; step++) {
        const struct document *letter = publication->timeline.items[step];
        if (letter->edition->in_force >= facts->document.in_force ||
            letter->in_force > facts->document.in_force || standing.basis.decisions[step].withdrawn)
            continue;
        standing.basis.decisions[step].status = LETTER_APPLIES;
        for (size_t i = 0; i < letter->amendments.count; i++)
            standing.reaches[letter->amendments.items[i].index] = REACH_YES;
        if (letter->record.rank == RANK_PUBLISHED)
            *PUSH(arena, &facts->relies_on) = letter->name;
    }
    if (before->record.rank != RANK_SHIPPED)
        *PUSH(arena, &facts->relies_on) = before->name;
    standing.date = before->in_force;
    *extracts = wording_in_force(arena, &standing, &passages);
    return true;
}

bool compare_edition(struct facts *facts, const struct drafter *drafter)
{
    struct arena *arena = drafter->arena;
    struct extracts old = {0}, fresh = {0};
    const char *edition = NULL;
    if (!text_before(&old, facts, drafter, &edition))
        return false;
    for (size_t i = 0; i < facts->passages.count; i++)
        *PUSH(arena, &fresh) = (struct extract){.number = facts->passages.items[i].paragraph,
                                                .passage = &facts->passages.items[i]};
    const struct units before = units_of(arena, &old), after = units_of(arena, &fresh);
    if (before.count) {
        amend_differences(facts, drafter, &before, &after);
        return true;
    }
    if (edition)
        REMARK(arena, &facts->remarks, "import.not_compared", edition);
    facts_amend_all(facts, arena,
                    SAY(drafter->assessor->words, arena, "import.summary_not_compared"));
    for (size_t i = 0; i < after.count; i++)
        if (after.items[i].leaf && !facts_is_stated(facts->publication, after.items[i].number))
            amend(facts, drafter, ACTION_REPLACE, after.items[i].number,
                  "import.summary_not_compared");
    return true;
}
