/* The limiting KG against brute force: each KG is submitted as a ship of its own. */
#include "report/check.h"
#include "store/stores.h"
#include "tap.h"

enum { SHIPS = 24, STEP_MM = 7 };

/* Her levers are first·sin θ + second·sin 2θ + third·sin 3θ. */
struct ship {
    const char *particulars;
    double breadth, draught, km, second, third, windage, flooding;
};

static const char *submission_at(struct arena *arena, const struct ship *ship, double kg)
{
    const double gm = ship->km - kg, first = gm - 2 * ship->second - 3 * ship->third;
    struct buffer csv = {0};
    buffer_format(&csv,
                  "%scontract_date,2024-02-01\nlength,70\nlength_waterline,70\nbreadth,%.2f\n"
                  "depth,5.5\nspeed,14\nblock_coefficient,0.7\nheeling_moment,90\n\n"
                  "condition,displacement,draught,kg,gm,gm_solid,flooding_angle,"
                  "deck_immersion_angle,windage_area,windage_lever\n"
                  "A,2500,%.2f,%.3f,%.3f,%.3f,%.0f,22,%.0f,5\n\nheel,A\n",
                  ship->particulars, ship->breadth, ship->draught, kg, gm, gm, ship->flooding,
                  ship->windage);
    for (int heel = 0; heel <= 80; heel += 5) {
        const double angle = heel * RADIANS_PER_DEGREE;
        buffer_format(&csv, "%d,%.9f\n", heel,
                      first * sin(angle) + ship->second * sin(2 * angle) +
                          ship->third * sin(3 * angle));
    }
    return buffer_finish(&csv, arena);
}

/* Whether the condition meets every criterion. With `limit`, finds that too. */
static bool complies(struct assessor *assessor, const struct ship *ship, double kg,
                     struct limit *limit)
{
    struct arena arena = {0};
    struct problems problems = {0};
    struct input input = {0};
    const char *csv = submission_at(&arena, ship, kg);
    *PUSH(&arena, &input.sources) = (struct source){"ship.csv", {csv, strlen(csv)}};
    struct submission submission;
    struct assessment assessment;
    const struct assess_options options = {.without_limits = !limit};
    bool met = submission_read(&submission, &arena, &input, &assessor->library->vocabulary,
                               assessor->words, &problems) &&
               assess(&assessment, assessor, &arena, &submission, &options, &problems);
    if (!met)
        ok(false, problems.errors.items[0].message);
    if (met && limit)
        *limit = assessment.limits[0];
    for (size_t i = 0; met && i < assessment.findings.count; i++)
        met = !assessment.findings.items[i].condition ||
              assessment.findings.items[i].status < STATUS_NOT_ASSESSED;
    problems_release(&problems);
    arena_release(&arena);
    return met;
}

static struct ship random_ship(uint64_t *seed, int number)
{
    static const char *const KINDS[] = {
        "type,cargo\nnavigation_area,unrestricted\n", "type,cargo\nnavigation_area,R2-RSN\n",
        "type,passenger\nnavigation_area,R1\n",
        "type,supply\nnavigation_area,unrestricted\nstern_freeboard,1\n"};
    struct ship ship = {.particulars = KINDS[number % (int)COUNT_OF(KINDS)]};
    ship.breadth = random_between(seed, 10, 15);
    ship.draught = random_between(seed, 3.5, 4.5);
    ship.km = round(random_between(seed, 550, 650)) / 100;
    ship.second = random_between(seed, 0, 0.3);
    ship.third = random_between(seed, -0.08, 0.08);
    ship.windage = random_between(seed, 300, 1300);
    ship.flooding = random_between(seed, 38, 70);
    return ship;
}

static void test_ships(struct assessor *assessor)
{
    uint64_t seed = 4;
    int found = 0, unsafe = 0, low = 0;
    for (int number = 0; number < SHIPS; number++) {
        const struct ship ship = random_ship(&seed, number);
        struct limit limit = {0};
        complies(assessor, &ship, 4.6, &limit);
        const bool has_limit = limit.status == LIMIT_FOUND;
        found += has_limit;
        unsafe += has_limit && !complies(assessor, &ship, limit.kg, NULL);
        /* Finely just above the limit, and more coarsely from there to the metacentre. */
        for (int rise = 1; (has_limit ? limit.kg : 2) + rise / 1000.0 < ship.km;
             rise += rise < 100 ? STEP_MM : 10 * STEP_MM)
            low += complies(assessor, &ship, (has_limit ? limit.kg : 2) + rise / 1000.0, NULL);
    }
    ok(found > SHIPS / 2, "most of the ships have a limiting KG");
    near(unsafe, 0, 0, "each complies at her limit");
    near(low, 0, 0, "and none at any KG that was tried above it");
}

int main(void)
{
    struct arena arena = {0};
    struct problems problems = {0};
    struct words words;
    struct stores stores = {0};
    struct library library;
    if (ok(words_load(&words, &arena, "en", NULL, &problems) &&
               stores_open(&stores, NULL, STORE_READ, &problems) &&
               stores_load(&stores, &library, &arena, "en", &problems),
           "the shipped rules load")) {
        struct assessor assessor;
        assessor_init(&assessor, &library, &words);
        test_ships(&assessor);
        assessor_release(&assessor);
    }
    stores_close(&stores);
    problems_release(&problems);
    arena_release(&arena);
    return done_testing();
}
