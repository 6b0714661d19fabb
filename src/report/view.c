#include "report/view.h"

#include "base/file.h"
#include "base/paragraph.h"
#include "base/text.h"

#include <math.h>
#include <stdio.h>

enum { MATRIX_COLUMNS = 6, TIGHTEST = 3, MOST_NAMED = 8 };

json_t *put_list(json_t *object, const char *key, json_t *list)
{
    char flag[64];
    snprintf(flag, sizeof flag, "has_%s", key);
    put_flag(object, flag, json_array_size(list));
    return put(object, key, list);
}

static json_t *matching(const json_t *list, const char *key, const char *text)
{
    json_t *found = json_array(), *item;
    EACH_ITEM (item, list)
        if (get_is(item, key, text))
            json_array_append(found, item);
    return found;
}

/* Two to a row, less the name, which stands in the title. */
static json_t *particular_rows(const json_t *particulars)
{
    json_t *rows = json_array(), *row = NULL, *particular;
    EACH_ITEM (particular, particulars) {
        if (get_is(particular, "name", "name"))
            continue;
        const bool left = !row;
        if (left)
            put(row = append(rows, json_object()), "right", json_null());
        put(row, left ? "left" : "right", json_incref(particular));
        row = left ? row : NULL;
    }
    return rows;
}

static double share_of_limit(const json_t *finding)
{
    return get_number(finding, "margin") / fabs(get_number(finding, "required"));
}

/* The findings of one status, with those of one criterion together under the worst of them. */
static json_t *grouped(const json_t *findings, const char *status, struct arena *arena)
{
    json_t *groups = json_array(), *by_key = json_object(), *finding;
    EACH_ITEM (finding, findings) {
        if (!get_is(finding, "status", status))
            continue;
        const char *key =
            arena_format(arena, "%s %s %s", get_text(finding, "id"),
                         get_text(finding, "paragraph") ? get_text(finding, "paragraph") : "",
                         isnan(get_number(finding, "margin")) || !text_equal(status, "fail")
                             ? get_text(finding, "reason")
                             : "");
        json_t *group = json_object_get(by_key, key);
        if (!group) {
            json_object_set_nocheck(by_key, key, group = append(groups, json_object()));
            put(group, "names", json_array());
            put_count(group, "more", 0);
        }
        const json_t *worst = json_object_get(group, "worst");
        if (!worst || get_number(finding, "margin") < get_number(worst, "margin"))
            put(group, "worst", json_incref(finding));
        json_t *names = json_object_get(group, "names");
        if (json_array_size(names) == MOST_NAMED)
            put_count(group, "more", (size_t)get_number(group, "more") + 1);
        else if (get_text(finding, "condition"))
            json_array_append(names, json_object_get(finding, "condition"));
        put_flag(group, "several", json_array_size(names) > 1 && text_equal(status, "fail"));
    }
    json_decref(by_key);
    return groups;
}

/* The passes nearest to their limits, one for each criterion of the conditions. */
static json_t *tightest(const json_t *findings)
{
    json_t *by_id = json_object(), *list = json_array(), *finding;
    EACH_ITEM (finding, findings) {
        const json_t *held = json_object_get(by_id, get_text(finding, "id"));
        if (get_is(finding, "status", "pass") && get_text(finding, "condition") &&
            isfinite(share_of_limit(finding)) &&
            (!held || share_of_limit(finding) < share_of_limit(held)))
            put(by_id, get_text(finding, "id"), json_incref(finding));
    }
    const char *id;
    json_object_foreach (by_id, id, finding) {
        size_t place = 0;
        while (place < json_array_size(list) &&
               share_of_limit(json_array_get(list, place)) <= share_of_limit(finding))
            place++;
        json_array_insert(list, place, finding);
        json_array_remove(list, TIGHTEST);
    }
    json_decref(by_id);
    return list;
}

static json_t *cited_amendments(const json_t *findings, struct arena *arena)
{
    json_t *seen = json_object(), *list = json_array(), *finding, *amendment;
    EACH_ITEM (finding, findings) {
        EACH_ITEM (amendment, json_object_get(finding, "amendments")) {
            const char *key =
                arena_format(arena, "%s %s %s %s", get_text(amendment, "letter"),
                             get_text(amendment, "action"), get_text(amendment, "paragraph"),
                             get_text(amendment, "part") ? get_text(amendment, "part") : "");
            if (json_object_get(seen, key) || get_is(finding, "status", "not_applicable"))
                continue;
            put_flag(seen, key, true);
            size_t place = json_array_size(list);
            while (place &&
                   paragraph_compare(get_text(json_array_get(list, place - 1), "paragraph"),
                                     get_text(amendment, "paragraph")) > 0)
                place--;
            json_array_insert(list, place, amendment);
        }
    }
    json_decref(seen);
    return list;
}

/* A finding for each paragraph and subject that concerns the ship, in each publication's order. */
static json_t *applied_paragraphs(const json_t *findings, struct arena *arena)
{
    json_t *seen = json_object(), *list = json_array(), *finding;
    EACH_ITEM (finding, findings) {
        const char *paragraph = get_text(finding, "paragraph");
        if (!paragraph || get_is(finding, "status", "not_applicable"))
            continue;
        const char *key = arena_format(arena, "%s %s", get_text(finding, "id"), paragraph);
        if (json_object_get(seen, key))
            continue;
        put_flag(seen, key, true);
        size_t place = json_array_size(list);
        for (size_t i = place; i--;) {
            const json_t *other = json_array_get(list, i);
            if (!get_is(other, "rules", get_text(finding, "rules")))
                continue;
            const bool after = paragraph_compare(get_text(other, "paragraph"), paragraph) <= 0;
            place = i + after;
            if (after)
                break;
        }
        json_array_insert(list, place, finding);
    }
    json_decref(seen);
    return list;
}

static json_t *find_by_id(const json_t *findings, const char *id)
{
    json_t *finding;
    EACH_ITEM (finding, findings)
        if (get_is(finding, "id", id))
            return finding;
    return NULL;
}

/* The first finding of each criterion among the groups. */
static json_t *subjects(const json_t *groups)
{
    json_t *list = json_array(), *group;
    EACH_ITEM (group, groups) {
        json_t *worst = json_object_get(group, "worst");
        if (!find_by_id(list, get_text(worst, "id")))
            json_array_append(list, worst);
    }
    return list;
}

/* Criteria down, and the conditions from `first` on across. */
static json_t *matrix(const json_t *conditions, size_t first)
{
    json_t *json = json_object(), *columns = put(json, "columns", json_array()),
           *rows = put(json, "rows", json_array());
    json_t *column, *finding, *row;
    for (size_t i = first; i < first + MATRIX_COLUMNS && i < json_array_size(conditions); i++)
        json_array_append(columns, json_array_get(conditions, i));
    EACH_ITEM (column, columns) {
        size_t place = 0;
        EACH_ITEM (finding, json_object_get(column, "findings")) {
            size_t at = 0;
            while (at < json_array_size(rows) &&
                   !get_is(json_array_get(rows, at), "id", get_text(finding, "id")))
                at++;
            if (at == json_array_size(rows))
                json_array_insert_new(rows, at = place,
                                      json_pack("{sOsOsO}", "id", json_object_get(finding, "id"),
                                                "title", json_object_get(finding, "title"), "unit",
                                                json_object_get(finding, "unit")));
            place = at + 1;
        }
    }
    EACH_ITEM (row, rows) {
        json_t *cells = put(row, "cells", json_array());
        EACH_ITEM (column, columns) {
            finding = find_by_id(json_object_get(column, "findings"), get_text(row, "id"));
            put(append(cells, json_object()), "finding",
                finding ? json_incref(finding) : json_null());
        }
    }
    return json;
}

static void add_conditions(json_t *view, const json_t *result)
{
    json_t *conditions = json_array(), *by_name = json_object(), *ship_findings = json_array(),
           *matrices = json_array(), *item;
    EACH_ITEM (item, json_object_get(result, "conditions")) {
        json_t *condition = append(conditions, json_copy(item));
        put(by_name, get_text(item, "name"), json_incref(put(condition, "findings", json_array())));
        put_flag(condition, "has_curve", json_array_size(json_object_get(item, "levers")));
    }
    EACH_ITEM (item, json_object_get(result, "findings")) {
        const char *name = get_text(item, "condition");
        if (!get_is(item, "status", "not_applicable") &&
            (name || !get_is(item, "status", "manual")))
            json_array_append(name ? json_object_get(by_name, name) : ship_findings, item);
    }
    EACH_ITEM (item, conditions)
        put_flag(item, "has_findings", json_array_size(json_object_get(item, "findings")));
    for (size_t first = 0; first < json_array_size(conditions); first += MATRIX_COLUMNS) {
        json_t *one = matrix(conditions, first);
        if (json_array_size(json_object_get(one, "rows")))
            json_array_append(matrices, one);
        json_decref(one);
    }
    put_list(view, "conditions", conditions);
    put_list(view, "matrices", matrices);
    put_list(view, "ship_findings", ship_findings);
    json_decref(by_name);
}

json_t *view_of_check(json_t *result)
{
    struct arena arena = {0};
    const json_t *findings = json_object_get(result, "findings");
    json_t *view = json_copy(result), *bases = put(view, "basis", json_array()), *item;
    EACH_ITEM (item, json_object_get(result, "basis")) {
        json_t *basis = append(bases, json_copy(item));
        put_list(basis, "informative",
                 matching(json_object_get(item, "paragraphs"), "treatment", "informative"));
        put_flag(basis, "has_letters", json_array_size(json_object_get(item, "letters")));
    }
    json_t *inputs = put(view, "inputs", json_array());
    EACH_ITEM (item, json_object_get(result, "inputs"))
        put_text(append(inputs, json_copy(item)), "file", file_base_name(get_text(item, "name")));
    json_t *warnings = put(view, "warnings", json_array());
    EACH_ITEM (item, json_object_get(result, "warnings")) {
        json_t *warning = append(warnings, json_copy(item));
        if (get_text(item, "origin"))
            put_text(warning, "origin", file_base_name(get_text(item, "origin")));
    }
    put(view, "particular_rows",
        particular_rows(json_object_get(json_object_get(result, "ship"), "particulars")));
    put_list(view, "failed", grouped(findings, "fail", &arena));
    put_list(view, "open", grouped(findings, "not_assessed", &arena));
    put_list(view, "failed_subjects", subjects(json_object_get(view, "failed")));
    put_list(view, "open_subjects", subjects(json_object_get(view, "open")));
    put_list(view, "manual", grouped(findings, "manual", &arena));
    put_list(view, "tightest", tightest(findings));
    put_list(view, "cited", cited_amendments(findings, &arena));
    put_list(view, "applied", applied_paragraphs(findings, &arena));
    put_flag(view, "is_strict", get_flag(result, "strict"));
    put_flag(view, "has_warnings", json_array_size(json_object_get(result, "warnings")));
    put_flag(view, "has_settings", json_array_size(json_object_get(result, "settings")));
    size_t sensitive = 0;
    EACH_ITEM (item, findings)
        sensitive += get_flag(item, "sensitive");
    put_count(view, "sensitive_count", sensitive);
    add_conditions(view, result);
    arena_release(&arena);
    return view;
}

json_t *result_letters(const json_t *result)
{
    json_t *letters = json_array(), *basis;
    EACH_ITEM (basis, json_object_get(result, "basis"))
        json_array_extend(letters, json_object_get(basis, "letters"));
    return letters;
}
