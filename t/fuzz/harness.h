/* What the fuzz targets share. They run from the top of the source tree. */
#ifndef KEELMARK_FUZZ_HARNESS_H
#define KEELMARK_FUZZ_HARNESS_H

#include "report/check.h"
#include "store/store.h"

/* libFuzzer's entry point, which each target defines. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Loaded once, and kept to the end of the process. */
struct harness {
    struct arena arena;
    struct words words;
    struct store shipped;
    struct library library;
    struct assessor assessor;
    struct request example; /* fixtures/seiner.csv */
    bool replaying;         /* for the suite, where speed does not matter */
};

struct harness *harness_get(void);
/* A copy with a NUL after it, as file_read gives. */
struct source harness_source(struct arena *arena, const char *name, const uint8_t *data,
                             size_t size);
/* Aborts, showing the errors, unless the claim holds. */
void harness_require(bool holds, const char *claim, const struct problems *problems);

#endif
