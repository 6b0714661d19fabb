#include "base/problems.h"

#include "base/text.h"

static void keep(struct arena *arena, struct problem_list *list, struct problem problem)
{
    if (problem.origin.file)
        problem.origin.file = text_printable(arena, problem.origin.file);
    if (problem.hint)
        problem.hint = text_printable(arena, problem.hint);
    problem.message = text_printable(arena, problem.message);
    *PUSH(arena, list) = problem;
}

static bool has_room(struct problem_list *list)
{
    if (list->count < PROBLEMS_KEPT)
        return true;
    list->omitted++;
    return false;
}

bool fail(struct problems *problems, struct origin origin, const char *hint, const char *format,
          ...)
{
    if (!has_room(&problems->errors))
        return false;
    va_list arguments;
    va_start(arguments, format);
    const char *message = arena_vformat(&problems->arena, format, arguments);
    va_end(arguments);
    keep(&problems->arena, &problems->errors, (struct problem){origin, message, hint});
    return false;
}

void warn(struct problems *problems, struct origin origin, const char *message)
{
    for (size_t i = 0; i < problems->warnings.count; i++) {
        const struct problem *earlier = &problems->warnings.items[i];
        if (text_equal(earlier->message, message) && text_equal(earlier->origin.file, origin.file))
            return;
    }
    if (has_room(&problems->warnings))
        keep(&problems->arena, &problems->warnings, (struct problem){origin, message, NULL});
}

size_t problems_errors(const struct problems *problems)
{
    return problems->errors.count + problems->errors.omitted;
}

void problems_release(struct problems *problems)
{
    arena_release(&problems->arena);
    *problems = (struct problems){0};
}

const char *origin_text(struct arena *arena, struct origin origin)
{
    if (!origin.file)
        return "";
    return origin.line ? arena_format(arena, "%s:%u", origin.file, origin.line) : origin.file;
}
