#include "import/letter_check.h"

#include "base/paragraph.h"
#include "base/text.h"

#include <string.h>

static bool same_clause(const struct clause *a, const struct clause *b)
{
    bool same = a->count == b->count;
    for (size_t i = 0; same && i < a->count; i++)
        same = text_equal(a->items[i].date, b->items[i].date) &&
               a->items[i].from == b->items[i].from &&
               a->items[i].without.count == b->items[i].without.count;
    return same;
}

void letter_check_facts(struct facts *facts, struct arena *arena)
{
    const struct document *read = &facts->document,
                          *filed = publication_document(facts->publication, read->name);
    if (!filed || filed->record.rank < RANK_SHIPPED)
        return;
    const char *whose = filed->record.origin.file;
    struct strings lacking = {0};
    for (size_t i = 0; i < read->amendments.count; i++) {
        const struct amendment *amendment = &read->amendments.items[i];
        bool found = false;
        for (size_t k = 0; !found && k < filed->amendments.count; k++)
            found = paragraph_covers(filed->amendments.items[k].paragraph, amendment->paragraph)
                        ? text_equal(filed->amendments.items[k].to, amendment->to)
                        : !amendment->to && paragraph_covers(amendment->paragraph,
                                                             filed->amendments.items[k].paragraph);
        if (!found)
            strings_add_once(arena, &lacking, amendment->paragraph);
    }
    if (lacking.count)
        REMARK(arena, &facts->remarks, "import.facts_lack", whose,
               strings_join(arena, &lacking, ", "));
    if (read->in_force != filed->in_force || read->valid_till != filed->valid_till ||
        read->cancels.count != filed->cancels.count ||
        (read->clause.count && !same_clause(&read->clause, &filed->clause)))
        REMARK(arena, &facts->remarks, "import.facts_differ", whose);
}

void letter_check_moves(struct facts *facts, struct arena *arena)
{
    const struct publication *publication = facts->publication;
    const struct document *letter = &facts->document,
                          *filed = publication_document(publication, letter->name);
    bool moves = false;
    for (size_t i = 0; i < letter->amendments.count; i++)
        moves |= letter->amendments.items[i].action != ACTION_REPLACE &&
                 !letter->amendments.items[i].part;
    for (size_t i = 0; moves && (!filed || filed->record.rank < RANK_SHIPPED) &&
                       i < publication->provisions.count;
         i++) {
        const struct provision *provision = publication->provisions.items[i];
        if (provision->record.rank == RANK_SHIPPED &&
            provision->document->kind == DOCUMENT_EDITION &&
            provision->document->in_force >= letter->in_force) {
            REMARK(arena, &facts->remarks, "import.moves_before_edition",
                   provision->document->name);
            return;
        }
    }
}

void letter_check_cover(struct facts *facts, struct arena *arena)
{
    const struct publication *publication = facts->publication;
    const struct published *letter = facts->published;
    const struct clause *clause = &facts->document.clause;
    if (!clause->count && !letter->unread)
        REMARK(arena, &facts->remarks, letter->clause ? "import.clause_unread" : "import.no_clause",
               letter->clause ? arena_format(arena, "%.600s", letter->clause) : NULL);
    for (size_t i = 0; i < clause->count; i++)
        if (clause->items[i].from != letter->in_force)
            REMARK(arena, &facts->remarks, "import.clause_date",
                   date_iso(arena, clause->items[i].from), date_iso(arena, letter->in_force));
    const struct document *edition = publication_document(publication, letter->year);
    if (letter->year && (!edition || edition->coverage == COVERAGE_NONE))
        REMARK(arena, &facts->remarks, "import.edition_absent", letter->year);
    else if (edition && edition->number && letter->edition_number &&
             !strstr(letter->subject, edition->number))
        REMARK(arena, &facts->remarks, "import.edition_number", letter->edition_number,
               edition->name, edition->number);
}
