#include "rules/lineage.h"

#include "base/paragraph.h"
#include "base/text.h"

#include <string.h>

#define EACH_AMENDMENT(amendment, document) \
    for (const struct amendment *(amendment) = (document)->amendments.items; \
         (amendment) && (amendment) < (document)->amendments.items + (document)->amendments.count; \
         (amendment)++)

/* The narrowest renumbering that takes `number` away or, with `arriving`, brings it. */
static const struct amendment *renumbering(const struct document *document, const char *number,
                                           bool arriving)
{
    const struct amendment *found = NULL;
    size_t length = 0;
    EACH_AMENDMENT (amendment, document) {
        const char *end = arriving ? amendment->to : amendment->paragraph;
        if (amendment->action == ACTION_RENUMBER && paragraph_covers(end, number) &&
            strlen(end) > length) {
            found = amendment;
            length = strlen(end);
        }
    }
    return found;
}

static bool has_whole(const struct document *document, enum action action, const char *number)
{
    EACH_AMENDMENT (amendment, document)
        if (amendment->action == action && !amendment->part &&
            paragraph_covers(amendment->paragraph, number))
            return true;
    return false;
}

/* The number once the renumberings of a withdrawn letter are taken back or, going back in time,
 * restored. NULL where the paragraph has none on the other side. */
static const char *undo(struct arena *arena, const struct document *letter, const char *number,
                        bool forward)
{
    const struct amendment *move = renumbering(letter, number, forward);
    if (forward && has_whole(letter, ACTION_INSERT, number))
        return NULL;
    if (!move)
        return number;
    return forward ? paragraph_moved(arena, number, move->to, move->paragraph)
                   : paragraph_moved(arena, number, move->paragraph, move->to);
}

static struct lineage find_birth(struct arena *arena, const struct publication *publication,
                                 long step, const char *number)
{
    for (; step > BEFORE_HISTORY; step--) {
        step = publication->timeline.items[step]->last_move;
        if (step == BEFORE_HISTORY)
            break;
        const struct document *document = publication->timeline.items[step];
        const struct amendment *arrival = renumbering(document, number, true);
        if (arrival && !has_whole(document, ACTION_INSERT, number))
            number = paragraph_moved(arena, number, arrival->to, arrival->paragraph);
        else if (has_whole(document, ACTION_INSERT, number) ||
                 has_whole(document, ACTION_DELETE, number) || renumbering(document, number, false))
            break;
        for (size_t i = 0; i < document->undoes.count; i++)
            number = undo(arena, document->undoes.items[i], number, false);
    }
    return (struct lineage){.born = step, .first_number = number};
}

/* False where the amendment leaves the paragraph alone. `before` is NULL at its birth. */
static bool classify(const struct amendment *amendment, const char *before, const char *after,
                     enum change_kind *kind)
{
    *kind = CHANGE_WORDING;
    if (amendment->action == ACTION_RENUMBER) {
        if (!before)
            return false;
        const bool leaves = paragraph_overlaps(amendment->paragraph, before),
                   arrives = paragraph_overlaps(amendment->to, after);
        if (leaves && arrives)
            *kind = paragraph_covers(amendment->paragraph, before) ? CHANGE_NUMBER : CHANGE_INNER;
        else if (arrives && paragraph_covers(amendment->to, after))
            return text_equal(before, after); /* another paragraph took its number */
        else if (arrives || (leaves && !paragraph_covers(amendment->paragraph, before)))
            *kind = CHANGE_INNER;
        return arrives || *kind == CHANGE_INNER;
    }
    const char *number = amendment->action == ACTION_INSERT ? after : before;
    if (!number || !paragraph_overlaps(amendment->paragraph, number))
        return false;
    if (!paragraph_covers(amendment->paragraph, number))
        *kind = CHANGE_INNER;
    else if (amendment->part)
        return text_equal(amendment->paragraph, number);
    else if (amendment->action == ACTION_DELETE)
        *kind = CHANGE_DELETION;
    return true;
}

/* Adds the changes to a lineage that has only its birth. */
static struct lineage live(struct arena *arena, const struct publication *publication,
                           struct lineage lineage)
{
    const char *number = lineage.first_number;
    bool deleted = false;
    for (long step = lineage.born < 0 ? 0 : lineage.born;
         !deleted && step < (long)publication->timeline.count; step++) {
        const struct document *document = publication->timeline.items[step];
        for (size_t i = document->undoes.count; number && step != lineage.born && i > 0; i--)
            number = undo(arena, document->undoes.items[i - 1], number, true);
        if (!number)
            break;
        const char *before = step == lineage.born ? NULL : number;
        const bool moves = before && document->last_move == step;
        const struct amendment *move = moves ? renumbering(document, before, false) : NULL;
        if (move)
            number = paragraph_moved(arena, before, move->paragraph, move->to);
        deleted = moves && has_whole(document, ACTION_DELETE, before);
        EACH_AMENDMENT (amendment, document) {
            enum change_kind kind;
            if (classify(amendment, before, number, &kind) && (!deleted || kind == CHANGE_DELETION))
                *PUSH(arena, &lineage.changes) = (struct change){amendment, kind, before, number};
        }
    }
    return lineage;
}

struct lineage lineage_trace(struct arena *arena, const struct publication *publication, long step,
                             const char *number)
{
    return live(arena, publication, find_birth(arena, publication, step, number));
}

const char *lineage_number(const struct lineage *lineage, long step)
{
    const char *number = step < lineage->born ? NULL : lineage->first_number;
    for (size_t i = 0; number && i < lineage->changes.count; i++) {
        const struct change *change = &lineage->changes.items[i];
        if ((long)change->amendment->document->step <= step)
            number = change->kind == CHANGE_DELETION ? NULL : change->after;
    }
    return number;
}

bool change_is_substantive(const struct change *change)
{
    return !change->amendment->editorial && change->kind != CHANGE_NUMBER;
}

/* Of the paragraph that an amendment names. */
static struct lineage birth_of_subject(struct arena *arena, const struct publication *publication,
                                       const struct amendment *amendment)
{
    const struct document *document = amendment->document;
    const char *number = amendment->paragraph;
    if (amendment->action == ACTION_INSERT)
        return find_birth(arena, publication, (long)document->step, number);
    for (size_t i = 0; i < document->undoes.count; i++)
        number = undo(arena, document->undoes.items[i], number, false);
    return find_birth(arena, publication, (long)document->step - 1, number);
}

static struct lineage *find_or_add(struct rulebook *rulebook, struct arena *arena,
                                   struct lineage birth)
{
    for (size_t i = 0; i < rulebook->count; i++)
        if (rulebook->items[i].born == birth.born &&
            text_equal(rulebook->items[i].first_number, birth.first_number))
            return &rulebook->items[i];
    struct lineage *lineage = PUSH(arena, rulebook);
    *lineage = live(arena, rulebook->publication, birth);
    return lineage;
}

/* A statement whose `same_as` leads nowhere is left with no content. */
static void resolve_same_as(struct lineage *lineage)
{
    for (size_t i = 0; i < lineage->statements.count; i++) {
        const struct provision *content = lineage->statements.items[i].provision;
        for (size_t hops = 0; content && content->same_as; hops++) {
            const char *name = content->same_as;
            content = NULL;
            for (size_t k = 0; hops < lineage->statements.count && k < lineage->statements.count;
                 k++)
                if (text_equal(lineage->statements.items[k].provision->document_name, name))
                    content = lineage->statements.items[k].provision;
        }
        lineage->statements.items[i].content = content;
    }
}

bool lineage_is_heading(const struct lineage *lineage)
{
    const struct provision *first =
        lineage->statements.count ? lineage->statements.items[0].content : NULL;
    return first && first->treatment == TREATMENT_HEADING;
}

static void add_unstated(struct rulebook *rulebook, struct arena *arena)
{
    const struct publication *publication = rulebook->publication;
    size_t last_shipped = 0;
    for (size_t i = 0; i < publication->provisions.count; i++)
        if (publication->provisions.items[i]->record.rank == RANK_SHIPPED)
            last_shipped = publication->provisions.items[i]->document->step;
    bool *covered = NEW_ARRAY(arena, bool, publication->amendment_count);
    for (size_t i = 0; i < rulebook->count; i++)
        for (size_t k = 0;
             !lineage_is_heading(&rulebook->items[i]) && k < rulebook->items[i].changes.count; k++)
            covered[rulebook->items[i].changes.items[k].amendment->index] = true;
    for (size_t step = 0; step < publication->timeline.count; step++) {
        EACH_AMENDMENT (amendment, publication->timeline.items[step]) {
            const bool removes = amendment->action == ACTION_DELETE && !amendment->part;
            const bool forgotten =
                removes && step < last_shipped && amendment->document->record.rank != RANK_SHIPPED;
            if (covered[amendment->index] || amendment->editorial || (removes && !forgotten) ||
                amendment->action == ACTION_RENUMBER)
                continue;
            struct lineage *lineage =
                find_or_add(rulebook, arena, birth_of_subject(arena, publication, amendment));
            lineage->forgotten |= forgotten && !lineage->statements.count;
            for (size_t k = 0; k < lineage->changes.count; k++) {
                const struct change *change = &lineage->changes.items[k];
                covered[change->amendment->index] |=
                    change->amendment->action != ACTION_INSERT &&
                    text_equal(change->amendment->paragraph, change->before);
            }
        }
    }
}

struct rulebook rulebook_of_statements(struct arena *arena, const struct publication *publication)
{
    struct rulebook rulebook = {.publication = publication};
    for (size_t i = 0; i < publication->provisions.count; i++) {
        const struct provision *provision = publication->provisions.items[i];
        struct lineage *lineage = find_or_add(
            &rulebook, arena,
            find_birth(arena, publication, (long)provision->document->step, provision->paragraph));
        *PUSH(arena, &lineage->statements) = (struct statement){provision, NULL};
    }
    for (size_t i = 0; i < rulebook.count; i++)
        resolve_same_as(&rulebook.items[i]);
    return rulebook;
}

struct rulebook rulebook_make(struct arena *arena, const struct publication *publication)
{
    struct rulebook rulebook = rulebook_of_statements(arena, publication);
    add_unstated(&rulebook, arena);
    return rulebook;
}
