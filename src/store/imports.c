#include "store/imports.h"

#include "base/text.h"
#include "store/query.h"

static const char *digest_of(struct arena *arena, const struct filing *filing)
{
    struct buffer all = {0};
    buffer_add(&all, filing->rule_file.bytes.data, filing->rule_file.bytes.size);
    for (size_t i = 0; i < filing->passages.count; i++) {
        buffer_format(&all, "\f%s\f", filing->passages.items[i].paragraph);
        buffer_text(&all, filing->passages.items[i].text);
    }
    const char *digest = bytes_digest(arena, buffer_bytes(&all));
    buffer_release(&all);
    return digest;
}

static bool insert(const struct store *store, struct arena *arena, const struct filing *filing,
                   const char *digest, struct problems *problems)
{
    struct query query = query_begin(
        store, "INSERT INTO import (parent, identity, digest, document, language, date, relies_on)"
               " VALUES ((SELECT max(id) FROM file), ?, ?, ?, ?, ?, ?) RETURNING parent");
    QUERY_BIND(&query, filing->identity, digest, filing->document, filing->language,
               date_iso(arena, filing->date), strings_join(arena, &filing->relies_on, "\n"));
    const char *file = NULL;
    while (query_next(&query))
        file = query_copy(&query, arena, 0);
    return query_end(&query, problems) && passages_add(store, file, &filing->passages, problems);
}

bool imports_add(const struct store *store, struct arena *arena, const struct filing *filing,
                 enum filed *filed, struct written_formulas *formulas, struct problems *problems)
{
    const char *digest = digest_of(arena, filing), *old = NULL;
    struct query query = query_begin(store, "SELECT parent, digest = ?2 FROM import"
                                            " WHERE identity = ?1 OR digest = ?2"
                                            " ORDER BY identity = ?1 DESC");
    QUERY_BIND(&query, filing->identity, digest);
    *filed = FILED_ADDED;
    if (query_next(&query)) {
        old = query_copy(&query, arena, 0);
        *filed = text_equal(query_text(&query, 1), "1") ? FILED_UNCHANGED : FILED_REPLACED;
    }
    if (!query_end(&query, problems))
        return false;
    return *filed == FILED_UNCHANGED ||
           ((!old || imports_remove(store, old, problems)) &&
            rulefile_add(store, arena, &filing->rule_file, filing->rank, formulas, problems) &&
            insert(store, arena, filing, digest, problems));
}

bool imports_list(struct imports *imports, struct arena *arena, const struct store *store,
                  struct problems *problems)
{
    *imports = (struct imports){0};
    struct query query = query_begin(
        store, "SELECT file.id, name, rules, import.document, language, date, checked_to, relies_on"
               " FROM file LEFT JOIN import ON import.parent = file.id ORDER BY file.id");
    while (query_next(&query))
        *PUSH(arena, imports) =
            (struct imported){.id = query_copy(&query, arena, 0),
                              .name = query_text(&query, 1) ? query_copy(&query, arena, 1) : "",
                              .rules = query_copy(&query, arena, 2),
                              .document = query_copy(&query, arena, 3),
                              .language = query_copy(&query, arena, 4),
                              .date = date_parse(query_text(&query, 5)),
                              .checked_to = date_parse(query_text(&query, 6)),
                              .relies_on = text_split(arena, query_text(&query, 7), '\n')};
    return query_end(&query, problems);
}

bool imports_remove(const struct store *store, const char *id, struct problems *problems)
{
    if (!passages_unindex(store, id, problems))
        return false;
    struct query query = query_begin(store, "DELETE FROM file WHERE id = ?");
    QUERY_BIND(&query, id);
    query_next(&query);
    return query_end(&query, problems);
}
