#include "report/check.h"

bool check_run(struct check *check, struct assessor *assessor, const struct request *request,
               struct problems *problems)
{
    *check = (struct check){0};
    if (!submission_read(&check->submission, &check->arena, &request->input,
                         &assessor->library->vocabulary, assessor->words, problems) ||
        !assess(&check->assessment, assessor, &check->arena, &check->submission, &request->options,
                problems))
        return false;
    const struct reporter reporter = {&check->arena, assessor->words};
    check->result =
        result_of_check(&reporter, &check->assessment, date_of_time(request->now), problems);
    put(check->result, "settings", json_texts(&request->input.settings));
    put_flag(check->result, "strict", request->options.strict);
    return true;
}

void check_release(struct check *check)
{
    json_decref(check->result);
    arena_release(&check->arena);
    *check = (struct check){0};
}
