#include "store/schema.h"

enum { APPLICATION_ID = 0x4B45454C }; /* "KEEL" */

/* Every row hangs on its parent, so that deleting a file takes back all that it gave. A list is
 * text with an item a line. Columns are named after the keys in docs/rule-files.md. */
/* clang-format off */
#define TABLE(name, parent) \
    "CREATE TABLE " name " (id INTEGER PRIMARY KEY," \
    " parent INTEGER NOT NULL REFERENCES " parent " ON DELETE CASCADE, line INTEGER,"

/* MIGRATIONS[n] takes version n to n + 1. A released step never changes. */
static const char *const MIGRATIONS[] = {
    "CREATE TABLE file (id INTEGER PRIMARY KEY, name TEXT NOT NULL, digest TEXT NOT NULL,"
        " rank INTEGER NOT NULL, rules TEXT, source TEXT, document TEXT, checked_to TEXT);"
    TABLE("publication", "file")
        " title TEXT, title_ru TEXT, part TEXT, part_ru TEXT, scope TEXT, dates TEXT,"
        " option_months REAL, known_to TEXT);"
    TABLE("document", "file")
        " kind TEXT, year TEXT, number TEXT, title TEXT, title_ru TEXT, edition TEXT, date TEXT,"
        " in_force TEXT, in_force_assumed INTEGER, valid_till TEXT, wording TEXT,"
        " all_letters INTEGER, cancels TEXT, may_cancel TEXT);"
    TABLE("term", "document") " date TEXT, \"from\" TEXT, \"without\" TEXT, maybe_from TEXT);"
    TABLE("amendment", "document")
        " action TEXT, paragraph TEXT, \"to\" TEXT, part TEXT, part_ru TEXT, summary TEXT,"
        " summary_ru TEXT, scope TEXT, editorial INTEGER);"
    TABLE("amendment_term", "amendment") " date TEXT, \"from\" TEXT, \"without\" TEXT, maybe_from TEXT);"
    TABLE("provision", "file")
        " paragraph TEXT, finding TEXT, title TEXT, title_ru TEXT, summary TEXT, summary_ru TEXT,"
        " treatment TEXT, applies TEXT, same_as TEXT, readings TEXT);"
    TABLE("criterion", "provision")
        " finding TEXT, paragraph TEXT, title TEXT, title_ru TEXT, per TEXT, applies TEXT,"
        " actual TEXT, at_least TEXT, more_than TEXT, at_most TEXT, less_than TEXT, holds TEXT,"
        " unit TEXT, decimals REAL, scale TEXT, declared INTEGER, unmet TEXT, effect TEXT,"
        " \"with\" TEXT, role TEXT, note TEXT, note_ru TEXT, note_when TEXT, remedy TEXT,"
        " remedy_ru TEXT, relies_on TEXT, readings TEXT);"
    TABLE("quantity", "provision") " name TEXT, title TEXT, title_ru TEXT, formula TEXT, unit TEXT);"
    TABLE("reading", "file") " name TEXT, text TEXT, text_ru TEXT);"
    TABLE("input", "file")
        " name TEXT, title TEXT, title_ru TEXT, help TEXT, help_ru TEXT, kind TEXT, per TEXT,"
        " unit TEXT, may_be_none INTEGER, may_be_paragraph INTEGER, above REAL, at_least REAL,"
        " at_most REAL, choices TEXT, otherwise TEXT, types TEXT);"
    /* What only the history's commands read: see store/imports.h and store/passages.h. */
    TABLE("import", "file")
        " identity TEXT NOT NULL, digest TEXT NOT NULL, document TEXT, language TEXT, date TEXT,"
        " relies_on TEXT);"
    "CREATE INDEX import_of_file ON import (parent);"
    "CREATE INDEX import_by_identity ON import (identity);"
    "CREATE INDEX import_by_digest ON import (digest);"
    TABLE("passage", "file") " paragraph TEXT, part TEXT, item INTEGER, text TEXT);"
    "CREATE INDEX passage_of_file ON passage (parent);"
    "CREATE VIRTUAL TABLE passage_index USING fts5 (text, content = passage, content_rowid = id,"
        " tokenize = 'porter unicode61');",
};
/* clang-format on */

bool schema_version(const struct store *store, int *version, struct problems *problems)
{
    sqlite3_stmt *query = NULL;
    if (sqlite3_prepare_v2(
            store->db,
            "SELECT application_id, user_version, (SELECT count(*) FROM sqlite_schema)"
            " FROM pragma_application_id, pragma_user_version",
            -1, &query, NULL) != SQLITE_OK ||
        sqlite3_step(query) != SQLITE_ROW) {
        store_fail(store, problems);
        sqlite3_finalize(query);
        return false;
    }
    const bool ours = sqlite3_column_int(query, 0) == APPLICATION_ID,
               empty = sqlite3_column_int(query, 2) == 0;
    *version = ours ? sqlite3_column_int(query, 1) : 0;
    sqlite3_finalize(query);
    if ((!ours && !empty) || *version < 0)
        return fail(problems, IN_FILE(store->name), "choose another file with --store",
                    "this is not a Keelmark store");
    return *version <= (int)COUNT_OF(MIGRATIONS) ||
           fail(problems, IN_FILE(store->name),
                "upgrade Keelmark, or choose another store with --store",
                "the store has format %d, from a newer version; this one reads up to %zu", *version,
                COUNT_OF(MIGRATIONS));
}

bool schema_upgrade(const struct store *store, struct problems *problems)
{
    int version = 0;
    if (!schema_version(store, &version, problems))
        return false;
    for (; version < (int)COUNT_OF(MIGRATIONS); version++) {
        const char *stamp =
            arena_format(&problems->arena, "PRAGMA application_id = %d; PRAGMA user_version = %d",
                         APPLICATION_ID, version + 1);
        if (!store_run(store, MIGRATIONS[version], problems) || !store_run(store, stamp, problems))
            return false;
    }
    return true;
}
