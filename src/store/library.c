#include "store/library.h"

#include "base/text.h"

#include <string.h>

const char *const ACTION_NAMES[] = {"insert", "replace", "delete", "renumber", "transfer", NULL};
const char *const DOCUMENT_KIND_NAMES[] = {"edition",    "editorial", "letter", "notice",
                                           "resolution", "reprint",   NULL};
const char *const COVERAGE_NAMES[] = {"partial", "whole", "none", NULL};
const char *const COMPARISON_NAMES[] = {"at_least",  "more_than", "at_most",
                                        "less_than", "holds",     NULL};
const char *const EFFECT_NAMES[] = {"adds", "relaxes", "overrides", NULL};
const char *const STATUS_NAMES[] = {"not_applicable", "pass", "manual",
                                    "not_assessed",   "fail", NULL};
const char *const TREATMENT_NAMES[] = {"computed",    "surveyor", "informative",
                                       "not_encoded", "heading",  NULL};
const char *const FIELD_KIND_NAMES[] = {"number", "text", "date", "yes_no", "choice", NULL};

int name_index(const char *const *names, const char *word)
{
    for (int i = 0; word && names[i]; i++)
        if (text_equal(names[i], word))
            return i;
    return -1;
}

const struct publication *library_publication(const struct library *library, const char *id)
{
    for (size_t i = 0; i < library->publications.count; i++)
        if (text_equal(library->publications.items[i].id, id))
            return &library->publications.items[i];
    return NULL;
}

const struct reading *library_reading(const struct library *library, const char *id)
{
    for (size_t i = 0; i < library->readings.count; i++)
        if (text_equal(library->readings.items[i].id, id))
            return &library->readings.items[i];
    return NULL;
}

const struct document *publication_document(const struct publication *publication, const char *name)
{
    for (size_t low = 0, high = publication->by_name.count; name && low < high;) {
        const size_t middle = low + (high - low) / 2;
        const int order = strcmp(name, publication->by_name.items[middle]->name);
        if (order == 0)
            return publication->by_name.items[middle];
        if (order < 0)
            high = middle;
        else
            low = middle + 1;
    }
    return NULL;
}

const struct document *publication_edition(const struct publication *publication, date_t date)
{
    const struct document *found = NULL;
    for (size_t i = 0; i < publication->timeline.count; i++) {
        const struct document *document = publication->timeline.items[i];
        if (document->kind == DOCUMENT_EDITION && document->in_force <= date)
            found = document;
    }
    return found;
}
