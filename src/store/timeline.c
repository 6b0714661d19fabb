#include "store/timeline.h"

#include "base/paragraph.h"
#include "base/text.h"
#include "store/arrange.h"

#include <stdlib.h>
#include <string.h>

/* An edition that is only known to exist gives way to its text, whoever brings that. */
static int by_name(const void *left, const void *right)
{
    const struct document *a = *(struct document *const *)left,
                          *b = *(struct document *const *)right;
    int order = strcmp(a->name, b->name);
    order = order ? order : ORDER(a->coverage == COVERAGE_NONE, b->coverage == COVERAGE_NONE);
    return order ? order : record_holder_first(&a->record, &b->record);
}

/* A letter's number ends in a serial that runs through all the Register's departments. */
static unsigned long serial_of(const struct document *document)
{
    const char *dash = strrchr(document->name, '-');
    return strtoul(dash ? dash + 1 : document->name, NULL, 10);
}

/* An edition, its editorial amendments, then its letters; on one day, in the order of issue. */
static int by_time(const void *left, const void *right)
{
    const struct document *a = *(struct document *const *)left,
                          *b = *(struct document *const *)right;
    if (a->edition != b->edition) {
        if (!a->edition || !b->edition)
            return a->edition ? 1 : -1;
        const int order = ORDER(a->edition->in_force, b->edition->in_force);
        return order ? order : strcmp(a->edition->name, b->edition->name);
    }
    int order =
        a->kind < DOCUMENT_LETTER || b->kind < DOCUMENT_LETTER ? ORDER(a->kind, b->kind) : 0;
    order = order ? order : ORDER(a->in_force, b->in_force);
    order = order ? order : ORDER(a->date, b->date);
    order = order ? order : ORDER(serial_of(a), serial_of(b));
    return order ? order : strcmp(a->name, b->name);
}

static void sort_documents(struct documents *documents, int (*order)(const void *, const void *))
{
    size_t sorted = 1;
    while (sorted < documents->count &&
           order(&documents->items[sorted - 1], &documents->items[sorted]) <= 0)
        sorted++;
    if (sorted < documents->count)
        qsort(documents->items, documents->count, sizeof(struct document *), order);
}

static bool is_year(const char *name)
{
    return name && strlen(name) == 4 && strspn(name, "0123456789") == 4 && *name != '0';
}

static const struct document *edition_named(const struct documents *editions, const char *name)
{
    for (size_t i = 0; i < editions->count; i++)
        if (text_equal(editions->items[i]->name, name))
            return editions->items[i];
    return NULL;
}

/* A letter to an edition that is not on file shows that this edition exists. */
static void imply_edition(struct documents *editions, struct arena *arena,
                          const struct document *letter)
{
    if (!is_year(letter->edition_name) || edition_named(editions, letter->edition_name))
        return;
    const int year = (int)strtol(letter->edition_name, NULL, 10);
    for (size_t i = 0; i < editions->count; i++)
        if (date_year(editions->items[i]->in_force) == year)
            return;
    struct document *edition = NEW(arena, struct document);
    *edition = (struct document){.record = {letter->record.origin, RANK_MENTIONED, 0},
                                 .rules = letter->rules,
                                 .kind = DOCUMENT_EDITION,
                                 .name = letter->edition_name,
                                 .source = letter->source,
                                 .in_force = date_make(year, 1, 1),
                                 .in_force_assumed = true,
                                 .coverage = COVERAGE_NONE,
                                 .edition = edition};
    *PUSH(arena, editions) = edition;
}

/* No edition can have taken in a letter that comes into force after it, so such a letter amends
 * that edition too. The timeline holds only the editions so far. */
static const struct document *edition_of(const struct publication *publication,
                                         const struct document *letter)
{
    const struct document *named = edition_named(&publication->timeline, letter->edition_name);
    if (!named)
        return publication_edition(publication, letter->in_force);
    const struct document *latest = publication_edition(publication, letter->in_force - 1);
    return letter->kind != DOCUMENT_EDITORIAL && latest && latest->in_force > named->in_force
               ? latest
               : named;
}

void timeline_arrange(struct publication *publication, struct arena *arena)
{
    struct documents all = publication->timeline, *timeline = &publication->timeline, letters = {0};
    sort_documents(&all, by_name);
    *timeline = (struct documents){0};
    for (size_t i = 0; i < all.count; i++) {
        struct document *document = all.items[i];
        if (i && text_equal(document->name, all.items[i - 1]->name))
            continue;
        document->edition = document->kind == DOCUMENT_EDITION ? document : NULL;
        struct documents *list = document->edition ? timeline : &letters;
        *PUSH(arena, list) = document;
        *PUSH(arena, &publication->by_name) = document;
    }
    const size_t on_file = timeline->count;
    for (size_t i = 0; i < letters.count; i++)
        imply_edition(timeline, arena, letters.items[i]);
    for (size_t i = on_file; i < timeline->count; i++)
        *PUSH(arena, &publication->by_name) = timeline->items[i];
    if (timeline->count > on_file)
        sort_documents(&publication->by_name, by_name);

    sort_documents(timeline, by_time);
    for (size_t i = 0; i < letters.count; i++)
        letters.items[i]->edition = edition_of(publication, letters.items[i]);
    for (size_t i = 0; i < letters.count; i++)
        *PUSH(arena, timeline) = letters.items[i];
    sort_documents(timeline, by_time);
    for (size_t step = 0; step < timeline->count; step++)
        timeline->items[step]->step = step;
}

static void imply_amendment(struct document *letter, struct arena *arena, const char *paragraph)
{
    for (size_t i = 0; i < letter->amendments.count; i++) {
        const struct amendment *amendment = &letter->amendments.items[i];
        if (paragraph_overlaps(amendment->to ? amendment->to : amendment->paragraph, paragraph))
            return;
    }
    *PUSH(arena, &letter->amendments) =
        (struct amendment){.document = letter,
                           .action = ACTION_REPLACE,
                           .paragraph = paragraph,
                           .editorial = letter->kind == DOCUMENT_EDITORIAL};
}

/* An edition has the cancelled letter's text in print, so what the letter wrote is now in doubt. */
static void reopen(struct document *letter, struct arena *arena, const struct document *cancelled)
{
    for (size_t i = 0; i < cancelled->amendments.count; i++) {
        const struct amendment *amendment = &cancelled->amendments.items[i];
        if (amendment->action != ACTION_RENUMBER && !amendment->editorial)
            imply_amendment(letter, arena, amendment->paragraph);
    }
}

/* From `step` on, documents number the paragraphs as if the letter had never been. */
static void undo_at(struct documents *timeline, struct arena *arena, size_t step,
                    struct document *letter)
{
    bool renumbers = false;
    for (size_t i = 0; i < letter->amendments.count; i++)
        renumbers |= letter->amendments.items[i].action == ACTION_RENUMBER;
    if (!renumbers || letter->undone)
        return;
    /* A shipped edition's rule files were written in the letter's numbers. */
    for (size_t later = letter->step; later < timeline->count; later++) {
        const struct document *edition = timeline->items[later];
        if (edition->kind == DOCUMENT_EDITION && edition->coverage != COVERAGE_NONE &&
            (later < step || edition->record.rank == RANK_SHIPPED))
            return;
    }
    letter->undone = true;
    *PUSH(arena, &timeline->items[step]->undoes) = letter;
}

static void follow_withdrawals(struct publication *publication, struct arena *arena, size_t step)
{
    struct documents *timeline = &publication->timeline;
    struct document *letter = timeline->items[step];
    for (size_t i = 0; i < letter->cancels.count; i++) {
        const struct document *cancelled =
            publication_document(publication, letter->cancels.items[i]);
        if (!cancelled || cancelled->kind == DOCUMENT_EDITION || cancelled->step >= step)
            continue;
        if (cancelled->edition != letter->edition && letter->record.rank != RANK_SHIPPED)
            reopen(letter, arena, cancelled);
        undo_at(timeline, arena, step, timeline->items[cancelled->step]);
    }
    for (size_t later = step + 1; letter->valid_till && later < timeline->count; later++) {
        const struct document *next = timeline->items[later];
        if (next->kind == DOCUMENT_EDITION && next->in_force <= date_next_day(letter->valid_till))
            break;
        if (next->in_force > letter->valid_till && next->kind != DOCUMENT_EDITORIAL) {
            undo_at(timeline, arena, later, letter);
            break;
        }
    }
}

void timeline_finish(struct publication *publication, struct arena *arena)
{
    struct documents *timeline = &publication->timeline;
    /* A letter that gives a paragraph criteria amends it, whether or not its file says so. */
    for (size_t i = 0; i < publication->provisions.count; i++) {
        const struct provision *provision = publication->provisions.items[i];
        struct document *document = timeline->items[provision->document->step];
        if (document->kind != DOCUMENT_EDITION && document->record.rank != RANK_SHIPPED)
            imply_amendment(document, arena, provision->paragraph);
    }
    for (size_t step = 0; step < timeline->count; step++) {
        follow_withdrawals(publication, arena, step);
        struct document *document = timeline->items[step];
        bool moves = document->undoes.count > 0;
        for (size_t i = 0; i < document->amendments.count; i++) {
            document->amendments.items[i].index = publication->amendment_count++;
            moves |= document->amendments.items[i].action != ACTION_REPLACE;
        }
        document->last_move = moves ? (long)step : step ? timeline->items[step - 1]->last_move : -1;
    }
}
