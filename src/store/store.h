/* An SQLite database of rules: the shipped one or the user's. Both have the same schema. */
#ifndef KEELMARK_STORE_STORE_H
#define KEELMARK_STORE_STORE_H

#include "base/file.h"

#include <sqlite3.h>

struct store {
    sqlite3 *db; /* NULL for a store that does not exist yet, which reads as empty */
    const char *name;
};

/* A new, empty store in memory. */
bool store_create(struct store *store, struct problems *problems);
/* Reads an image in place, so the bytes must outlive the store. */
bool store_open_image(struct store *store, const char *name, struct bytes image,
                      struct problems *problems);
/* Opens a file for reading, and creates nothing. Refuses any other program's database, and one
 * from a newer version. It is seen in one state until it is closed, and writers wait meanwhile. */
bool store_open(struct store *store, const char *path, struct problems *problems);
/* Opens a file for writing, and makes it and its folder if need be. Nothing changes before a
 * COMMIT, and other writers wait. Also refuses a damaged store. */
bool store_begin(struct store *store, const char *path, struct problems *problems);
/* A copy in memory, to change at will. With no path or no such file, an empty one. */
bool store_open_copy(struct store *store, const char *path, struct problems *problems);
/* The database as a file would hold it. */
struct bytes store_image(const struct store *store, struct arena *arena);
void store_close(struct store *store);

bool store_run(const struct store *store, const char *sql, struct problems *problems);
/* Records the database's last error. Always false. */
bool store_fail(const struct store *store, struct problems *problems);

#endif
