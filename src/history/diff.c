/* What changed between two contract dates: amendments, limits and words. */
#include "history/enquiry.h"

#include "base/text.h"
#include "history/redline.h"

struct side {
    struct standing standing;
    struct rules rules;
    struct extracts extracts;
};

static json_t *amendments_json(const struct enquiry *enquiry, const struct side *from,
                               const struct side *to)
{
    json_t *list = json_array();
    const struct documents *timeline = &to->standing.basis.publication->timeline;
    for (size_t step = 0; step < timeline->count; step++) {
        for (size_t i = 0; i < timeline->items[step]->amendments.count; i++) {
            const struct amendment *amendment = &timeline->items[step]->amendments.items[i];
            const bool after = to->standing.reaches[amendment->index] == REACH_YES;
            if (after != (from->standing.reaches[amendment->index] == REACH_YES))
                put_text(append(list, describe_amendment(&enquiry->reporter, amendment)), "change",
                         after ? "added" : "removed");
        }
    }
    return list;
}

/* A criterion or a quantity, as one side has it. */
struct demand {
    const char *id, *title, *text;
    bool paired;
};

struct demands {
    LIST_OF(struct demand);
};

static struct demands limits_of(const struct enquiry *enquiry, const struct rule *rule)
{
    struct arena *arena = enquiry->reporter.arena;
    struct demands limits = {0};
    const struct provision *provision = rule && rule_is_usable(rule) ? rule->provision : NULL;
    if (!provision)
        return limits;
    if (provision->applies)
        *PUSH(arena, &limits) =
            (struct demand){"applies", SAY(enquiry->reporter.words, arena, "limit.applies"),
                            provision->applies, false};
    for (size_t i = 0; i < provision->quantities.count; i++) {
        const struct quantity *quantity = &provision->quantities.items[i];
        *PUSH(arena, &limits) =
            (struct demand){quantity->name, quantity->title, quantity->formula, false};
    }
    for (size_t i = 0; i < provision->criteria.count; i++) {
        const struct criterion *criterion = &provision->criteria.items[i];
        *PUSH(arena, &limits) = (struct demand){criterion->id, criterion->title,
                                                enquiry_limit(enquiry, criterion), false};
    }
    return limits;
}

/* The first of that id that is still free, and with `text` the same in all. It is then taken. */
static const struct demand *take(const struct demands *limits, const char *id, const char *text)
{
    for (size_t i = 0; i < limits->count; i++) {
        struct demand *limit = &limits->items[i];
        if (!limit->paired && text_equal(limit->id, id) &&
            (!text || text_equal(limit->text, text))) {
            limit->paired = true;
            return limit;
        }
    }
    return NULL;
}

static void add_limit(json_t *list, const struct demand *named, const struct demand *before,
                      const struct demand *after)
{
    json_t *json = append(list, json_object());
    put_text(json, "id", named->id);
    put_text(json, "title", named->title);
    put_text(json, "before", before ? before->text : NULL);
    put_text(json, "after", after ? after->text : NULL);
}

static json_t *limits_json(const struct enquiry *enquiry, const struct rule *before,
                           const struct rule *after)
{
    const struct demands old = limits_of(enquiry, before), fresh = limits_of(enquiry, after);
    json_t *list = json_array();
    for (size_t i = 0; i < fresh.count; i++)
        fresh.items[i].paired = take(&old, fresh.items[i].id, fresh.items[i].text) != NULL;
    for (size_t i = 0; i < fresh.count; i++)
        if (!fresh.items[i].paired)
            add_limit(list, &fresh.items[i], take(&old, fresh.items[i].id, NULL), &fresh.items[i]);
    for (size_t i = 0; i < old.count; i++)
        if (!old.items[i].paired)
            add_limit(list, &old.items[i], &old.items[i], NULL);
    return list;
}

static json_t *change_json(const char *before, const char *after, bool amended)
{
    json_t *json = json_object();
    put_text(json, "paragraph", after ? after : before);
    put_text(json, "before", before);
    put_text(json, "after", after);
    put_text(json, "change",
             !before   ? "added"
             : !after  ? "removed"
             : amended ? "amended"
                       : "renumbered");
    return json;
}

static void add_rule(const struct enquiry *enquiry, json_t *list, const struct rule *before,
                     const struct rule *after)
{
    const struct rule *named = after ? after : before;
    const bool known_before = !before || rule_is_usable(before),
               known_after = !after || rule_is_usable(after), both = before && after;
    json_t *limits = limits_json(enquiry, before, after);
    const bool amended = !both || (known_before && known_after ? json_array_size(limits) > 0
                                                               : known_before != known_after ||
                                                                     before->cause != after->cause);
    if (!amended && text_equal(before->number, after->number)) {
        json_decref(limits);
        return;
    }
    json_t *json = append(
        list, change_json(before ? before->number : NULL, after ? after->number : NULL, amended));
    put_text(json, "title", named->provision ? named->provision->title : NULL);
    put_flag(json, "known_before", known_before);
    put_flag(json, "known_after", known_after);
    put(json, "limits", limits);
}

static const struct rule *rule_of(const struct rules *rules, const struct lineage *lineage)
{
    for (size_t i = 0; i < rules->count; i++)
        if (rules->items[i].lineage == lineage)
            return &rules->items[i];
    return NULL;
}

static json_t *paragraphs_json(const struct enquiry *enquiry, const struct side *from,
                               const struct side *to)
{
    json_t *list = json_array();
    for (size_t i = 0; i < to->rules.count; i++)
        add_rule(enquiry, list, rule_of(&from->rules, to->rules.items[i].lineage),
                 &to->rules.items[i]);
    for (size_t i = 0; i < from->rules.count; i++)
        if (!rule_of(&to->rules, from->rules.items[i].lineage))
            add_rule(enquiry, list, &from->rules.items[i], NULL);
    return list;
}

static const struct extract *twin_of(const struct extracts *extracts, const struct extract *extract)
{
    for (size_t i = 0; i < extracts->count; i++) {
        const struct lineage *a = extracts->items[i].lineage, *b = extract->lineage;
        if (a && b ? a->born == b->born && text_equal(a->first_number, b->first_number)
                   : text_equal(extracts->items[i].number, extract->number))
            return &extracts->items[i];
    }
    return NULL;
}

/* Whether the side's text would have the paragraph if it were in force. */
static bool is_missed(const struct side *side, const struct extract *extract)
{
    for (size_t i = 0; extract->lineage && i < extract->lineage->changes.count; i++) {
        const struct change *change = &extract->lineage->changes.items[i];
        const bool reached = side->standing.reaches[change->amendment->index] == REACH_YES;
        if (change->before ? reached && change->kind == CHANGE_DELETION : !reached)
            return true;
    }
    for (size_t i = 0; i < side->extracts.count; i++)
        if (side->extracts.items[i].wording == WORDING_EDITION)
            return true;
    return false;
}

/* `lone` is the side that lacks the paragraph, where one does. */
static void add_text(const struct enquiry *enquiry, json_t *list, const struct extract *before,
                     const struct extract *after, const struct side *lone)
{
    const struct extract *present = before ? before : after;
    const bool missed = lone && present && is_missed(lone, present);
    const bool known_before = before ? before->wording <= WORDING_BORROWED : missed,
               known_after = after ? after->wording <= WORDING_BORROWED : missed;
    const char *old = before && known_before ? before->passage->text : NULL,
               *fresh = after && known_after ? after->passage->text : NULL;
    if ((lone && !missed) || (!known_before && !known_after))
        return;
    json_t *words =
        known_before && known_after ? redline(enquiry->reporter.arena, old, fresh) : json_null();
    if (!words)
        return;
    json_t *json = append(
        list, change_json(before ? before->number : NULL, after ? after->number : NULL, true));
    put_flag(json, "known_before", known_before);
    put_flag(json, "known_after", known_after);
    put_text(json, "text_before", old);
    put_text(json, "text_after", fresh);
    put(json, "words", words);
}

static json_t *texts_json(const struct enquiry *enquiry, const struct side *from,
                          const struct side *to)
{
    json_t *list = json_array();
    for (size_t i = 0; i < to->extracts.count; i++) {
        const struct extract *twin = twin_of(&from->extracts, &to->extracts.items[i]);
        add_text(enquiry, list, twin, &to->extracts.items[i], twin ? NULL : from);
    }
    for (size_t i = 0; i < from->extracts.count; i++)
        if (!twin_of(&to->extracts, &from->extracts.items[i]))
            add_text(enquiry, list, &from->extracts.items[i], NULL, to);
    return list;
}

static bool take_side(struct side *side, const struct enquiry *enquiry,
                      const struct publication *publication, const struct passages *passages,
                      date_t date)
{
    struct arena *arena = enquiry->reporter.arena;
    if (!standing_on(&side->standing, enquiry->assessor, arena, publication, date,
                     enquiry->problems))
        return false;
    if (!side->standing.basis.edition)
        return fail(
            enquiry->problems, NOWHERE,
            arena_format(arena, "'keelmark history %s' lists the editions", publication->id),
            "no edition on file is for a contract of %s, so there is nothing to compare",
            date_iso(arena, date));
    side->rules = rules_in_force(arena, assessor_rulebook(enquiry->assessor, publication),
                                 &side->standing.basis, side->standing.reaches);
    side->extracts = wording_in_force(arena, &side->standing, passages);
    return true;
}

json_t *history_diff(const struct enquiry *enquiry, const char *rules, date_t from, date_t to)
{
    const struct publication *publication =
        publication_named(enquiry->assessor->library, rules, enquiry->problems);
    struct passages passages;
    struct side before, after;
    if (!publication || !enquiry_passages(enquiry, publication, &passages) ||
        !take_side(&before, enquiry, publication, &passages, from) ||
        !take_side(&after, enquiry, publication, &passages, to))
        return NULL;
    json_t *json = describe_begin();
    describe_publication(&enquiry->reporter, json, publication);
    enquiry_put_standing(put(json, "from", json_object()), &before.standing);
    enquiry_put_standing(put(json, "to", json_object()), &after.standing);
    put_flag(json, "text_on_file", before.extracts.count && after.extracts.count);
    put(json, "amendments", amendments_json(enquiry, &before, &after));
    put(json, "paragraphs", paragraphs_json(enquiry, &before, &after));
    put(json, "texts", texts_json(enquiry, &before, &after));
    return json;
}
