/* A letter's comments and decisions, grouped as its templates show them. */
#include "letter/letter.h"

#include "base/text.h"
#include "report/view.h"

/* The item of `list` that equals `item` in `keys`, which is added if there is none. It gains the
 * item's condition among its "names". */
static void merge(json_t *list, const json_t *item, const char *const *keys)
{
    json_t *like = json_picked(item, keys), *group;
    EACH_ITEM (group, list)
        if (json_equal(json_object_get(group, "like"), like))
            break;
    if (!group) {
        group = append(list, json_copy(like));
        put(group, "like", json_incref(like));
        put(group, "names", json_array());
    }
    if (get_text(item, "condition"))
        json_array_append(json_object_get(group, "names"), json_object_get(item, "condition"));
    json_decref(like);
}

static void add_once(json_t *list, json_t *value)
{
    const json_t *item;
    EACH_ITEM (item, list)
        if (json_equal(item, value))
            return;
    if (value && !json_is_null(value))
        json_array_append(list, value);
}

static json_t *later_for(const json_t *comment, const json_t *letters)
{
    json_t *list = json_array(), *letter, *change;
    EACH_ITEM (letter, letters) {
        EACH_ITEM (change, json_object_get(letter, "changes")) {
            if (!get_flag(comment, "bars_agreement") ||
                !get_is(change, "id", get_text(comment, "id")))
                continue;
            json_t *entry = append(list, json_copy(change));
            put_text(entry, "label", get_text(letter, "label"));
            put_flag(entry, "everywhere",
                     json_equal(json_object_get(change, "conditions"),
                                json_object_get(comment, "conditions")));
        }
    }
    return list;
}

static bool has_figures(const json_t *finding)
{
    return get_is(finding, "status", "fail") && get_text(finding, "condition") &&
           json_is_number(json_object_get(finding, "actual"));
}

static json_t *comment_view(json_t *comment, const json_t *letter)
{
    json_t *view = json_copy(comment), *measured = json_array(), *stated = json_array(),
           *amendments = json_array(), *remedies = json_array(), *remarks = json_array(),
           *decisions = json_array(), *finding, *amendment;
    const bool tabled = json_array_size(json_object_get(comment, "findings")) > 1;
    bool by_kg = false, partial = false, hopeless = false, barred = false, to_close = false;
    EACH_ITEM (finding, json_object_get(comment, "findings")) {
        const bool figures = tabled && has_figures(finding);
        const bool decided = json_is_object(json_object_get(finding, "decision"));
        if (figures) {
            json_array_append(measured, finding);
            add_once(remarks, json_object_get(finding, "remark"));
        } else {
            merge(stated, finding,
                  (const char *const[]){"status", "reason", "guide", "sensitive", "kg",
                                        "limiting_kg", NULL});
        }
        if (decided)
            merge(decisions, finding, (const char *const[]){"decision", NULL});
        else if (get_flag(comment, "bars_agreement"))
            add_once(remedies, json_object_get(finding, "remedy"));
        const bool placed = json_is_number(json_object_get(finding, "limiting_kg"));
        by_kg |= placed;
        partial |= placed && get_is(finding, "limit", "partial");
        hopeless |= get_is(finding, "limit", "none");
        to_close |= !decided && !get_text(comment, "ground");
        barred |= !decided && get_is(finding, "status", "fail");
        EACH_ITEM (amendment, json_object_get(finding, "amendments"))
            add_once(amendments, amendment);
    }
    put_flag(view, "by_kg", by_kg);
    put_flag(view, "kg_is_partial", partial);
    put_flag(view, "no_kg_complies", hopeless);
    put_flag(view, "to_close", to_close);
    put_flag(view, "has_findings", json_array_size(json_object_get(comment, "findings")));
    put_flag(view, "unmet", barred);
    put_list(view, "measured", measured);
    put_list(view, "stated", stated);
    put_list(view, "amendments", amendments);
    put_list(view, "remedies", remedies);
    put_list(view, "remarks", remarks);
    put_list(view, "decisions", decisions);
    put_list(view, "later", later_for(comment, json_object_get(letter, "later_letters")));
    put_flag(view, "has_withdrawn", json_array_size(json_object_get(comment, "withdrawn")));
    return view;
}

static json_t *identifiers(const json_t *ship)
{
    static const char *const NAMES[] = {"number", "imo", "type", "length"};
    json_t *list = json_array(), *particular;
    EACH_ITEM (particular, json_object_get(ship, "particulars"))
        if (text_index(get_text(particular, "name"), NAMES, COUNT_OF(NAMES)) >= 0)
            json_array_append(list, particular);
    return list;
}

void letter_view(json_t *view)
{
    const json_t *letter = json_object_get(view, "letter");
    json_t *comments = json_array(), *closed = json_array(), *barring = json_array(),
           *decided = json_array(), *undecided = json_array(), *item;
    EACH_ITEM (item, json_object_get(letter, "comments")) {
        if (get_is(item, "ground", "earlier"))
            json_array_append(closed, json_object_get(item, "number"));
        else
            append(comments, comment_view(item, letter));
        if (get_flag(item, "bars_agreement"))
            json_array_append(barring, json_object_get(item, "number"));
    }
    EACH_ITEM (item, json_object_get(view, "findings"))
        if (get_is(item, "status", "manual"))
            merge(json_is_object(json_object_get(item, "decision")) ? decided : undecided, item,
                  (const char *const[]){"paragraph", "title", "status", "decision", NULL});
    put_list(view, "comments", comments);
    put_list(view, "closed_earlier", closed);
    put_list(view, "barring", barring);
    put_list(view, "decided", decided);
    put_list(view, "undecided", undecided);
    put_flag(view, "has_later_letters", json_array_size(json_object_get(letter, "later_letters")));
    put_flag(view, "resubmitted", json_is_object(json_object_get(letter, "previous")));
    put(view, "identifiers", identifiers(json_object_get(view, "ship")));
    put_text(view, "blank", "______________________");
}
