#include "store/passages.h"

#include "base/paragraph.h"
#include "base/text.h"
#include "store/query.h"

#include <stdlib.h>
#include <string.h>

#define EXCERPT "snippet(passage_index, 0, char(2), char(3), '…', 24)"
#define COLUMNS \
    "passage.paragraph, passage.part, passage.item, file.rules, import.document, import.language"
#define JOINED " JOIN file ON file.id = passage.parent JOIN import ON import.parent = file.id"

static bool run_for_file(const struct store *store, const char *sql, const char *file,
                         struct problems *problems)
{
    struct query query = query_begin(store, sql);
    QUERY_BIND(&query, file);
    query_next(&query);
    return query_end(&query, problems);
}

bool passages_add(const struct store *store, const char *file, const struct passages *passages,
                  struct problems *problems)
{
    if (!passages->count)
        return true;
    struct query insert = query_begin(
        store, "INSERT INTO passage (parent, paragraph, part, item, text) VALUES (?, ?, ?, ?, ?)");
    for (size_t i = 0; i < passages->count; i++) {
        const struct passage *passage = &passages->items[i];
        QUERY_BIND(&insert, file, passage->paragraph, passage->part, passage->item ? "1" : "0",
                   passage->text);
        query_next(&insert);
    }
    return query_end(&insert, problems) &&
           run_for_file(store,
                        "INSERT INTO passage_index (rowid, text)"
                        " SELECT id, text FROM passage WHERE parent = ?",
                        file, problems);
}

bool passages_unindex(const struct store *store, const char *file, struct problems *problems)
{
    return run_for_file(store,
                        "INSERT INTO passage_index (passage_index, rowid, text)"
                        " SELECT 'delete', id, text FROM passage WHERE parent = ?",
                        file, problems);
}

/* The query gives COLUMNS, then the text. */
static bool read_rows(struct passages *passages, struct arena *arena, struct query *query,
                      struct problems *problems)
{
    bool sound = true;
    while (sound && query_next(query)) {
        const struct passage passage = {.paragraph = query_copy(query, arena, 0),
                                        .part = query_copy(query, arena, 1),
                                        .item = text_equal(query_text(query, 2), "1"),
                                        .rules = query_copy(query, arena, 3),
                                        .document = query_copy(query, arena, 4),
                                        .language = query_copy(query, arena, 5),
                                        .text = query_copy(query, arena, 6)};
        sound = passage.paragraph && paragraph_valid(passage.paragraph) && passage.rules &&
                passage.document && passage.language && passage.text;
        if (sound)
            *PUSH(arena, passages) = passage;
    }
    return query_end(query, problems) &&
           (sound || fail(problems, IN_FILE(query->store->name),
                          "restore the store from a copy, or choose another with --store",
                          "the store is damaged: its table 'passage' cannot be read"));
}

bool passages_load(struct passages *passages, struct arena *arena, const struct store *store,
                   const char *rules, struct problems *problems)
{
    *passages = (struct passages){0};
    struct query query = query_begin(store, "SELECT " COLUMNS ", passage.text FROM passage" JOINED
                                            " WHERE file.rules = ? ORDER BY passage.id");
    QUERY_BIND(&query, rules);
    return read_rows(passages, arena, &query, problems);
}

/* Each phrase goes in quotes, so that nothing in it is taken for an operator. */
static const char *match_of(struct arena *arena, const struct strings *phrases)
{
    struct buffer match = {0};
    for (size_t i = 0; i < phrases->count; i++) {
        const char *phrase = text_printable(arena, phrases->items[i]);
        buffer_join(&match, " ", "\"");
        for (const char *letter = phrase; *letter; letter++)
            buffer_add(&match, *letter == '"' ? " " : letter, 1);
        buffer_text(&match, text_ends(phrase, "*") ? "\"*" : "\"");
    }
    return buffer_finish(&match, arena);
}

bool passages_search(struct passages *found, struct arena *arena, const struct store *store,
                     const struct strings *phrases, const char *rules, size_t most,
                     struct problems *problems)
{
    struct query query =
        query_begin(store, "SELECT " COLUMNS ", " EXCERPT " FROM passage_index"
                           " JOIN passage ON passage.id = passage_index.rowid" JOINED
                           " WHERE passage_index MATCH ?1 AND (?2 IS NULL OR file.rules = ?2)"
                           " ORDER BY passage_index.rank LIMIT ?3");
    QUERY_BIND(&query, match_of(arena, phrases), rules, arena_format(arena, "%zu", most));
    return read_rows(found, arena, &query, problems);
}

bool passages_search_among(struct passages *found, struct arena *arena,
                           const struct passages *passages, const struct strings *phrases,
                           size_t most, struct problems *problems)
{
    struct store store;
    bool done = store_open_copy(&store, NULL, problems);
    if (done) {
        struct query insert = query_begin(&store,
                                          "INSERT INTO passage_index (rowid, text) VALUES (?, ?)"),
                     row = query_begin(&store,
                                       "INSERT INTO passage (id, parent, text) VALUES (?, 0, ?)");
        done = store_run(&store, "PRAGMA defer_foreign_keys = ON", problems);
        for (size_t i = 0; done && i < passages->count; i++) {
            const char *id = arena_format(arena, "%zu", i);
            QUERY_BIND(&row, id, passages->items[i].text);
            query_next(&row);
            QUERY_BIND(&insert, id, passages->items[i].text);
            query_next(&insert);
        }
        done &= query_end(&row, problems);
        done &= query_end(&insert, problems);
    }
    if (done) {
        struct query query =
            query_begin(&store, "SELECT rowid, " EXCERPT " FROM passage_index"
                                " WHERE passage_index MATCH ? ORDER BY rank LIMIT ?");
        QUERY_BIND(&query, match_of(arena, phrases), arena_format(arena, "%zu", most));
        while (query_next(&query)) {
            struct passage *passage = PUSH(arena, found);
            *passage = passages->items[strtoul(query_text(&query, 0), NULL, 10)];
            passage->text = query_copy(&query, arena, 1);
        }
        done = query_end(&query, problems);
    }
    store_close(&store);
    return done;
}
