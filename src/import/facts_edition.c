/* An edition's identity, and the amendments that its revision history names. */
#include "import/compare.h"

#include "base/paragraph.h"
#include "base/text.h"

/* That of the edition on file for its day; else its year; else its date, for a further version. */
static const char *name_of(struct arena *arena, const struct facts *facts)
{
    const struct published *edition = facts->published;
    const struct document *same = publication_edition(facts->publication, edition->in_force),
                          *of_year = publication_document(facts->publication, edition->year);
    if (same && same->in_force == edition->in_force)
        return same->name;
    return !of_year || (of_year->in_force_assumed && of_year->number && edition->edition_number &&
                        text_starts(of_year->number, edition->edition_number))
               ? edition->year
               : date_iso(arena, edition->in_force);
}

static bool precedes_shipped(const struct facts *facts)
{
    const struct documents *timeline = &facts->publication->timeline;
    for (size_t step = 0; step < timeline->count; step++) {
        const struct document *other = timeline->items[step];
        if (other->kind == DOCUMENT_EDITION && other->record.rank == RANK_SHIPPED &&
            other->coverage != COVERAGE_NONE && other->in_force > facts->document.in_force)
            return true;
    }
    return false;
}

/* An editorial amendment has no number, so it is known by its day. */
static const char *editorial_name(struct arena *arena, const struct facts *facts, date_t date)
{
    const struct documents *timeline = &facts->publication->timeline;
    const char *name = arena_format(arena, "editorial-%s", date_iso(arena, date));
    for (size_t step = 0; step < timeline->count; step++) {
        const struct document *other = timeline->items[step];
        if (other->kind == DOCUMENT_EDITORIAL && other->in_force == date &&
            text_equal(other->edition_name, facts->document.name))
            return other->name;
    }
    return publication_document(facts->publication, name)
               ? arena_format(arena, "%s-of-%s", name, date_iso(arena, facts->document.in_force))
               : name;
}

static struct document *mention(struct arena *arena, struct facts *facts,
                                const struct history_row *row, date_t in_force)
{
    const char *name = row->document ? row->document : editorial_name(arena, facts, in_force);
    for (size_t i = 0; i < facts->mentions.count; i++)
        if (text_equal(facts->mentions.items[i]->name, name))
            return facts->mentions.items[i];
    struct document *letter = NEW(arena, struct document);
    *letter = (struct document){.kind = !row->document ? DOCUMENT_EDITORIAL
                                        : row->notice  ? DOCUMENT_NOTICE
                                                       : DOCUMENT_LETTER,
                                .name = name,
                                .date = row->date,
                                .in_force = in_force,
                                .edition_name = facts->document.name};
    const struct document *filed = publication_document(facts->publication, name);
    if (row->document && (!filed || filed->record.rank == RANK_MENTIONED))
        REMARK(arena, &facts->remarks, "import.letter_mentioned", name);
    *PUSH(arena, &facts->mentions) = letter;
    return letter;
}

static bool amends(const struct document *document, const char *paragraph)
{
    for (size_t i = 0; i < document->amendments.count; i++)
        if (paragraph_overlaps(document->amendments.items[i].paragraph, paragraph))
            return true;
    return false;
}

/* A change that came after the edition is a document of its own. Any other is the edition's. */
static void take_row(struct arena *arena, struct facts *facts, const struct history_row *row)
{
    const date_t date = row->in_force ? row->in_force : row->date, own = facts->document.in_force;
    struct document *letter = (row->document ? date > own : row->editorial)
                                  ? mention(arena, facts, row, date ? date : own)
                                  : NULL;
    const struct document *filed = publication_document(
                              facts->publication, letter ? letter->name : facts->document.name),
                          *cited = publication_document(facts->publication, row->document);
    const char *summary =
        *row->information ? arena_format(arena, "%.1000s", row->information) : NULL;
    if (!letter && !row->references.count)
        facts_amend_all(facts, arena, summary);
    for (size_t i = 0; i < row->references.count; i++) {
        const struct amendment amendment = {.document = letter,
                                            .action = ACTION_REPLACE,
                                            .paragraph = row->references.items[i].paragraph,
                                            .summary = summary};
        if (filed && filed->record.rank >= RANK_SHIPPED && filed->coverage != COVERAGE_NONE &&
            !amends(filed, amendment.paragraph) && !(cited && amends(cited, amendment.paragraph)))
            REMARK(arena, &facts->remarks, "import.facts_lack", filed->record.origin.file,
                   amendment.paragraph);
        if (letter)
            *PUSH(arena, &letter->amendments) = amendment;
        else
            facts_amend(facts, arena, amendment, NULL);
    }
}

bool facts_of_edition(struct facts *facts, const struct drafter *drafter)
{
    struct arena *arena = drafter->arena;
    const struct published *edition = facts->published;
    const char *name = name_of(arena, facts);
    facts->document = (struct document){
        .rules = facts->publication->id,
        .kind = DOCUMENT_EDITION,
        .name = name,
        .number = edition->edition_number,
        .source = SAY(drafter->assessor->words, arena, "import.source_edition", name,
                      edition->russian ? "ru" : "en"),
        .in_force = edition->in_force,
    };
    facts->passages = edition->passages;
    for (size_t i = 0; i < edition->history.count; i++)
        take_row(arena, facts, &edition->history.items[i]);

    const struct document *filed = publication_document(facts->publication, name);
    if (filed && filed->record.rank == RANK_SHIPPED && filed->coverage != COVERAGE_NONE) {
        if (filed->in_force != edition->in_force ||
            (filed->number && edition->edition_number &&
             !text_starts(filed->number, edition->edition_number)))
            REMARK(arena, &facts->remarks, "import.facts_differ", filed->record.origin.file);
        return true;
    }
    /* Later rule files cannot speak for it, so its ships stay without a verdict. */
    if (precedes_shipped(facts)) {
        facts->document.coverage = COVERAGE_NONE;
        facts->document.amendments.count = 0;
        facts->mentions.count = 0;
        REMARK(arena, &facts->remarks, "import.edition_earlier", name);
        return true;
    }
    return compare_edition(facts, drafter);
}
