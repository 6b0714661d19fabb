/* Runs another program, with no shell. */
#ifndef KEELMARK_BASE_PROCESS_H
#define KEELMARK_BASE_PROCESS_H

#include "base/file.h"

struct process {
    const char *const *arguments; /* the program's name first, and ended by NULL */
    const char *package;          /* that has the program, for the hint where it is not installed */
    struct source input;          /* its standard input; errors are told under this name */
    size_t limit;                 /* of its output, in bytes */
};

/* Gives what the program prints, followed by a NUL. Fails where it is not installed, prints more
 * than the limit, falls silent for a minute or ends with an error. Safe to call from threads. */
bool process_run(const struct process *process, struct arena *arena, struct bytes *output,
                 struct problems *problems);

#endif
