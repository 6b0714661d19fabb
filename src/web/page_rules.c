/* The rules themselves: their paragraphs on a date, two dates compared, and the search. */
#include "base/text.h"
#include "history/enquiry.h"
#include "report/view.h"
#include "store/stores.h"
#include "web/pages.h"

#include <string.h>

enum { MOST_MATCHES = 50, MOST_WORDS = 32 };

/* Gives the answer, or NULL where there is none. */
typedef json_t *question_t(struct visit *visit, const struct enquiry *enquiry, const char *rules);

/* Today where none is given. NO_DATE after an error. */
static date_t date_asked(struct visit *visit, const char *key)
{
    date_t date = date_of_time(visit->now);
    if (visit_text(visit, key))
        enquiry_date(visit_text(visit, key), &date, &visit->problems);
    return date;
}

static json_t *form_json(struct visit *visit, const char *page, const char *rules)
{
    static const char *const KEYS[] = {"date", "from", "to", "words", "paragraph"},
                             *const TABS[] = {"rules", "compare", "search"};
    json_t *form = json_object(), *tabs = put(form, "tabs", json_array());
    put(form, "publications", rules_choices(visit, rules));
    put_text(form, "rules", rules);
    for (size_t i = 0; i < COUNT_OF(KEYS); i++)
        put_text(form, KEYS[i], visit_text(visit, KEYS[i]));
    if (!visit_text(visit, "date"))
        put(form, "date", json_date(date_of_time(visit->now)));
    for (size_t i = 0; i < COUNT_OF(TABS); i++)
        add_choice(tabs, TABS[i], words_name(visit->words, "tab", TABS[i]),
                   text_equal(page, "paragraph") ? TABS[0] : page);
    return form;
}

static void answer(struct visit *visit, const char *page, question_t *question)
{
    const char *rules = visit_text(visit, "rules");
    struct stores stores;
    const struct enquiry enquiry = {
        {&visit->arena, visit->words}, visit->assessor, &stores.user, &visit->problems};
    json_t *view = json_object(),
           *found = stores_open(&stores, visit->site->store, STORE_READ, &visit->problems)
                        ? question(visit, &enquiry, rules)
                        : NULL;
    stores_close(&stores);
    put(view, "answer", found ? found : json_null());
    put(view, "form", form_json(visit, page, rules));
    visit->posted = false;
    visit_show(visit, page, visit_text(visit, "paragraph"), view);
}

static void add_rules(json_t *list, const struct rules *rules)
{
    for (const struct rule *rule = rules->items; rule < rules->items + rules->count; rule++) {
        json_t *json = append(list, json_object());
        put_text(json, "paragraph", rule->number);
        put_text(json, "title", rule->provision ? rule->provision->title : NULL);
        put_text(json, "treatment",
                 rule->provision && (rule_is_usable(rule) || lineage_is_heading(rule->lineage))
                     ? TREATMENT_NAMES[rule->provision->treatment]
                     : "unknown");
    }
}

/* The chapters of the imported text, which a rule file need not mention. */
static void add_chapters(json_t *list, struct arena *arena, const struct extracts *extracts)
{
    for (size_t i = 0; i < extracts->count; i++) {
        const struct extract *extract = &extracts->items[i];
        if (!extract_holds(extract) || text_split(arena, extract->number, '.').count > 2)
            continue;
        json_t *json = append(list, json_object());
        put_text(json, "paragraph", extract->number);
        put_text(json, "title", text_excerpt(arena, extract->passage->text));
    }
}

static json_t *browse(struct visit *visit, const struct enquiry *enquiry, const char *rules)
{
    struct arena *arena = &visit->arena;
    const date_t date = date_asked(visit, "date");
    json_t *json = date ? history_overview(enquiry, rules) : NULL;
    if (!json || !rules)
        return json;
    const struct publication *publication = library_publication(visit->assessor->library, rules);
    struct standing standing;
    struct passages passages;
    if (!standing_on(&standing, visit->assessor, arena, publication, date, &visit->problems) ||
        !enquiry_passages(enquiry, publication, &passages)) {
        json_decref(json);
        return NULL;
    }
    const struct rules in_force = rules_in_force(
        arena, assessor_rulebook(visit->assessor, publication), &standing.basis, standing.reaches);
    const struct extracts extracts = wording_in_force(arena, &standing, &passages);
    json_t *paragraphs = json_array(), *chapters = json_array();
    add_rules(paragraphs, &in_force);
    add_chapters(chapters, arena, &extracts);
    put_list(json, "paragraphs", paragraphs);
    put_list(json, "chapters", chapters);
    enquiry_put_standing(json, &standing);
    return json;
}

/* Its life is told even where it did not stand on that date. */
static json_t *show(struct visit *visit, const struct enquiry *enquiry, const char *rules)
{
    const char *number = visit_text(visit, "paragraph");
    const date_t date = date_asked(visit, "date");
    if (!number || !rules)
        visit_fail(visit, "no_paragraph", NULL);
    json_t *life = date && number && rules ? history_life(enquiry, rules, number, date) : NULL;
    return life ? json_pack("{soso?}", "life", life, "standing",
                            history_show(enquiry, rules, number, date))
                : NULL;
}

static void mark_moved(const json_t *changes)
{
    json_t *change;
    EACH_ITEM (change, changes)
        put_flag(change, "moved",
                 get_text(change, "before") && get_text(change, "after") &&
                     !get_is(change, "before", get_text(change, "after")));
}

static json_t *compare(struct visit *visit, const struct enquiry *enquiry, const char *rules)
{
    if (!rules || (!visit_text(visit, "from") && !visit_text(visit, "to")))
        return NULL;
    const date_t from = date_asked(visit, "from"), to = date_asked(visit, "to");
    json_t *json = from && to ? history_diff(enquiry, rules, from, to) : NULL, *item, *run;
    if (!json)
        return NULL;
    mark_moved(json_object_get(json, "paragraphs"));
    mark_moved(json_object_get(json, "texts"));
    EACH_ITEM (item, json_object_get(json, "amendments"))
        put_flag(item, "removed", get_is(item, "change", "removed"));
    EACH_ITEM (item, json_object_get(json, "texts")) {
        EACH_ITEM (run, json_object_get(item, "words"))
            put_text(run, "element",
                     get_is(run, "change", "added")     ? "ins"
                     : get_is(run, "change", "removed") ? "del"
                                                        : "span");
    }
    return json;
}

/* An excerpt has its matches in brackets. */
static json_t *runs_of(struct arena *arena, const char *excerpt)
{
    json_t *runs = json_array();
    for (bool matched = false; *excerpt; matched = !matched) {
        const size_t length = strcspn(excerpt, matched ? "]" : "[");
        json_t *run = append(runs, json_object());
        put_text(run, "text", arena_span(arena, excerpt, length));
        put_text(run, "element", matched ? "mark" : "span");
        excerpt += length + (excerpt[length] != '\0');
    }
    return runs;
}

static json_t *search(struct visit *visit, const struct enquiry *enquiry, const char *rules)
{
    const struct strings words = text_split(&visit->arena, visit_text(visit, "words"), ' ');
    if (words.count > MOST_WORDS)
        visit_fail(visit, "many_words", NULL);
    json_t *json = words.count && words.count <= MOST_WORDS
                       ? history_search(enquiry, &words, rules, MOST_MATCHES)
                       : NULL,
           *match;
    EACH_ITEM (match, json_object_get(json, "matches")) {
        const struct publication *publication =
            library_publication(visit->assessor->library, get_text(match, "rules"));
        put_text(match, "title", publication ? publication->title : NULL);
        put(match, "runs", runs_of(&visit->arena, get_text(match, "excerpt")));
    }
    return json;
}

void page_rules(struct visit *visit)
{
    if (visit_text(visit, "paragraph"))
        page_paragraph(visit);
    else
        answer(visit, "rules", browse);
}

void page_paragraph(struct visit *visit)
{
    answer(visit, "paragraph", show);
}

void page_compare(struct visit *visit)
{
    answer(visit, "compare", compare);
}

void page_search(struct visit *visit)
{
    answer(visit, "search", search);
}
