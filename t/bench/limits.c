/* Prints the least seconds that a check takes with the search for limiting KG, and without:
 * limits SHIP.csv */
#include "report/check.h"
#include "store/stores.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

/* With a new assessor, as in a run of the program. */
static double seconds_for(const struct request *request, const struct library *library,
                          const struct words *words, struct problems *problems)
{
    struct assessor assessor;
    struct check check;
    assessor_init(&assessor, library, words);
    const clock_t start = clock();
    check_run(&check, &assessor, request, problems);
    const double seconds = (double)(clock() - start) / CLOCKS_PER_SEC;
    check_release(&check);
    assessor_release(&assessor);
    return seconds;
}

int main(int argc, char **argv)
{
    enum { ROUNDS = 50 };
    struct arena arena = {0};
    struct problems problems = {0};
    struct words words;
    struct stores stores;
    struct library library;
    struct request request = {0};
    if (argc != 2 || !words_load(&words, &arena, "en", NULL, &problems) ||
        !stores_open(&stores, NULL, STORE_READ, &problems) ||
        !stores_load(&stores, &library, &arena, "en", &problems) ||
        !file_read(&arena, argv[1], SUBMISSION_FILE_LIMIT, PUSH(&arena, &request.input.sources),
                   &problems))
        return EXIT_FAILURE;
    double least[2] = {INFINITY, INFINITY};
    for (int i = 0; i < 2 * ROUNDS; i++) {
        request.options.without_limits = i % 2;
        least[i % 2] = fmin(least[i % 2], seconds_for(&request, &library, &words, &problems));
    }
    printf("%f %f\n", least[0], least[1]);
    return problems_errors(&problems) ? EXIT_FAILURE : EXIT_SUCCESS;
}
