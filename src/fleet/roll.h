/* The ships of a folder, in order of their names. Each file or subfolder is one. */
#ifndef KEELMARK_FLEET_ROLL_H
#define KEELMARK_FLEET_ROLL_H

#include "base/file.h"

/* Names are held a batch at a time, and the folder is read again for each batch, so that memory
 * does not grow with the fleet. */
struct roll {
    const char *folder;
    const char *output; /* a folder that is no ship, or NULL */
    size_t batch_size;  /* 0 for the usual */
    size_t total;       /* these two after roll_open */
    size_t widest;      /* name, in terminal columns */
    struct arena arena;
    struct strings batch;
    size_t next;
    bool more;
};

/* Set the first three members and zero the rest. Fails on a folder with no ship. */
bool roll_open(struct roll *roll, struct problems *problems);
/* The name holds until the next call. NULL at the end, and after an error. */
const char *roll_next(struct roll *roll, struct problems *problems);
void roll_release(struct roll *roll);

/* The rest only read `folder`, so threads may call them. */

/* The ship's file, or the files of her subfolder. */
bool roll_sources(const struct roll *roll, struct arena *arena, const char *name,
                  struct sources *sources, struct problems *problems);
/* The name less its ending, made different from every other ship's. */
const char *roll_stem(const struct roll *roll, struct arena *arena, const char *name);

#endif
