/* The shipped store, and the user's over it. */
#ifndef KEELMARK_STORE_STORES_H
#define KEELMARK_STORE_STORES_H

#include "store/library.h"
#include "store/store.h"

enum store_use {
    STORE_READ,
    STORE_WRITE, /* in one transaction, which stores_commit ends */
    STORE_COPY,  /* changes go to a copy in memory, and the file stays as it is */
};

struct stores {
    struct store shipped, user;
};

/* `path` is the user's store, or NULL for none. Close the stores whatever comes of it. */
bool stores_open(struct stores *stores, const char *path, enum store_use use,
                 struct problems *problems);
/* The library lives in `arena`, and outlives the stores. */
bool stores_load(const struct stores *stores, struct library *library, struct arena *arena,
                 const char *language, struct problems *problems);
bool stores_commit(const struct stores *stores, struct problems *problems);
/* What was not committed is undone. */
void stores_close(struct stores *stores);

#endif
