/* A letter's instructions as amendments. Where its cover, its table and its instructions disagree,
 * a paragraph that any of them names counts as amended. */
#include "import/facts.h"

#include "base/paragraph.h"
#include "base/text.h"
#include "import/letter_check.h"
#include "import/scan.h"

#include <string.h>

struct drafting {
    struct facts *facts;
    struct arena *arena;
    const struct words *words;
    /* The paragraphs of this Part that each place names. */
    struct strings listed, tabled, ordered;
    struct strings elsewhere; /* those of instructions for other Parts or rules */
    struct strings summaries; /* by `tabled` */
};

#define NOTE(drafting, ...) REMARK((drafting)->arena, &(drafting)->facts->remarks, __VA_ARGS__)

static int find_overlap(const struct strings *numbers, const char *paragraph)
{
    const int same = strings_index(numbers, paragraph);
    for (size_t i = 0; same < 0 && i < numbers->count; i++)
        if (paragraph_overlaps(numbers->items[i], paragraph))
            return (int)i;
    return same;
}

static bool is_ours(const struct drafting *drafting, const char *part)
{
    return facts_has_part(drafting->arena, drafting->facts->publication, drafting->facts->published,
                          part);
}

static void amend(struct drafting *drafting, struct amendment amendment, const char *text)
{
    const int row = find_overlap(&drafting->tabled, amendment.paragraph);
    if (!amendment.summary && row >= 0 && drafting->summaries.items &&
        amendment.action != ACTION_RENUMBER)
        amendment.summary = drafting->summaries.items[row];
    facts_amend(drafting->facts, drafting->arena, amendment, text);
}

static void replace(struct drafting *drafting, const char *paragraph)
{
    amend(drafting, (struct amendment){.action = ACTION_REPLACE, .paragraph = paragraph}, NULL);
}

static void read_lists(struct drafting *drafting)
{
    struct arena *arena = drafting->arena;
    const struct published *letter = drafting->facts->published;
    for (size_t i = 0; i < letter->listed.count; i++)
        if (is_ours(drafting, letter->listed.items[i].part))
            *PUSH(arena, &drafting->listed) = letter->listed.items[i].paragraph;
    for (size_t i = 0; i < letter->history.count; i++) {
        const struct history_row *row = &letter->history.items[i];
        for (size_t k = 0; k < row->references.count; k++) {
            if (!is_ours(drafting, row->references.items[k].part))
                continue;
            *PUSH(arena, &drafting->tabled) = row->references.items[k].paragraph;
            *PUSH(arena, &drafting->summaries) =
                *row->information ? arena_format(arena, "%.1000s%s", row->information,
                                                 text_ends(row->information, ".") ? "" : ".")
                                  : NULL;
        }
        if (row->document && !text_equal(row->document, letter->number))
            NOTE(drafting, "import.row_number", row->subject, row->document, letter->number);
        if (row->date && letter->date && row->date != letter->date)
            NOTE(drafting, "import.row_date", row->subject, date_iso(arena, row->date),
                 date_iso(arena, letter->date));
        if (row->in_force && row->in_force != letter->in_force)
            NOTE(drafting, "import.row_in_force", row->subject, date_iso(arena, row->in_force),
                 date_iso(arena, letter->in_force));
    }
}

/* A heading that names other rules is a slip, unless the cover names those too. */
static bool is_under_our_heading(struct drafting *drafting, const char *heading)
{
    struct arena *arena = drafting->arena;
    const struct published *letter = drafting->facts->published;
    const char *number = scan_edition_number(arena, heading),
               *subject = letter->subject ? letter->subject : "";
    const bool ours = facts_names(arena, drafting->facts->publication, heading);
    const char *title = arena_span(arena, heading, strcspn(heading, DIGITS));
    if (!ours && strstr(scan_folded(arena, subject), scan_folded(arena, title)))
        return false;
    if (!ours || (number && letter->edition_number && !strstr(subject, number)))
        NOTE(drafting, "import.other_heading", number ? number : text_excerpt(arena, heading),
             letter->edition_number ? letter->edition_number : drafting->facts->publication->id);
    return true;
}

/* New text may hold paragraphs that no rule file knows, and none of them may go unnoticed. */
static void take_passages(struct drafting *drafting, const struct instruction *instruction)
{
    struct facts *facts = drafting->facts;
    const char *target = instruction->target.paragraph;
    const bool known =
        instruction->action == ACTION_REPLACE && facts_is_stated(facts->publication, target);
    const char *last = NULL;
    for (size_t i = 0; i < instruction->passages.count; i++) {
        const struct passage *passage = &instruction->passages.items[i];
        *PUSH(drafting->arena, &facts->passages) = *passage;
        if ((last && paragraph_covers(last, passage->paragraph)) ||
            facts->document.amendments.count >= MOST_INSTRUCTIONS)
            continue;
        const bool astray = find_overlap(&drafting->ordered, passage->paragraph) < 0;
        if (astray)
            NOTE(drafting, "import.wording_astray", target, passage->paragraph);
        if (astray || (known && !passage->item && paragraph_covers(target, passage->paragraph) &&
                       !facts_is_stated(facts->publication, passage->paragraph))) {
            last = passage->paragraph;
            replace(drafting, last);
        }
    }
}

static void take_instruction(struct drafting *drafting, const struct instruction *instruction)
{
    struct arena *arena = drafting->arena;
    const char *target = instruction->target.paragraph;
    if (!instruction->understood)
        NOTE(drafting, target ? "import.not_understood" : "import.not_placed",
             arena_format(arena, "%.300s", instruction->sentence), target);
    if (!target) {
        facts_amend_all(drafting->facts, arena,
                        SAY(drafting->words, arena, "import.summary_unplaced"));
        return;
    }
    const char *portion = instruction->shallow && instruction->portion && *instruction->portion
                              ? instruction->portion
                              : NULL;
    if (instruction->understood && !instruction->wording && text_ends(instruction->sentence, ":") &&
        instruction->action == ACTION_REPLACE && !instruction->portion &&
        !scan_find(instruction->sentence, "paras|chapters"))
        NOTE(drafting, "import.no_wording", target);
    amend(drafting,
          (struct amendment){.action = instruction->action,
                             .paragraph = target,
                             .to = instruction->to,
                             .part = portion},
          instruction->wording);
    take_passages(drafting, instruction);
}

/* A paragraph that is replaced under a number that the same letter gives to another may be either.
 */
static void doubt_numbers(struct drafting *drafting)
{
    const struct document *letter = &drafting->facts->document;
    const size_t count = letter->amendments.count;
    for (size_t i = 0; i < count; i++) {
        const struct amendment move = letter->amendments.items[i];
        bool doubtful = false;
        for (size_t k = 0; move.to && !doubtful && k < count; k++)
            doubtful = letter->amendments.items[k].action == ACTION_REPLACE &&
                       paragraph_covers(move.to, letter->amendments.items[k].paragraph);
        if (doubtful) {
            NOTE(drafting, "import.which_number", move.to, move.paragraph);
            replace(drafting, move.paragraph);
        }
    }
}

static void take_instructions(struct drafting *drafting)
{
    struct arena *arena = drafting->arena;
    const struct instructions *all = &drafting->facts->published->instructions;
    bool *ours = NEW_ARRAY(arena, bool, all->count), under_ours = true;
    for (size_t i = 0; i < all->count; i++) {
        const struct instruction *instruction = &all->items[i];
        if (instruction->rules && (!i || instruction->rules != all->items[i - 1].rules))
            under_ours = is_under_our_heading(drafting, instruction->rules);
        ours[i] = under_ours && is_ours(drafting, instruction->target.part);
        struct strings *list = ours[i] ? &drafting->ordered : &drafting->elsewhere;
        if (instruction->target.paragraph)
            *PUSH(arena, list) = instruction->target.paragraph;
        if (instruction->to)
            *PUSH(arena, list) = instruction->to;
    }
    for (size_t i = 0; i < all->count; i++)
        if (ours[i])
            take_instruction(drafting, &all->items[i]);
    if (drafting->elsewhere.count)
        NOTE(drafting, "import.other_parts", strings_join(arena, &drafting->elsewhere, ", "));
    doubt_numbers(drafting);
}

static void compare_places(struct drafting *drafting)
{
    struct arena *arena = drafting->arena;
    const struct strings *named[] = {&drafting->listed, &drafting->tabled};
    static const char *const ABSENT[] = {"import.no_list", "import.no_table"},
                             *const LACKS[] = {"import.not_listed", "import.not_tabled"};
    struct strings unordered = {0};
    for (size_t place = 0; place < COUNT_OF(named); place++) {
        struct strings lacking = {0};
        for (size_t i = 0; i < drafting->ordered.count; i++)
            if (find_overlap(named[place], drafting->ordered.items[i]) < 0)
                strings_add_once(arena, &lacking, drafting->ordered.items[i]);
        if (lacking.count)
            NOTE(drafting, named[place]->count ? LACKS[place] : ABSENT[place],
                 strings_join(arena, &lacking, ", "));
        for (size_t i = 0; i < named[place]->count; i++)
            if (find_overlap(&drafting->ordered, named[place]->items[i]) < 0 &&
                find_overlap(&drafting->elsewhere, named[place]->items[i]) < 0)
                strings_add_once(arena, &unordered, named[place]->items[i]);
    }
    for (size_t i = 0; i < unordered.count; i++) {
        const char *number = unordered.items[i];
        const bool listed = strings_index(&drafting->listed, number) >= 0,
                   tabled = strings_index(&drafting->tabled, number) >= 0;
        NOTE(drafting,
             listed && tabled ? "import.both_unordered"
             : listed         ? "import.listed_unordered"
                              : "import.tabled_unordered",
             number);
        replace(drafting, number);
    }
}

/* Between the cover's date and the table's there is no telling. */
static void doubt_start(struct facts *facts)
{
    const struct published *letter = facts->published;
    date_t first = letter->in_force, last = letter->in_force;
    for (size_t i = 0; i < letter->history.count; i++) {
        const date_t date = letter->history.items[i].in_force;
        first = date && date < first ? date : first;
        last = date > last ? date : last;
    }
    for (size_t i = 0; first < last && i < facts->document.clause.count; i++) {
        struct term *term = &facts->document.clause.items[i];
        if (term->from >= first && term->from <= last) {
            term->maybe_from = first;
            term->from = last;
        }
    }
}

void facts_of_letter(struct facts *facts, const struct drafter *drafter)
{
    const struct published *letter = facts->published;
    struct drafting drafting = {
        .facts = facts, .arena = drafter->arena, .words = drafter->assessor->words};
    facts->document = (struct document){
        .rules = facts->publication->id,
        .kind = DOCUMENT_LETTER,
        .name = letter->number,
        .source = SAY(drafting.words, drafting.arena, "import.source_letter", letter->number),
        .date = letter->date,
        .in_force = letter->in_force,
        .valid_till = letter->valid_till,
        .edition_name = letter->year,
        .cancels = letter->cancels,
        .may_cancel = letter->may_cancel,
        .clause = published_clause(drafting.arena, letter->unread ? NULL : letter->clause,
                                   facts->publication->titles[0]),
    };
    letter_check_cover(facts, drafting.arena);
    read_lists(&drafting);
    doubt_start(facts);
    take_instructions(&drafting);
    letter_check_facts(facts, drafting.arena);
    compare_places(&drafting);
    letter_check_moves(facts, drafting.arena);
    if (!facts->document.amendments.count && !letter->cancels.count && !drafting.elsewhere.count) {
        NOTE(&drafting, "import.no_amendments");
        facts_amend_all(facts, drafting.arena,
                        SAY(drafting.words, drafting.arena, "import.summary_unplaced"));
    }
}
