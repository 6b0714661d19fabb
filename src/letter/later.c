#include "letter/later.h"

#include "base/text.h"

static bool falls_short(const char *status)
{
    return text_equal(status, "fail") || text_equal(status, "not_assessed");
}

static const char *key_of(struct arena *arena, const char *id, const char *condition)
{
    return arena_format(arena, "%s %s", id, condition ? condition : "");
}

/* One entry for each criterion and pair of statuses, with the conditions that it concerns. */
static void note_change(json_t *changes, const struct finding *finding, const char *from,
                        const char *to)
{
    if (text_equal(from, to) || (!falls_short(from) && !falls_short(to)))
        return;
    json_t *change;
    EACH_ITEM (change, changes)
        if (get_is(change, "id", finding->id) && get_is(change, "from", from) &&
            get_is(change, "to", to))
            break;
    if (!change) {
        change = append(changes, json_object());
        put_text(change, "id", finding->id);
        put_text(change, "title", finding->title);
        put_text(change, "paragraph", finding->paragraph);
        put_text(change, "from", from);
        put_text(change, "to", to);
        put(change, "conditions", json_array());
    }
    if (finding->condition)
        append(json_object_get(change, "conditions"), json_text(finding->condition->name));
}

static json_t *changes_of(const json_t *result, const struct assessment *assessment,
                          struct arena *arena)
{
    const char *absent = STATUS_NAMES[STATUS_NOT_APPLICABLE], *key;
    json_t *changes = json_array(), *unmatched = json_object(), *old;
    EACH_ITEM (old, json_object_get(result, "findings"))
        put(unmatched, key_of(arena, get_text(old, "id"), get_text(old, "condition")),
            json_incref(old));
    for (size_t i = 0; i < assessment->findings.count; i++) {
        const struct finding *now = &assessment->findings.items[i];
        key = key_of(arena, now->id, now->condition ? now->condition->name : NULL);
        old = json_object_get(unmatched, key);
        note_change(changes, now, old ? get_text(old, "status") : absent,
                    STATUS_NAMES[now->status]);
        json_object_del(unmatched, key);
    }
    json_object_foreach (unmatched, key, old) {
        const struct condition condition = {.name = get_text(old, "condition")};
        const struct finding gone = {.id = get_text(old, "id"),
                                     .title = get_text(old, "title"),
                                     .paragraph = get_text(old, "paragraph"),
                                     .condition = condition.name ? &condition : NULL};
        note_change(changes, &gone, get_text(old, "status"), absent);
    }
    json_decref(unmatched);
    return changes;
}

/* The submission, read once, with a value of "agreed_letters" that each trial writes over. */
struct retrial {
    struct arena arena;
    struct submission submission;
    struct value *agreed;
    struct assess_options options;
};

static void prepare(struct retrial *retrial, const struct request *request,
                    struct assessor *assessor)
{
    struct problems unheard = {0};
    struct input input = request->input;
    input.settings = (struct strings){0};
    for (size_t i = 0; i < request->input.settings.count; i++)
        *PUSH(&retrial->arena, &input.settings) = request->input.settings.items[i];
    *PUSH(&retrial->arena, &input.settings) = "agreed_letters=any";
    retrial->options = request->options;
    retrial->options.without_limits = true;
    struct values *values = &retrial->submission.ship;
    const bool read = submission_read(&retrial->submission, &retrial->arena, &input,
                                      &assessor->library->vocabulary, assessor->words, &unheard);
    for (size_t i = 0; read && i < values->count; i++)
        if (text_equal(values->items[i].field->name, "agreed_letters"))
            retrial->agreed = &values->items[i];
    problems_release(&unheard);
}

static void try_letter(json_t *list, const json_t *letter, const json_t *result,
                       struct retrial *retrial, struct assessor *assessor)
{
    struct arena arena = {0};
    struct problems unheard = {0};
    struct assessment assessment;
    const char *agreed = get_text(json_object_get(result, "ship"), "agreed_letters");
    retrial->agreed->text =
        arena_format(&retrial->arena, "%s %s", agreed ? agreed : "", get_text(letter, "number"));
    if (assess(&assessment, assessor, &arena, &retrial->submission, &retrial->options, &unheard)) {
        const char *verdict = VERDICT_NAMES[assessment.verdict];
        json_t *entry = json_picked(
            letter, (const char *const[]){"number", "label", "in_force", "status", NULL});
        put_text(entry, "verdict", verdict);
        if (json_array_size(put(entry, "changes", changes_of(result, &assessment, &arena))) ||
            !get_is(result, "verdict", verdict))
            json_array_append(list, entry);
        json_decref(entry);
    }
    problems_release(&unheard);
    arena_release(&arena);
}

json_t *later_letters(const json_t *result, const struct request *request,
                      struct assessor *assessor)
{
    json_t *list = json_array();
    const json_t *basis, *letter;
    struct retrial retrial = {0};
    EACH_ITEM (basis, json_object_get(result, "basis")) {
        EACH_ITEM (letter, json_object_get(basis, "letters")) {
            if (get_flag(letter, "editorial") || get_is(letter, "status", "applies") ||
                get_is(letter, "status", "incorporated"))
                continue;
            if (!retrial.agreed)
                prepare(&retrial, request, assessor);
            if (retrial.agreed)
                try_letter(list, letter, result, &retrial, assessor);
        }
    }
    arena_release(&retrial.arena);
    return list;
}
