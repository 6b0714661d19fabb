/* Prints the manual's tables of criteria or of readings, from the shipped rule files. */
#include "base/text.h"
#include "store/stores.h"

#include <stdio.h>
#include <string.h>

#define EACH_PROVISION(provision, publication) \
    for (struct provision *const *(provision) = (publication)->provisions.items; \
         (provision) < (publication)->provisions.items + (publication)->provisions.count; \
         (provision)++)

static const char *const SIGNS[] = {"≥", ">", "≤", "<"};

/* A row that is not of the publication's last document with provisions names its own. */
static void print_paragraph(const struct publication *publication,
                            const struct provision *provision, const char *paragraph)
{
    const struct provisions *all = &publication->provisions;
    if (provision->document == all->items[all->count - 1]->document)
        printf("| %s ", paragraph);
    else
        printf("| %s (%s) ", paragraph, provision->document_name);
}

static void print_scope(const char *outer, const char *inner)
{
    printf("|");
    if (outer)
        printf(" `%s`%s", outer, inner ? " and" : "");
    if (inner)
        printf(" `%s`", inner);
    printf(" |\n");
}

static void print_criterion(const struct criterion *criterion)
{
    printf("| `%s` | %s | ", criterion->id, criterion->title);
    if (criterion->comparison == COMPARISON_HOLDS)
        printf("`%s`", criterion->required);
    else
        printf("`%s %s %s`", criterion->actual, SIGNS[criterion->comparison], criterion->required);
    if (criterion->unit && criterion->comparison != COMPARISON_HOLDS)
        printf(" %s", criterion->unit);
    if (criterion->effect != EFFECT_ADDS)
        printf(" (%s)", EFFECT_NAMES[criterion->effect]);
    if (criterion->with)
        printf(" (with `%s`)", criterion->with);
    if (criterion->unmet != STATUS_FAIL)
        printf(" (else `%s`)", STATUS_NAMES[criterion->unmet]);
    printf(" ");
}

static void print_criteria(const struct publication *publication, bool roles)
{
    bool begun = false;
    EACH_PROVISION(provision, publication)
    {
        for (size_t i = 0; i < (*provision)->criteria.count; i++) {
            const struct criterion *criterion = &(*provision)->criteria.items[i];
            if (roles ? !criterion->role : criterion->comparison == COMPARISON_NONE)
                continue;
            if (!begun)
                printf(
                    roles
                        ? "\n### Prescribed conditions\n\n| Paragraph | Role | Condition | Where |\n|---|---|---|---|\n"
                        : "\n### Criteria\n\n| Paragraph | Id | Criterion | Test | Where |\n|---|---|---|---|---|\n");
            begun = true;
            print_paragraph(publication, *provision, criterion->paragraph);
            if (roles)
                printf("| `%s` | %s ", criterion->role, criterion->title);
            else
                print_criterion(criterion);
            print_scope((*provision)->applies, criterion->applies);
        }
    }
}

static void print_quantities(const struct publication *publication)
{
    printf("\n### Quantities\n\n| Paragraph | Quantity | Formula |\n|---|---|---|\n");
    EACH_PROVISION(provision, publication)
    {
        for (size_t i = 0; i < (*provision)->quantities.count; i++) {
            const struct quantity *quantity = &(*provision)->quantities.items[i];
            const bool measured =
                quantity->unit && !text_equal(quantity->unit, FIELD_KIND_NAMES[FIELD_YES_NO]);
            print_paragraph(publication, *provision, (*provision)->paragraph);
            printf("| %s%s%s | `%s = %s` |\n", quantity->title, measured ? ", " : "",
                   measured ? quantity->unit : "", quantity->name, quantity->formula);
        }
    }
}

static void print_others(const struct publication *publication)
{
    printf(
        "\n### Headings, and what is not computed\n\n| Paragraph | Subject | Treatment | Where |\n|---|---|---|---|\n");
    EACH_PROVISION(provision, publication)
    {
        if ((*provision)->treatment != TREATMENT_COMPUTED) {
            print_paragraph(publication, *provision, (*provision)->paragraph);
            printf("| %s | `%s` ", (*provision)->title, TREATMENT_NAMES[(*provision)->treatment]);
            print_scope((*provision)->applies, NULL);
        }
        for (size_t i = 0; i < (*provision)->criteria.count; i++) {
            const struct criterion *item = &(*provision)->criteria.items[i];
            if (item->role || item->comparison != COMPARISON_NONE || item->unmet != STATUS_MANUAL)
                continue;
            print_paragraph(publication, *provision, item->paragraph);
            printf("| %s | `%s` ", item->title, TREATMENT_NAMES[TREATMENT_SURVEYOR]);
            print_scope((*provision)->applies, item->applies);
        }
    }
}

static void print_publication(const struct publication *publication)
{
    printf("\n## %s\n\n%s: %s. Chosen where `%s`.\n", publication->id, publication->title,
           publication->part, publication->scope);
    print_criteria(publication, false);
    print_criteria(publication, true);
    print_quantities(publication);
    print_others(publication);
}

/* A reading belongs to the publication in whose folder it stands. */
static const struct publication *owner_of(const struct library *library,
                                          const struct reading *reading)
{
    for (size_t i = 0; i < library->publications.count; i++)
        if (strstr(reading->record.origin.file, library->publications.items[i].id))
            return &library->publications.items[i];
    return NULL;
}

static void print_readings(const struct library *library, const struct publication *publication)
{
    printf("\n### %s\n\n| Id | Reading (model-made) |\n|---|---|\n",
           publication ? publication->id : "All publications");
    for (size_t i = 0; i < library->readings.count; i++)
        if (owner_of(library, &library->readings.items[i]) == publication)
            printf("| `%s` | %s |\n", library->readings.items[i].id,
                   library->readings.items[i].text);
}

int main(int count, char **arguments)
{
    const bool readings = count == 2 && text_equal(arguments[1], "readings");
    if (!readings && !(count == 2 && text_equal(arguments[1], "criteria"))) {
        fputs("usage: mktables criteria|readings\n", stderr);
        return 2;
    }
    struct arena arena = {0};
    struct problems problems = {0};
    struct stores stores = {0};
    struct library library;
    const bool loaded = stores_open(&stores, NULL, STORE_READ, &problems) &&
                        stores_load(&stores, &library, &arena, "en", &problems);
    if (loaded && readings)
        print_readings(&library, NULL);
    for (size_t i = 0; loaded && i < library.publications.count; i++) {
        if (readings)
            print_readings(&library, &library.publications.items[i]);
        else
            print_publication(&library.publications.items[i]);
    }
    if (!loaded)
        fputs("mktables: the shipped rules do not load\n", stderr);
    stores_close(&stores);
    problems_release(&problems);
    arena_release(&arena);
    return !loaded || fflush(stdout) != 0;
}
