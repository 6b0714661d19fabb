#include "import/facts.h"

#include "base/paragraph.h"
#include "base/text.h"
#include "import/scan.h"

#include <string.h>

bool facts_names(struct arena *arena, const struct publication *publication, const char *text)
{
    const char *folded = scan_folded(arena, text ? text : "");
    for (size_t i = 0; i < COUNT_OF(publication->titles); i++)
        if (publication->titles[i] && strstr(folded, scan_folded(arena, publication->titles[i])))
            return true;
    return false;
}

bool facts_has_part(struct arena *arena, const struct publication *publication,
                    const struct published *published, const char *part)
{
    const char *own = scan_first_part(arena, publication->part);
    part = part ? part : published->part;
    return !part || !own || text_equal(part, own);
}

/* The Russian text has the English one's number, less its "-E". */
static bool has_number(const struct publication *publication, const char *number)
{
    for (size_t step = 0; number && step < publication->timeline.count; step++) {
        const char *own = publication->timeline.items[step]->number;
        if (own && text_starts(own, number) && (!own[strlen(number)] || own[strlen(number)] == '-'))
            return true;
    }
    return false;
}

static bool touches_part(struct arena *arena, const struct publication *publication,
                         const struct published *published)
{
    for (size_t i = 0; i < published->instructions.count; i++)
        if (facts_has_part(arena, publication, published,
                           published->instructions.items[i].target.part))
            return true;
    for (size_t i = 0; i < published->listed.count; i++)
        if (facts_has_part(arena, publication, published, published->listed.items[i].part))
            return true;
    return facts_has_part(arena, publication, published, NULL);
}

struct publications facts_publications(struct arena *arena, const struct library *library,
                                       const struct published *published,
                                       const struct publication *forced)
{
    enum evidence { COVER, NUMBER, HEADING, NONE };
    const char *heading =
        published->instructions.count ? published->instructions.items[0].rules : NULL;
    struct publications found = {0};
    bool named = false;
    for (enum evidence by = COVER; !named && by < NONE; by++) {
        for (size_t i = 0; i < library->publications.count; i++) {
            const struct publication *publication = &library->publications.items[i];
            const bool meant =
                forced ? publication == forced
                : by == NUMBER
                    ? has_number(publication, published->edition_number)
                    : facts_names(arena, publication, by == COVER ? published->subject : heading);
            named |= meant;
            if (meant && touches_part(arena, publication, published))
                *PUSH(arena, &found) = publication;
        }
    }
    return found;
}

void facts_amend(struct facts *facts, struct arena *arena, struct amendment amendment,
                 const char *text)
{
    struct document *document = &facts->document;
    for (size_t i = 0; i < document->amendments.count; i++) {
        const struct amendment *old = &document->amendments.items[i];
        if (old->action == amendment.action && text_equal(old->paragraph, amendment.paragraph) &&
            text_equal(old->part, amendment.part) && text_equal(old->to, amendment.to))
            return;
    }
    amendment.document = document;
    *PUSH(arena, &document->amendments) = amendment;
    *PUSH(arena, &facts->texts) = text;
}

bool facts_is_stated(const struct publication *publication, const char *paragraph)
{
    for (size_t i = 0; i < publication->provisions.count; i++) {
        const struct provision *provision = publication->provisions.items[i];
        if (provision->record.rank == RANK_SHIPPED && provision->treatment != TREATMENT_HEADING &&
            paragraph_overlaps(provision->paragraph, paragraph))
            return true;
    }
    return false;
}

void facts_amend_all(struct facts *facts, struct arena *arena, const char *summary)
{
    const struct provisions *provisions = &facts->publication->provisions;
    for (size_t i = 0; i < provisions->count; i++) {
        const char *number = provisions->items[i]->paragraph;
        facts_amend(facts, arena,
                    (struct amendment){.action = ACTION_REPLACE,
                                       .paragraph = arena_span(arena, number, strcspn(number, ".")),
                                       .summary = summary},
                    NULL);
    }
}
