#include "input/vocabulary.h"

#include <string.h>

const struct field *vocabulary_find(const struct vocabulary *vocabulary, const char *name)
{
    for (size_t i = 0; i < vocabulary->count; i++)
        if (strcmp(vocabulary->items[i].name, name) == 0)
            return &vocabulary->items[i];
    return NULL;
}
