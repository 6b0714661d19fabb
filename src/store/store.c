#include "store/store.h"

#include "store/schema.h"

#include <errno.h>
#include <unistd.h>

enum { WAIT_FOR_WRITER_MS = 10000 };

bool store_fail(const struct store *store, struct problems *problems)
{
    return fail(problems, IN_FILE(store->name),
                "restore the store from a copy, or choose another with --store",
                "cannot use the store: %s", sqlite3_errmsg(store->db));
}

bool store_run(const struct store *store, const char *sql, struct problems *problems)
{
    return sqlite3_exec(store->db, sql, NULL, NULL, NULL) == SQLITE_OK ||
           store_fail(store, problems);
}

static bool connect(struct store *store, const char *name, const char *path,
                    struct problems *problems)
{
    *store = (struct store){.name = name};
    if (sqlite3_open_v2(path, &store->db, SQLITE_OPEN_READWRITE | SQLITE_OPEN_NOMUTEX, NULL) !=
        SQLITE_OK)
        return store_fail(store, problems);
    sqlite3_db_config(store->db, SQLITE_DBCONFIG_TRUSTED_SCHEMA, 0, NULL);
    sqlite3_db_config(store->db, SQLITE_DBCONFIG_ENABLE_FKEY, 1, NULL);
    sqlite3_busy_timeout(store->db, WAIT_FOR_WRITER_MS);
    return true;
}

bool store_create(struct store *store, struct problems *problems)
{
    return connect(store, "(new store)", ":memory:", problems) &&
           store_run(store, "PRAGMA page_size = 1024", problems) && schema_upgrade(store, problems);
}

bool store_open_image(struct store *store, const char *name, struct bytes image,
                      struct problems *problems)
{
    const sqlite3_int64 size = (sqlite3_int64)image.size;
    return connect(store, name, ":memory:", problems) &&
           (sqlite3_deserialize(store->db, "main", (unsigned char *)image.data, size, size,
                                SQLITE_DESERIALIZE_READONLY) == SQLITE_OK ||
            store_fail(store, problems));
}

bool store_open(struct store *store, const char *path, struct problems *problems)
{
    *store = (struct store){.name = path};
    if (access(path, F_OK) != 0 && (errno == ENOENT || errno == ENOTDIR))
        return true;
    /* Opened for writing where it may be, so that SQLite can undo an interrupted import. "./"
     * keeps a path from being read as a URI. */
    int version = 0;
    if (!connect(store, path, *path == '/' ? path : arena_format(&problems->arena, "./%s", path),
                 problems) ||
        !schema_version(store, &version, problems))
        return false;
    if (version == 0)
        store_close(store);
    return true;
}

struct bytes store_image(const struct store *store, struct arena *arena)
{
    sqlite3_int64 size = 0;
    unsigned char *data = sqlite3_serialize(store->db, "main", &size, 0);
    if (!data)
        out_of_memory();
    const struct bytes image = {arena_span(arena, (const char *)data, (size_t)size), (size_t)size};
    sqlite3_free(data);
    return image;
}

void store_close(struct store *store)
{
    sqlite3_close(store->db);
    store->db = NULL;
}
