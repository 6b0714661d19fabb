/* Runs a fuzz target once on each file named, with no need of libFuzzer. */
#include "harness.h"

int main(int argc, char **argv)
{
    struct problems problems = {0};
    harness_get()->replaying = true;
    for (int i = 1; i < argc; i++) {
        struct source source = {0};
        harness_require(file_read(&problems.arena, argv[i], MEGABYTES(1), &source, &problems),
                        "the file can be read", &problems);
        LLVMFuzzerTestOneInput((const uint8_t *)source.bytes.data, source.bytes.size);
    }
    problems_release(&problems);
    return 0;
}
