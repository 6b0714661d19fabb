/* Dates, paragraph numbers and figures. */
#include "base/date.h"
#include "base/file.h"
#include "base/paragraph.h"
#include "base/text.h"
#include "tap.h"

static void test_dates(void)
{
    ok(date_parse("2024-02-29") && date_parse("2000-02-29"), "2024 and 2000 are leap years");
    ok(!date_parse("2023-02-29") && !date_parse("2100-02-29"), "2023 and 2100 are not");
    ok(!date_parse("2022-5-15") && !date_parse("2022-05-15 ") && !date_parse(""),
       "an ISO date is exact");
    ok(date_add_months(20240229, 12) == 20250228, "a year after 29 February is 28 February");
    bool agree = true;
    date_t date = 19700101;
    for (time_t day = 0; day < 40000; day++, date = date_next_day(date))
        agree &= date == date_of_time(day * 86400);
    ok(agree, "counting days agrees with the C library for a century");
}

static void test_paragraphs(struct arena *arena)
{
    ok(paragraph_covers("2.2", "2.2.3") && !paragraph_covers("2.2", "2.21"),
       "2.2 covers 2.2.3 but not 2.21");
    ok(!paragraph_covers("1", "A1.1.8"), "an appendix is no part of the section of its number");
    ok(paragraph_compare("2.9", "2.10") < 0 && paragraph_compare("2.10", "A1") < 0,
       "2.9, 2.10 and then appendices");
    ok(!paragraph_valid(".2.1") && !paragraph_valid("2.") && !paragraph_valid(""),
       "a number has no empty part");
    same(paragraph_moved(arena, "3.11.9.2", "3.11.9", "3.11.10"), "3.11.10.2",
         "an inner paragraph moves with its outer one");
}

static void test_figures(struct arena *arena)
{
    double number = 0;
    ok(number_tidy(0.57 - 0.07) == 0.5, "0.57 less 0.07 is 0.5");
    same(number_text(arena, -0.0001, 2), "0.00", "there is no minus zero");
    ok(!number_parse("nan", &number) && !number_parse("0x10", &number) &&
           !number_parse("1e999", &number),
       "only a finite decimal is a number");
    same(bytes_digest(arena, (struct bytes){"abc", 3}),
         "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad",
         "SHA-256 gives the example of FIPS 180");
}

int main(void)
{
    struct arena arena = {0};
    test_dates();
    test_paragraphs(&arena);
    test_figures(&arena);
    arena_release(&arena);
    return done_testing();
}
