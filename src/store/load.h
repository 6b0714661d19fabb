/* Reads stores into one library. */
#ifndef KEELMARK_STORE_LOAD_H
#define KEELMARK_STORE_LOAD_H

#include "store/library.h"
#include "store/store.h"

/* The shipped store comes first. The library lives in `arena`, and outlives the stores. */
bool library_load(struct library *library, struct arena *arena, const struct store *stores,
                  size_t count, const char *language, struct problems *problems);

#endif
