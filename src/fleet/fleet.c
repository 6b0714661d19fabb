#include "fleet/fleet.h"

#include "base/folder.h"
#include "base/paragraph.h"
#include "fleet/draft.h"
#include "fleet/rows.h"
#include "press/press.h"
#include "report/view.h"

#include <unistd.h>

/* The paragraphs that have a finding of this status, in order. */
static json_t *paragraphs_with(const json_t *result, enum status status)
{
    json_t *list = json_array(), *finding;
    EACH_ITEM (finding, json_object_get(result, "findings")) {
        const char *paragraph = get_text(finding, "paragraph");
        if (!paragraph || !get_is(finding, "status", STATUS_NAMES[status]))
            continue;
        int order = 1;
        size_t place = 0;
        while (place < json_array_size(list) &&
               (order = paragraph_compare(paragraph,
                                          json_string_value(json_array_get(list, place)))) > 0)
            place++;
        if (order)
            json_array_insert_new(list, place, json_text(paragraph));
    }
    return list;
}

/* Copies, since the row outlives the result and goes to another thread. */
static void put_copy(json_t *to, const json_t *from, const char *key)
{
    const json_t *value = json_object_get(from, key);
    put(to, key, value ? json_deep_copy(value) : json_null());
}

/* `result` is NULL for a ship that has none. */
static void put_result(json_t *row, const json_t *result)
{
    static const char *const OF_BASIS[] = {"rules", "edition", "date", "date_kind"};
    put_text(row, "verdict", result ? get_text(result, "verdict") : "error");
    put_copy(row, result, "provisional");
    json_t *bases = put(row, "basis", json_array()), *basis;
    EACH_ITEM (basis, json_object_get(result, "basis")) {
        json_t *brief = append(bases, json_object());
        for (size_t i = 0; i < COUNT_OF(OF_BASIS); i++)
            put_copy(brief, basis, OF_BASIS[i]);
    }
    put_copy(row, result, "counts");
    put(row, "failed", paragraphs_with(result, STATUS_FAIL));
    put(row, "not_assessed", paragraphs_with(result, STATUS_NOT_ASSESSED));
}

static bool write_report(const struct fleet *fleet, const char *path, const struct request *request,
                         json_t *result, struct problems *problems)
{
    const struct order order = {.form = FORM_REPORT, .request = request, .font = fleet->font};
    struct buffer bytes = {0};
    const bool written = press_render(&bytes, result, &order, fleet->words, problems) &&
                         draft_write(path, buffer_bytes(&bytes), problems);
    buffer_release(&bytes);
    return written;
}

void fleet_work(struct task *self, size_t worker, struct outcome *outcome)
{
    struct fleet *fleet = (struct fleet *)self;
    const struct roll *roll = fleet->roll;
    struct problems *problems = &outcome->problems;
    struct assessor *assessor = &fleet->assessors[worker];
    if (!assessor->library)
        assessor_init(assessor, fleet->library, fleet->words);

    struct arena arena = {0};
    struct request request = fleet->request;
    struct check check = {0};
    const char *path =
        roll->output
            ? folder_path(&arena, roll->output,
                          arena_format(&arena, "%s.pdf", roll_stem(roll, &arena, outcome->name)))
            : NULL;
    const bool checked =
        roll_sources(roll, &arena, outcome->name, &request.input.sources, problems) &&
        check_run(&check, assessor, &request, problems);
    const bool done =
        checked && (!path || write_report(fleet, path, &request, check.result, problems));
    if (!done && path && access(path, F_OK) == 0)
        warn(problems, IN_FILE(path), SAY(fleet->words, &arena, "fleet.stale"));

    json_t *row =
        append(outcome->rows, row_begin(outcome->name, checked ? &check.submission : NULL));
    put_result(row, done ? check.result : NULL);
    put_text(row, "report", done && path ? file_base_name(path) : NULL);
    row_put_problems(row, problems);
    check_release(&check);
    arena_release(&arena);
}

void fleet_release(struct fleet *fleet, size_t jobs)
{
    for (size_t i = 0; i < jobs; i++)
        if (fleet->assessors[i].library)
            assessor_release(&fleet->assessors[i]);
}
