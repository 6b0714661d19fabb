/* Formulas: arithmetic, and what comes of an input that is missing. */
#include "formula/formula.h"
#include "tap.h"

static double number(struct evaluation *ship, const char *formula)
{
    const struct result result = formula_value(ship, formula, NULL);
    return result.kind == RESULT_NUMBER ? result.number : NAN;
}

static void test_arithmetic(struct evaluation *ship)
{
    near(number(ship, "1/2"), 0.5, 0, "1/2 is not 0");
    near(number(ship, "2 + 3 * -breadth"), -19, 0, "products come before sums");
    near(number(ship, "1 - - 1"), 2, 0, "two minus signs start no comment");
    near(number(ship, "0.1 + 0.2 = 0.3"), 1, 0, "binary rounding decides no comparison");
    near(number(ship, "breadth BETWEEN 7 AND 8 AND NOT breadth IN (1, 2)"), 1, 0,
         "BETWEEN takes in its ends");
    near(number(ship, "interpolate(breadth, 0, 0, 5, 10, 9, 30)"), 20, 0,
         "a table is read between its rows");
    near(number(ship, "interpolate(breadth, 0, 0, 5, 10)"), 10, 0,
         "and past its end it holds the last row");
    near(number(ship, "min(40, none)"), 40, 0, "'none' is no limit");
}

static void test_unknowns(struct evaluation *ship)
{
    static const char *const UNKNOWNS[] = {
        "depth * 0",
        "max(1, depth)",
        "breadth / 0",
        "sqrt(-1)",
        "depth > 1 AND breadth > 1",
        "CASE WHEN depth > 1 THEN 1 ELSE 2 END",
        "CASE depth WHEN 1 THEN 1 ELSE 2 END",
        "area(0, 30)",
    };
    for (size_t i = 0; i < COUNT_OF(UNKNOWNS); i++)
        ok(isnan(number(ship, UNKNOWNS[i])),
           arena_format(ship->arena, "%s is unknown", UNKNOWNS[i]));
    near(number(ship, "depth > 1 AND breadth > 9"), 0, 0, "what is false either way is false");
    near(number(ship, "CASE WHEN given(depth) THEN depth ELSE 3 END"), 3, 0,
         "given() asks without needing");

    struct working working = {0};
    formula_value(ship, "breadth / depth", &working);
    ok(working.lacking.count == 1 && working.steps.count == 1,
       "the working has what was used and what was lacking");
    same(working.lacking.count ? working.lacking.items[0] : NULL, "depth", "by name");
}

int main(void)
{
    struct arena arena = {0};
    struct problems problems = {0};
    struct words words;
    ok(words_load(&words, &arena, "en", NULL, &problems), "the phrases load");
    struct field fields[] = {{.name = "breadth"}, {.name = "depth"}};
    struct value breadth = {.field = &fields[0], .number = 7};
    const struct library library = {.vocabulary = {fields, 2, 2}};
    const struct submission submission = {.vocabulary = &library.vocabulary,
                                          .ship = {&breadth, 1, 1}};
    struct evaluation ship = {.formulas = formulas_new(&library),
                              .arena = &arena,
                              .words = &words,
                              .submission = &submission};
    test_arithmetic(&ship);
    test_unknowns(&ship);
    formulas_free(ship.formulas);
    problems_release(&problems);
    arena_release(&arena);
    return done_testing();
}
