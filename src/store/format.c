#include "store/format.h"

#include "base/paragraph.h"
#include "base/text.h"
#include "store/library.h"

#define REQUIRED .required = true
#define END \
    { \
        0 \
    }

static const char *const PER[] = {"ship", "condition", NULL};
static const char *const UNMET[] = {"fail", "not_assessed", "manual", NULL};

static bool needs(const struct node *map, const char *key, const char *because,
                  struct problems *problems)
{
    return node_find(map, key) ||
           fail(problems, map->origin, arena_format(&problems->arena, "add '%s:'", key),
                "'%s' is missing, which %s needs", key, because);
}

static bool has_no(const struct node *map, const char *key, const char *because,
                   struct problems *problems)
{
    const struct node *node = node_find(map, key);
    return !node || fail(problems, node->origin, "remove one of them", "'%s' does not go with %s",
                         key, because);
}

static bool check_amendment(const struct node *map, struct problems *problems)
{
    if (name_index(ACTION_NAMES, node_text(map, "action")) == ACTION_RENUMBER)
        return needs(map, "to", "a renumbering", problems) &&
               has_no(map, "part", "a renumbering", problems);
    return has_no(map, "to", "this action", problems);
}

static bool check_criterion(const struct node *map, struct problems *problems)
{
    const char *test = node_find(map, "role") ? "role" : NULL;
    for (const char *const *name = COMPARISON_NAMES; *name; name++) {
        if (test && !has_no(map, *name, arena_format(&problems->arena, "'%s'", test), problems))
            return false;
        test = node_find(map, *name) ? *name : test;
    }
    if (!test && !text_equal(node_text(map, "unmet"), "manual") &&
        !text_equal(node_text(map, "unmet"), "not_assessed"))
        return fail(
            problems, map->origin,
            "add at_least, more_than, at_most, less_than or holds; or 'unmet: manual' for the surveyor",
            "the criterion has no limit");
    if (!test || text_equal(test, "role") || text_equal(test, "holds"))
        return true;
    return needs(map, "actual", "a limit", problems);
}

static bool check_provision(const struct node *map, struct problems *problems)
{
    if (node_find(map, "same_as")) {
        for (size_t i = 0; i < map->children.count; i++) {
            const char *key = map->children.items[i].key;
            if (!text_equal(key, "paragraph") && !text_equal(key, "same_as"))
                return has_no(map, key, "'same_as'", problems);
        }
        return true;
    }
    const struct node *criteria = node_find(map, "criteria");
    for (size_t i = 0; criteria && i < criteria->children.count; i++) {
        const struct node *inner = node_find(&criteria->children.items[i], "paragraph");
        const char *outer = node_text(map, "paragraph");
        if (inner && inner->text && !paragraph_covers(outer, inner->text))
            return fail(problems, inner->origin, "move the criterion to its own paragraph",
                        "paragraph %s is not inside %s",
                        text_excerpt(&problems->arena, inner->text), outer);
    }
    const struct node *quantities = node_find(map, "quantities");
    const int treatment = name_index(TREATMENT_NAMES, node_text(map, "treatment"));
    if (treatment > TREATMENT_COMPUTED && !has_no(map, "criteria", "this treatment", problems))
        return false;
    if (treatment <= TREATMENT_COMPUTED && !(criteria && criteria->children.count) &&
        !(quantities && quantities->children.count))
        return fail(problems, map->origin,
                    "add 'criteria:', or 'treatment:' with surveyor, informative or not_encoded",
                    "nothing is said of what to do with the paragraph");
    return needs(map, "title", "a provision", problems);
}

static bool check_input(const struct node *map, struct problems *problems)
{
    return name_index(FIELD_KIND_NAMES, node_text(map, "kind")) != FIELD_CHOICE ||
           needs(map, "choices", "a choice", problems);
}

static bool check_file(const struct node *map, struct problems *problems)
{
    const bool edition = node_find(map, "edition"), letter = node_find(map, "letter");
    if (edition && !has_no(map, "letter", "'edition'", problems))
        return false;
    if (node_find(map, "mentions") && !letter && !needs(map, "edition", "'mentions'", problems))
        return false;
    if (edition || letter ? !has_no(map, "document", "an edition or a letter", problems)
                          : node_find(map, "provisions") &&
                                !needs(map, "document", "a file of provisions", problems))
        return false;
    const bool of_rules = edition || letter || node_find(map, "provisions") ||
                          node_find(map, "publication") || node_find(map, "checked_to");
    return !of_rules || needs(map, "rules", "this file", problems);
}

static const struct key TERM_KEYS[] = {
    {"date", KEY_NAME, REQUIRED},
    {"from", KEY_DATE, REQUIRED},
    {"without", .kind = KEY_LIST},
    {"maybe_from", .kind = KEY_DATE},
    END,
};
static const struct section TERM = {"a term of a clause", "term", TERM_KEYS, NULL};
static const struct section AMENDMENT_TERM = {"a term of a clause", "amendment_term", TERM_KEYS,
                                              NULL};

static const struct key AMENDMENT_KEYS[] = {
    {"action", KEY_WORD, REQUIRED, .words = ACTION_NAMES},
    {"paragraph", KEY_PARAGRAPH, REQUIRED},
    {"to", .kind = KEY_PARAGRAPH},
    {"part", .kind = KEY_WORDING},
    {"summary", .kind = KEY_WORDING},
    {"scope", .kind = KEY_FORMULA},
    {"editorial", .kind = KEY_YES_NO},
    {"clause", KEY_SECTIONS, .section = &AMENDMENT_TERM},
    END,
};
static const struct section AMENDMENT = {"an amendment", "amendment", AMENDMENT_KEYS,
                                         check_amendment};

static const struct key EDITION_KEYS[] = {
    {"year", KEY_TEXT, REQUIRED},
    {"number", .kind = KEY_TEXT},
    {"in_force", KEY_DATE, REQUIRED},
    {"in_force_assumed", .kind = KEY_YES_NO},
    {"wording", KEY_WORD, .words = COVERAGE_NAMES},
    {"all_letters", .kind = KEY_YES_NO},
    {"amendments", KEY_SECTIONS, .section = &AMENDMENT},
    END,
};
static const struct section EDITION = {"an edition", "document", EDITION_KEYS, NULL};

static const struct key LETTER_KEYS[] = {
    {"number", KEY_TEXT, REQUIRED},
    {"kind", KEY_WORD, .words = DOCUMENT_KIND_NAMES + DOCUMENT_EDITORIAL},
    {"title", .kind = KEY_WORDING},
    {"edition", .kind = KEY_TEXT},
    {"date", .kind = KEY_DATE},
    {"in_force", KEY_DATE, REQUIRED},
    {"valid_till", .kind = KEY_DATE},
    {"cancels", .kind = KEY_LIST},
    {"may_cancel", .kind = KEY_LIST},
    {"clause", KEY_SECTIONS, .section = &TERM},
    {"amendments", KEY_SECTIONS, .section = &AMENDMENT},
    END,
};
static const struct section LETTER = {"a letter", "document", LETTER_KEYS, NULL};

static const struct key PUBLICATION_KEYS[] = {
    {"title", KEY_WORDING, REQUIRED},
    {"part", KEY_WORDING, REQUIRED},
    {"scope", KEY_FORMULA, REQUIRED},
    {"dates", KEY_LIST, REQUIRED},
    {"option_months", KEY_NUMBER, REQUIRED},
    {"known_to", KEY_DATE, REQUIRED},
    END,
};
static const struct section PUBLICATION = {"a publication", "publication", PUBLICATION_KEYS, NULL};

static const struct key CRITERION_KEYS[] = {
    {"id", KEY_NAME, REQUIRED, .column = "finding"},
    {"paragraph", .kind = KEY_PARAGRAPH},
    {"title", KEY_WORDING, REQUIRED},
    {"per", KEY_WORD, .words = PER},
    {"applies", .kind = KEY_FORMULA},
    {"actual", .kind = KEY_FORMULA},
    {"at_least", .kind = KEY_FORMULA},
    {"more_than", .kind = KEY_FORMULA},
    {"at_most", .kind = KEY_FORMULA},
    {"less_than", .kind = KEY_FORMULA},
    {"holds", .kind = KEY_FORMULA},
    {"unit", .kind = KEY_TEXT},
    {"decimals", .kind = KEY_NUMBER},
    {"scale", .kind = KEY_LIST},
    {"declared", .kind = KEY_YES_NO},
    {"unmet", KEY_WORD, .words = UNMET},
    {"effect", KEY_WORD, .words = EFFECT_NAMES},
    {"with", .kind = KEY_NAME},
    {"role", .kind = KEY_NAME},
    {"note", .kind = KEY_WORDING},
    {"note_when", .kind = KEY_FORMULA},
    {"remedy", .kind = KEY_WORDING},
    {"relies_on", .kind = KEY_PARAGRAPHS},
    {"readings", .kind = KEY_LIST},
    END,
};
static const struct section CRITERION = {"a criterion", "criterion", CRITERION_KEYS,
                                         check_criterion};

static const struct key QUANTITY_KEYS[] = {
    {"name", KEY_NAME, REQUIRED},
    {"title", KEY_WORDING, REQUIRED},
    {"formula", KEY_FORMULA, REQUIRED},
    {"unit", .kind = KEY_TEXT},
    END,
};
static const struct section QUANTITY = {"a quantity", "quantity", QUANTITY_KEYS, NULL};

static const struct key PROVISION_KEYS[] = {
    {"paragraph", KEY_PARAGRAPH, REQUIRED},
    {"id", KEY_NAME, .column = "finding"},
    {"title", .kind = KEY_WORDING},
    {"summary", .kind = KEY_WORDING},
    {"treatment", KEY_WORD, .words = TREATMENT_NAMES},
    {"applies", .kind = KEY_FORMULA},
    {"same_as", .kind = KEY_TEXT},
    {"readings", .kind = KEY_LIST},
    {"quantities", KEY_SECTIONS, .section = &QUANTITY},
    {"criteria", KEY_SECTIONS, .section = &CRITERION},
    END,
};
static const struct section PROVISION = {"a provision", "provision", PROVISION_KEYS,
                                         check_provision};

static const struct key READING_KEYS[] = {
    {"id", KEY_NAME, REQUIRED, .column = "name"},
    {"text", KEY_WORDING, REQUIRED},
    END,
};
static const struct section READING = {"a reading", "reading", READING_KEYS, NULL};

static const struct key INPUT_KEYS[] = {
    {"name", KEY_NAME, REQUIRED},
    {"title", KEY_WORDING, REQUIRED},
    {"help", .kind = KEY_WORDING},
    {"kind", KEY_WORD, .words = FIELD_KIND_NAMES},
    {"per", KEY_WORD, .words = PER},
    {"unit", .kind = KEY_TEXT},
    {"may_be_none", .kind = KEY_YES_NO},
    {"may_be_paragraph", .kind = KEY_YES_NO},
    {"above", .kind = KEY_NUMBER},
    {"at_least", .kind = KEY_NUMBER},
    {"at_most", .kind = KEY_NUMBER},
    {"choices", .kind = KEY_LIST},
    {"otherwise", .kind = KEY_TEXT},
    {"types", .kind = KEY_LIST},
    END,
};
static const struct section INPUT = {"an input", "input", INPUT_KEYS, check_input};

static const struct key FILE_KEYS[] = {
    {"rules", .kind = KEY_TEXT},
    {"source", KEY_TEXT, REQUIRED},
    {"document", .kind = KEY_TEXT},
    {"checked_to", .kind = KEY_DATE},
    {"publication", KEY_SECTION, .section = &PUBLICATION},
    {"edition", KEY_SECTION, .section = &EDITION},
    {"letter", KEY_SECTION, .section = &LETTER},
    {"mentions", KEY_SECTIONS, .section = &LETTER},
    {"provisions", KEY_SECTIONS, .section = &PROVISION},
    {"readings", KEY_SECTIONS, .section = &READING},
    {"inputs", KEY_SECTIONS, .section = &INPUT},
    END,
};
const struct section RULE_FILE = {"a rule file", "file", FILE_KEYS, check_file};
