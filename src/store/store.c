#include "store/store.h"

#include "base/text.h"
#include "store/query.h"
#include "store/schema.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { WAIT_FOR_WRITER_MS = 10000 };

bool store_fail(const struct store *store, struct problems *problems)
{
    const char *hint = "restore the store from a copy, or choose another with --store";
    switch (sqlite3_errcode(store->db)) {
    case SQLITE_BUSY:
        hint = "another import is at work; try again when it has finished";
        break;
    case SQLITE_FULL:
    case SQLITE_IOERR:
        hint = "the store is as it was; make room on its disk, and try again";
        break;
    case SQLITE_READONLY:
    case SQLITE_CANTOPEN:
        hint = "check the permissions of the file and its folder, or choose another with --store";
        break;
    default:
        break;
    }
    return fail(problems, IN_FILE(store->name), hint, "cannot use the store: %s",
                sqlite3_errmsg(store->db));
}

bool store_run(const struct store *store, const char *sql, struct problems *problems)
{
    return sqlite3_exec(store->db, sql, NULL, NULL, NULL) == SQLITE_OK ||
           store_fail(store, problems);
}

/* With no path, in memory. "./" keeps a path from being read as a URI. */
static bool connect(struct store *store, const char *name, const char *path, int flags,
                    struct problems *problems)
{
    if (path && *path != '/')
        path = arena_format(&problems->arena, "./%s", path);
    *store = (struct store){.name = name};
    if (sqlite3_open_v2(path ? path : ":memory:", &store->db,
                        flags | SQLITE_OPEN_READWRITE | SQLITE_OPEN_NOMUTEX, NULL) != SQLITE_OK)
        return store_fail(store, problems);
    sqlite3_db_config(store->db, SQLITE_DBCONFIG_TRUSTED_SCHEMA, 0, NULL);
    sqlite3_db_config(store->db, SQLITE_DBCONFIG_ENABLE_FKEY, 1, NULL);
    sqlite3_busy_timeout(store->db, WAIT_FOR_WRITER_MS);
    return true;
}

bool store_create(struct store *store, struct problems *problems)
{
    return connect(store, "(new store)", NULL, 0, problems) &&
           store_run(store, "PRAGMA page_size = 1024", problems) && schema_upgrade(store, problems);
}

bool store_open_image(struct store *store, const char *name, struct bytes image,
                      struct problems *problems)
{
    const sqlite3_int64 size = (sqlite3_int64)image.size;
    return connect(store, name, NULL, 0, problems) &&
           (sqlite3_deserialize(store->db, "main", (unsigned char *)image.data, size, size,
                                SQLITE_DESERIALIZE_READONLY) == SQLITE_OK ||
            store_fail(store, problems));
}

bool store_open(struct store *store, const char *path, struct problems *problems)
{
    *store = (struct store){.name = path};
    if (access(path, F_OK) != 0 && (errno == ENOENT || errno == ENOTDIR))
        return true;
    /* Opened for writing where it may be, so that SQLite can undo an interrupted import. */
    int version = 0;
    /* Tables are read once from end to end, so a small cache saves memory that is slow to get. */
    if (!connect(store, path, path, 0, problems) ||
        !store_run(store, "PRAGMA cache_size = 64; BEGIN", problems) ||
        !schema_version(store, &version, problems))
        return false;
    if (version == 0)
        store_close(store);
    return true;
}

static void make_folders(struct arena *arena, const char *path)
{
    char *folder = arena_text(arena, path);
    for (char *slash = strchr(folder + (*folder == '/'), '/'); slash;
         slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        mkdir(folder, S_IRWXU | S_IRWXG | S_IRWXO); /* a failure shows when the store is opened */
        *slash = '/';
    }
}

static bool is_sound(const struct store *store, struct problems *problems)
{
    struct query check = query_begin(store, "PRAGMA quick_check(1)");
    const bool sound = query_next(&check) && text_equal(query_text(&check, 0), "ok");
    return query_end(&check, problems) &&
           (sound || fail(problems, IN_FILE(store->name),
                          "restore the store from a copy, or choose another with --store",
                          "the store is damaged, so nothing is written to it"));
}

bool store_begin(struct store *store, const char *path, struct problems *problems)
{
    int version = 0;
    make_folders(&problems->arena, path);
    return connect(store, path, path, SQLITE_OPEN_CREATE, problems) &&
           store_run(store, "BEGIN IMMEDIATE", problems) &&
           schema_version(store, &version, problems) && is_sound(store, problems) &&
           schema_upgrade(store, problems);
}

bool store_open_copy(struct store *store, const char *path, struct problems *problems)
{
    struct store original = {0};
    *store = (struct store){0};
    bool done = (!path || store_open(&original, path, problems)) &&
                connect(store, path ? path : "(new store)", NULL, 0, problems);
    if (done && original.db) {
        sqlite3_backup *backup = sqlite3_backup_init(store->db, "main", original.db, "main");
        if (backup)
            sqlite3_backup_step(backup, -1);
        done =
            (backup && sqlite3_backup_finish(backup) == SQLITE_OK) || store_fail(store, problems);
    }
    store_close(&original);
    return done && store_run(store, "BEGIN", problems) && schema_upgrade(store, problems);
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
