#include "letter/letter.h"

#include "base/text.h"
#include "letter/comments.h"
#include "letter/later.h"
#include "letter/office.h"

/* A ship may be renamed, so any one of her identifiers that agrees will do. */
static bool is_same_ship(const json_t *previous, const json_t *result, struct arena *arena,
                         struct problems *problems)
{
    static const char *const KEYS[] = {"imo", "number", "name"};
    const char *other = NULL;
    for (size_t i = 0; i < COUNT_OF(KEYS); i++) {
        const char *then = get_text(json_object_get(previous, "ship"), KEYS[i]),
                   *now = get_text(json_object_get(result, "ship"), KEYS[i]);
        if (then && text_equal(then, now))
            return true;
        other = then && now ? then : other;
    }
    return !other ||
           fail(problems, NOWHERE,
                "give this ship's letter, or the name, number or IMO number that she had in it",
                "the previous letter is on another ship, '%s'", text_excerpt(arena, other));
}

static bool is_sound(const json_t *comments, struct problems *problems)
{
    const json_t *comment;
    EACH_ITEM (comment, comments)
        if (get_number(comment, "number") != (double)comment_index + 1 ||
            !json_is_array(json_object_get(comment, "conditions")) ||
            (!get_text(comment, "id") && !get_text(comment, "text")))
            return fail(problems, NOWHERE, "use the letter as Keelmark wrote it",
                        "comment %zu of the previous letter cannot be read", comment_index + 1);
    return true;
}

static const char *conclusion_of(const json_t *comments, const json_t *result)
{
    const json_t *comment;
    bool subject_to = false;
    EACH_ITEM (comment, comments) {
        if (get_flag(comment, "bars_agreement"))
            return "not_approved";
        subject_to |= !get_is(comment, "state", "closed") || get_is(comment, "ground", "deviation");
    }
    return get_flag(result, "strict") && get_flag(result, "provisional") ? "not_approved"
           : subject_to                                                  ? "agreed_with_comments"
                                                                         : "agreed";
}

bool letter_add(json_t *result, const struct order *order, struct assessor *assessor,
                struct problems *problems)
{
    struct arena arena = {0};
    struct rulings rulings;
    const struct bytes text = order->previous.bytes;
    json_t *previous = text.data ? json_loadb(text.data, text.size, 0, NULL) : NULL;
    const json_t *earlier = json_object_get(previous, "letter");
    json_t *letter = put(result, "letter", json_object());
    const bool headed = office_read(put(letter, "office", json_object()), &arena, order->office,
                                    assessor->words, problems);
    put(letter, "previous",
        earlier ? json_picked(json_object_get(earlier, "office"),
                              (const char *const[]){"reference", "date", NULL})
                : json_null());
    json_t *comments = put(letter, "comments", json_array());
    const bool made = rulings_read(&rulings, &arena, order->decisions, assessor->words, problems) &&
                      rulings_apply(&rulings, json_object_get(result, "findings"), &arena,
                                    assessor->words, problems) &&
                      headed && is_same_ship(previous, result, &arena, problems) &&
                      is_sound(json_object_get(earlier, "comments"), problems) &&
                      comments_make(comments, result, &rulings,
                                    json_object_get(earlier, "comments"), &arena, problems);
    if (made) {
        put(letter, "later_letters", later_letters(result, order->request, assessor));
        put_text(letter, "conclusion", conclusion_of(comments, result));
    }
    json_decref(previous);
    arena_release(&arena);
    return made;
}
