#include "fleet/impact.h"

#include "base/text.h"
#include "fleet/changes.h"
#include "fleet/rows.h"
#include "input/register.h"

/* One file's work. */
struct inquiry {
    const struct impact *impact;
    struct impact_assessors *assessors;
    const char *file;
    struct input input;
    struct row_taker *taker;
    struct problems *problems;
};

void impact_choose(struct impact *impact, const struct document *letter, const struct library *with,
                   const struct library *today)
{
    const struct publication *publication = library_publication(today, letter->rules);
    const struct document *known =
        publication ? publication_document(publication, letter->name) : NULL;
    impact->letter = letter;
    impact->request.options.without_limits = true;
    impact->libraries[WORLD_WITH] = impact->libraries[WORLD_SET_ASIDE] = *with;
    impact->libraries[WORLD_SET_ASIDE].set_aside = letter;
    impact->libraries[WORLD_WITHOUT] =
        known && known->record.rank != RANK_MENTIONED ? impact->libraries[WORLD_SET_ASIDE] : *today;
}

json_t *impact_letter_json(const struct impact *impact)
{
    const struct document *letter = impact->letter;
    struct arena arena = {0};
    json_t *json = json_object();
    put_text(json, "number", letter->name);
    put_text(json, "label", document_label(impact->words, &arena, letter));
    put_text(json, "title", letter->title);
    put_text(json, "rules", letter->rules);
    put_text(json, "edition", letter->edition ? letter->edition->name : NULL);
    put(json, "in_force", json_date(letter->in_force));
    put_flag(json, "on_file", impact->libraries[WORLD_WITHOUT].set_aside);
    arena_release(&arena);
    return json;
}

static struct assessor *assessor_in(const struct inquiry *inquiry, enum world world)
{
    struct assessor *assessor = &inquiry->assessors->in[world];
    if (!assessor->library)
        assessor_init(assessor, &inquiry->impact->libraries[world], inquiry->impact->words);
    return assessor;
}

void impact_assessors_release(struct impact_assessors *assessors)
{
    for (enum world world = WORLD_WITH; world < WORLD_COUNT; world++)
        if (assessors->in[world].library)
            assessor_release(&assessors->in[world]);
}

/* Whether any of its amendments holds for her, and the paragraphs of those that may. */
static enum reach reach_in(const struct basis *basis, const struct document *letter,
                           struct arena *arena, struct strings *paragraphs)
{
    const enum letter_status status = basis->decisions[letter->step].status;
    if (!letter->amendments.count)
        return status == LETTER_NOT_APPLICABLE ? REACH_NO
               : status == LETTER_UNDETERMINED ? REACH_UNKNOWN
                                               : REACH_YES;
    enum reach most = REACH_NO;
    for (size_t i = 0; i < letter->amendments.count; i++) {
        const struct amendment *amendment = &letter->amendments.items[i];
        const enum reach reach = basis->reaches[amendment->index];
        if (reach != REACH_YES && reach != REACH_UNKNOWN)
            continue;
        strings_add_once(arena, paragraphs, amendment->paragraph);
        most = most == REACH_YES ? most : reach;
    }
    return most;
}

struct answer {
    const char *reach, *reason, *edition;
    enum letter_status status;
    struct ship_date decided;
    struct strings paragraphs;
};

static void put_answer(json_t *row, const struct answer *answer, bool known)
{
    put_text(row, "reach", answer->reach);
    put_text(row, "status", known ? LETTER_STATUS_NAMES[answer->status] : NULL);
    put(row, "date", json_date(answer->decided.date));
    put_text(row, "date_kind", answer->decided.date ? answer->decided.kind : NULL);
    put_text(row, "edition", answer->edition);
    put_text(row, "reason", answer->reason);
    put(row, "paragraphs", json_texts(&answer->paragraphs));
}

static bool find_answer(struct answer *answer, const struct inquiry *inquiry, struct arena *arena,
                        const struct submission *submission)
{
    const struct impact *impact = inquiry->impact;
    const struct document *letter = impact->letter;
    const struct strings *named = &impact->request.options.rules;
    const struct assessor *assessor = assessor_in(inquiry, WORLD_WITH);
    const struct publication *publication = library_publication(assessor->library, letter->rules);
    struct evaluation ship = assessor_ship(assessor, arena, submission);
    const enum truth under = !named->count ? formula_truth(&ship, publication->scope, NULL)
                             : strings_index(named, letter->rules) < 0 ? TRUTH_NO
                                                                       : TRUTH_YES;
    *answer =
        (struct answer){.reach = "not_reached",
                        .reason = SAY(impact->words, arena, "impact.other_rules", letter->rules)};
    struct basis basis;
    if (under == TRUTH_NO)
        return true;
    if (!basis_find(&basis, assessor->library, publication, &ship, inquiry->problems))
        return false;

    const struct decision *decision = &basis.decisions[letter->step];
    *answer = (struct answer){.reach = "not_reached",
                              .reason = decision->reason,
                              .edition = basis.edition ? basis.edition->name : NULL,
                              .status = decision->status,
                              .decided = decision->decided};
    const enum reach reach = reach_in(&basis, letter, arena, &answer->paragraphs);
    const bool by_clause =
        decision->status == LETTER_APPLIES || decision->status == LETTER_INCORPORATED;
    const char *more = NULL;
    if (reach == REACH_NO) {
        more = decision->status == LETTER_NOT_APPLICABLE ? NULL : "impact.no_amendment";
    } else if (reach == REACH_UNKNOWN || under == TRUTH_UNKNOWN) {
        answer->reach = "undetermined";
        more = under == TRUTH_UNKNOWN                    ? "impact.rules_unknown"
               : decision->status != LETTER_UNDETERMINED ? "impact.amendment_unknown"
                                                         : NULL;
    } else {
        answer->reach = decision->status == LETTER_INCORPORATED ? "incorporated" : "reached";
        more = by_clause ? NULL : "impact.own_clause";
    }
    if (more)
        answer->reason = arena_format(arena, "%s %s", decision->reason,
                                      SAY(impact->words, arena, more, letter->rules));
    return true;
}

static bool assess_in(struct assessment *assessment, const struct inquiry *inquiry,
                      enum world world, struct arena *arena, struct problems *problems)
{
    struct assessor *assessor = assessor_in(inquiry, world);
    struct submission *submission = NEW(arena, struct submission);
    return submission_read(submission, arena, &inquiry->input, &assessor->library->vocabulary,
                           assessor->words, problems) &&
           assess(assessment, assessor, arena, submission, &inquiry->impact->request.options,
                  problems);
}

/* A ship may name a new letter as agreed, which today's rules would refuse. */
static bool assess_without(struct assessment *assessment, const struct inquiry *inquiry,
                           struct arena *arena)
{
    struct problems repeated = {0};
    const bool assessed = assess_in(assessment, inquiry, WORLD_WITHOUT, arena, &repeated);
    problems_release(&repeated);
    return assessed || assess_in(assessment, inquiry, WORLD_SET_ASIDE, arena, inquiry->problems);
}

/* The assessments are NULL where there is nothing to compare. */
static void put_comparison(json_t *row, const struct reporter *reporter,
                           const struct assessment *without, const struct assessment *with)
{
    json_t *changes = with ? changes_between(reporter, without, with) : json_null();
    put_flag(row, "compared", with);
    put_text(row, "verdict_without", with ? VERDICT_NAMES[without->verdict] : NULL);
    put_text(row, "verdict_with", with ? VERDICT_NAMES[with->verdict] : NULL);
    put(row, "verdict_changed",
        with ? json_boolean(with->verdict != without->verdict) : json_null());
    put(row, "findings_changed", with ? json_boolean(json_array_size(changes)) : json_null());
    put(row, "changes", changes);
}

static bool give(const struct inquiry *inquiry, json_t *row, const struct problems *problems)
{
    row_put_problems(row, problems);
    const bool taken = inquiry->taker->take(inquiry->taker, row);
    json_decref(row);
    return taken;
}

static bool give_errors(const struct inquiry *inquiry)
{
    json_t *row = row_begin(inquiry->file, NULL);
    put_answer(row, &(struct answer){.reach = "error"}, false);
    put_comparison(row, NULL, NULL, NULL);
    return give(inquiry, row, inquiry->problems);
}

static bool give_submission(const struct inquiry *inquiry, struct arena *arena)
{
    struct assessment with, without;
    struct answer answer;
    if (!assess_in(&with, inquiry, WORLD_WITH, arena, inquiry->problems) ||
        !find_answer(&answer, inquiry, arena, with.submission) ||
        !assess_without(&without, inquiry, arena))
        return give_errors(inquiry);
    json_t *row = row_begin(inquiry->file, with.submission);
    put_answer(row, &answer, true);
    put_comparison(row, &(struct reporter){arena, inquiry->impact->words}, &without, &with);
    return give(inquiry, row, inquiry->problems);
}

static bool give_register(const struct inquiry *inquiry, struct arena *arena)
{
    struct ship_register ships;
    register_read(&ships, arena, &inquiry->input,
                  &inquiry->impact->libraries[WORLD_WITH].vocabulary, inquiry->impact->words,
                  inquiry->problems);
    bool taken = true;
    for (size_t i = 0; taken && i < ships.count; i++) {
        struct arena own = {0};
        struct answer answer;
        if (find_answer(&answer, inquiry, &own, &ships.items[i])) {
            json_t *row = row_begin(inquiry->file, &ships.items[i]);
            put_answer(row, &answer, true);
            put_comparison(row, NULL, NULL, NULL);
            taken = give(inquiry, row, &(struct problems){0});
        }
        arena_release(&own);
    }
    return taken && (!problems_errors(inquiry->problems) || give_errors(inquiry));
}

bool impact_of(const struct impact *impact, struct impact_assessors *assessors, const char *file,
               const struct sources *sources, struct row_taker *taker, struct problems *problems)
{
    struct inquiry inquiry = {impact, assessors, file, impact->request.input, taker, problems};
    inquiry.input.sources = *sources;
    if (problems_errors(problems))
        return give_errors(&inquiry);
    bool registers = true;
    for (size_t i = 0; registers && i < sources->count; i++)
        registers =
            register_recognise(&sources->items[i], &impact->libraries[WORLD_WITH].vocabulary);
    struct arena arena = {0};
    const bool taken =
        registers ? give_register(&inquiry, &arena) : give_submission(&inquiry, &arena);
    arena_release(&arena);
    return taken;
}

struct keeper {
    struct row_taker taker;
    json_t *rows;
};

static bool keep(struct row_taker *self, json_t *row)
{
    return append(((struct keeper *)self)->rows, json_incref(row));
}

void impact_work(struct task *self, size_t worker, struct outcome *outcome)
{
    const struct impact_task *task = (const struct impact_task *)self;
    struct keeper keeper = {{keep}, outcome->rows};
    struct arena arena = {0};
    struct sources sources = {0};
    roll_sources(task->roll, &arena, outcome->name, &sources, &outcome->problems);
    impact_of(task->impact, &task->assessors[worker], outcome->name, &sources, &keeper.taker,
              &outcome->problems);
    arena_release(&arena);
}
