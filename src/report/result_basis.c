/* A basis and its amendments, as JSON. */
#include "report/result.h"

json_t *amendment_json(const struct reporter *reporter, const struct amendment *amendment)
{
    static const char *const DONE[] = {"inserted", "replaced", "deleted", "renumbered",
                                       "transferred"};
    const struct document *document = amendment->document;
    json_t *json = json_object();
    put_text(json, "letter", document->name);
    put_text(json, "kind", DOCUMENT_KIND_NAMES[document->kind]);
    put_text(json, "label", document_label(reporter->words, reporter->arena, document));
    put_text(json, "action", DONE[amendment->action]);
    put_text(json, "paragraph", amendment->paragraph);
    put_text(json, "to", amendment->to);
    put_text(json, "part", amendment->part);
    put(json, "date", json_date(document->date));
    put(json, "in_force", json_date(document->in_force));
    put_text(json, "summary", amendment->summary);
    put_flag(json, "editorial", amendment->editorial);
    return json;
}

static json_t *letter_json(const struct reporter *reporter, const struct document *letter,
                           const struct decision *decision)
{
    json_t *json = json_object();
    put_text(json, "number", letter->name);
    put_text(json, "kind", DOCUMENT_KIND_NAMES[letter->kind]);
    put_text(json, "label", document_label(reporter->words, reporter->arena, letter));
    put_flag(json, "editorial", letter->kind == DOCUMENT_EDITORIAL);
    put_text(json, "title", letter->title);
    put(json, "date", json_date(letter->date));
    put(json, "in_force", json_date(letter->in_force));
    put_text(json, "status", LETTER_STATUS_NAMES[decision->status]);
    put_text(json, "reason", decision->reason);
    put(json, "deciding_date", json_date(decision->decided.date));
    put_text(json, "deciding_date_kind", decision->decided.date ? decision->decided.kind : NULL);
    put_flag(json, "agreed", decision->agreed);
    return json;
}

json_t *basis_json(const struct reporter *reporter, const struct basis *basis)
{
    const struct publication *publication = basis->publication;
    json_t *json = json_object();
    put_text(json, "rules", publication->id);
    put_text(json, "title", publication->title);
    put_text(json, "part", publication->part);
    put_text(json, "edition", basis->edition ? basis->edition->name : NULL);
    put_text(json, "document", basis->edition ? basis->edition->number : NULL);
    put_flag(json, "guide", basis->missing);
    put(json, "date", json_date(basis->governing.date));
    put_text(json, "date_kind", basis->governing.kind);
    put_text(json, "reason", basis->reason);
    put(json, "known_to", json_date(publication->known_to));
    put(json, "checked_to", json_date(publication->checked_to));
    json_t *letters = put(json, "letters", json_array());
    for (size_t step = 0; step < publication->timeline.count; step++)
        if (publication->timeline.items[step]->kind != DOCUMENT_EDITION &&
            !basis->unlisted[basis->decisions[step].status])
            append(letters, letter_json(reporter, publication->timeline.items[step],
                                        &basis->decisions[step]));
    return json;
}
