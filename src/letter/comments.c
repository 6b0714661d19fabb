#include "letter/comments.h"

#include "base/text.h"

#include <math.h>

static json_t *find_by(const json_t *list, const char *key, const char *text)
{
    json_t *item;
    EACH_ITEM (item, list)
        if (get_is(item, key, text))
            break;
    return item;
}

static bool has_text(const json_t *list, const char *text)
{
    const json_t *item;
    EACH_ITEM (item, list)
        if (text_equal(json_string_value(item), text))
            break;
    return item;
}

/* `subject` is a finding, an earlier comment or NULL. */
static json_t *new_comment(const json_t *subject, const char *text)
{
    json_t *comment = json_picked(
        subject, (const char *const[]){"number", "id", "rules", "paragraph", "title", NULL});
    put_text(comment, "text", text);
    put_text(comment, "state", "new");
    put_text(comment, "wording_label", NULL);
    put_text(comment, "ground", NULL);
    put_text(comment, "closing_text", NULL);
    put_flag(comment, "bars_agreement", false);
    put(comment, "conditions", json_array());
    put(comment, "withdrawn", json_array());
    put(comment, "findings", json_array());
    return comment;
}

/* The surveyor's own comment is known by its text, and any other by its finding's id. */
static json_t *find_comment(const json_t *comments, const char *id, const char *text)
{
    json_t *comment;
    EACH_ITEM (comment, comments)
        if (get_is(comment, "text", text) && (text || get_is(comment, "id", id)))
            break;
    return comment;
}

static void add_finding(json_t *comment, const json_t *finding, const json_t *result)
{
    const char *name = get_text(finding, "condition");
    const json_t *condition =
        name ? find_by(json_object_get(result, "conditions"), "name", name) : NULL;
    json_t *entry = append(
        json_object_get(comment, "findings"),
        json_picked(finding,
                    (const char *const[]){"condition", "paragraph", "status", "actual", "required",
                                          "unit", "shown", "sensitive", "guide", "reason", "remark",
                                          "remedy", "amendments", "decision", NULL}));
    const json_t *limit =
        get_is(finding, "status", "fail") ? json_object_get(condition, "limit") : NULL;
    const double kg = get_number(condition, "kg"), highest = get_number(limit, "kg");
    put(entry, "kg", json_figure(limit ? kg : NAN));
    /* Rounded down, so that the printed figure itself complies. */
    put(entry, "limiting_kg",
        json_figure(highest < kg ? floor(highest * 1000 + 1e-6) / 1000 : NAN));
    put_text(entry, "limit", get_text(limit, "status"));
    put_text(comment, "wording_label", get_text(finding, "wording_label"));
}

static void raise_comments(json_t *comments, const json_t *result, const struct rulings *rulings)
{
    const json_t *findings = json_object_get(result, "findings"), *finding;
    EACH_ITEM (finding, findings) {
        if (!get_is(finding, "status", "fail") && !get_is(finding, "status", "not_assessed") &&
            !finding_is_ruled(finding, RULING_REJECT))
            continue;
        json_t *comment = find_comment(comments, get_text(finding, "id"), NULL);
        comment = comment ? comment : append(comments, new_comment(finding, NULL));
        add_finding(comment, finding, result);
        if (get_text(finding, "condition"))
            json_array_append(json_object_get(comment, "conditions"),
                              json_object_get(finding, "condition"));
        if (!finding_is_ruled(finding, RULING_DEVIATION))
            put_flag(comment, "bars_agreement", true);
    }
    for (size_t i = 0; i < rulings->count; i++) {
        const struct ruling *ruling = &rulings->items[i];
        if (ruling->kind != RULING_COMMENT || find_comment(comments, NULL, ruling->text))
            continue;
        EACH_ITEM (finding, findings)
            if (ruling_names(ruling, finding))
                break;
        json_t *comment = append(comments, new_comment(finding, ruling->text));
        if (ruling->condition)
            append(json_object_get(comment, "conditions"), json_text(ruling->condition));
    }
}

static void settle(json_t *comment, const char *state, const char *ground)
{
    put_text(comment, "state", state);
    put_text(comment, "ground", ground);
}

/* Leaving a condition out does not answer a comment on it. */
static bool note_withdrawn(json_t *comment, const json_t *old, const json_t *result)
{
    json_t *name, *conditions = json_object_get(comment, "conditions");
    EACH_ITEM (name, json_object_get(old, "conditions")) {
        if (get_is(old, "state", "closed") || has_text(conditions, json_string_value(name)) ||
            find_by(json_object_get(result, "conditions"), "name", json_string_value(name)))
            continue;
        json_array_append(conditions, name);
        json_array_append(json_object_get(comment, "withdrawn"), name);
    }
    return json_array_size(json_object_get(comment, "withdrawn"));
}

/* An earlier comment on a finding that this check does not raise again. */
static void follow_up(json_t *comment, const json_t *old, const json_t *result)
{
    const json_t *finding, *tightest = NULL, *accepted = NULL, *undecided = NULL, *any = NULL;
    EACH_ITEM (finding, json_object_get(result, "findings")) {
        if (!get_is(finding, "id", get_text(old, "id")))
            continue;
        any = finding;
        if (get_is(finding, "status", "pass") &&
            (!tightest || get_number(finding, "margin") < get_number(tightest, "margin")))
            tightest = finding;
        else if (finding_is_ruled(finding, RULING_ACCEPT))
            accepted = finding;
        else if (get_is(finding, "status", "manual"))
            undecided = finding;
    }
    const json_t *shown = undecided ? undecided : accepted ? accepted : tightest;
    if (shown) {
        add_finding(comment, shown, result);
        put_text(comment, "paragraph", get_text(shown, "paragraph"));
        put_text(comment, "title", get_text(shown, "title"));
    }
    const json_t *basis =
        find_by(json_object_get(result, "basis"), "rules", get_text(old, "rules"));
    const bool unchecked =
        !any && get_text(old, "paragraph") &&
        (!basis || get_number(json_object_get(result, "counts"), "not_assessed") > 0);
    if (note_withdrawn(comment, old, result))
        settle(comment, "open", "withdrawn");
    else if (undecided || unchecked)
        settle(comment, "open", undecided ? "undecided" : "unchecked");
    else
        settle(comment, "closed", accepted ? "accepted" : tightest ? "met" : "lapsed");
    put_flag(comment, "bars_agreement", get_is(comment, "state", "open"));
}

/* Takes the earlier comment's match out of `raised`, or makes one. */
static json_t *carry(json_t *raised, const json_t *old, const json_t *result)
{
    const char *text = get_text(old, "text");
    json_t *again = find_comment(raised, get_text(old, "id"), text);
    json_t *comment = again ? json_incref(again) : new_comment(old, text);
    for (size_t i = 0; again && i < json_array_size(raised); i++)
        if (json_array_get(raised, i) == again)
            json_array_remove(raised, i);
    if (again && !text) {
        note_withdrawn(comment, old, result);
        const bool open = get_flag(comment, "bars_agreement");
        settle(comment, open ? "open" : "closed", open ? NULL : "deviation");
    } else if (get_is(old, "state", "closed")) {
        settle(comment, "closed", "earlier");
    } else if (text) {
        settle(comment, "open", NULL);
        put(comment, "conditions", json_deep_copy(json_object_get(old, "conditions")));
    } else {
        follow_up(comment, old, result);
    }
    return comment;
}

static bool close_comment(const json_t *comments, size_t carried, const struct ruling *ruling,
                          struct arena *arena, struct problems *problems)
{
    double number = 0;
    if (!number_parse(ruling->item, &number) || number < 1 || number > (double)carried ||
        number != floor(number))
        return fail(problems, ruling->origin,
                    "give the number of a comment in the letter that --previous names",
                    "there is no earlier comment '%s' to close", text_excerpt(arena, ruling->item));
    json_t *comment = json_array_get(comments, (size_t)number - 1);
    if (get_is(comment, "state", "closed"))
        return true;
    if (!get_text(comment, "text") && !get_text(comment, "ground"))
        return fail(problems, ruling->origin,
                    "write deviation, with its ground, to accept it all the same",
                    "comment %s cannot be closed: its finding still stands", ruling->item);
    settle(comment, "closed", "surveyor");
    put_text(comment, "closing_text", ruling->text);
    put_flag(comment, "bars_agreement", false);
    return true;
}

bool comments_make(json_t *comments, const json_t *result, const struct rulings *rulings,
                   const json_t *earlier, struct arena *arena, struct problems *problems)
{
    json_t *raised = json_array(), *comment;
    raise_comments(raised, result, rulings);
    EACH_ITEM (comment, earlier)
        append(comments, carry(raised, comment, result));
    json_array_extend(comments, raised);
    json_decref(raised);
    EACH_ITEM (comment, comments)
        put_count(comment, "number", comment_index + 1);
    bool made = true;
    for (size_t i = 0; i < rulings->count; i++)
        if (rulings->items[i].kind == RULING_CLOSE)
            made &= close_comment(comments, json_array_size(earlier), &rulings->items[i], arena,
                                  problems);
    return made;
}
