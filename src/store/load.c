#include "store/load.h"

#include "base/text.h"
#include "store/arrange.h"
#include "store/cursor.h"

#include <limits.h>

enum table {
    FILES,
    PUBLICATIONS,
    DOCUMENTS,
    TERMS,
    AMENDMENTS,
    AMENDMENT_TERMS,
    PROVISIONS,
    CRITERIA,
    QUANTITIES,
    READINGS,
    INPUTS,
    TABLE_COUNT,
};

static const char *const TABLE_NAMES[TABLE_COUNT] = {
    "file",      "publication", "document", "term",    "amendment", "amendment_term",
    "provision", "criterion",   "quantity", "reading", "input",
};

struct check {
    const char *rules;
    date_t to;
};

struct loader {
    struct library *library;
    struct arena *arena;
    struct cursor rows[TABLE_COUNT];
    struct documents documents;
    struct provisions provisions;
    struct {
        LIST_OF(struct check);
    } checks;
    struct buffer digests;
    /* Of the file that is being read. */
    struct record record;
    const char *rules, *source, *document;
};

static struct origin origin_of(const struct loader *loader, struct cursor *row)
{
    return (struct origin){loader->record.origin.file,
                           (unsigned)cursor_count(row, "line", INT_MAX, 0), 0};
}

static struct record record_of(struct loader *loader, struct cursor *row)
{
    return (struct record){origin_of(loader, row), loader->record.rank, loader->record.order++};
}

static const char *title_of(struct cursor *row, const char *name)
{
    const char *text = cursor_wording(row, name);
    return text ? text : "";
}

static void load_publication(struct loader *loader, struct cursor *row)
{
    enum { MOST_MONTHS = 1200 };
    const struct publication read = {
        .record = record_of(loader, row),
        .id = loader->rules,
        .title = title_of(row, "title"),
        .part = title_of(row, "part"),
        .titles = {cursor_required(row, "title"), cursor_text(row, "title_ru")},
        .scope = cursor_required(row, "scope"),
        .dates = cursor_list(row, "dates"),
        .option_months = cursor_count(row, "option_months", MOST_MONTHS, 0),
        .known_to = cursor_date(row, "known_to"),
    };
    struct library *library = loader->library;
    const struct publication *old = library_publication(library, read.id);
    if (!old)
        *PUSH(loader->arena, &library->publications) = read;
    else if (record_outranks(&read.record, &old->record))
        library->publications.items[old - library->publications.items] = read;
}

static struct clause load_clause(struct loader *loader, struct cursor *row,
                                 const struct cursor *parent)
{
    struct clause clause = {0};
    while (cursor_next_of(row, parent))
        *PUSH(loader->arena, &clause) =
            (struct term){cursor_required(row, "date"), cursor_date(row, "from"),
                          cursor_list(row, "without"), cursor_date(row, "maybe_from")};
    return clause;
}

static struct amendment load_amendment(struct loader *loader, struct cursor *row,
                                       const struct document *document)
{
    struct amendment amendment = {
        .document = document,
        .action = (enum action)cursor_word(row, "action", ACTION_NAMES, ACTION_REPLACE),
        .paragraph = cursor_paragraph(row, "paragraph", NULL),
        .part = cursor_wording(row, "part"),
        .summary = cursor_wording(row, "summary"),
        .scope = cursor_text(row, "scope"),
        .editorial = cursor_flag(row, "editorial") || document->kind == DOCUMENT_EDITORIAL,
        .clause = load_clause(loader, &loader->rows[AMENDMENT_TERMS], row),
    };
    const char *to = cursor_paragraph(row, "to", amendment.paragraph);
    amendment.to = amendment.action == ACTION_RENUMBER ? to : NULL;
    return amendment;
}

static void load_document(struct loader *loader, struct cursor *row)
{
    const char *year = cursor_text(row, "year");
    struct document *document = NEW(loader->arena, struct document);
    *document = (struct document){
        .record = record_of(loader, row),
        .rules = loader->rules,
        .kind = (enum document_kind)cursor_word(row, "kind", DOCUMENT_KIND_NAMES,
                                                year ? DOCUMENT_EDITION : DOCUMENT_LETTER),
        .name = year ? year : cursor_required(row, "number"),
        .number = year ? cursor_text(row, "number") : NULL,
        .title = cursor_wording(row, "title"),
        .source = loader->source,
        .date = cursor_date(row, "date"),
        .in_force = cursor_date(row, "in_force"),
        .valid_till = cursor_date(row, "valid_till"),
        .in_force_assumed = cursor_flag(row, "in_force_assumed"),
        .coverage = (enum coverage)cursor_word(row, "wording", COVERAGE_NAMES, COVERAGE_PARTIAL),
        .all_letters = cursor_flag(row, "all_letters"),
        .edition_name = cursor_text(row, "edition"),
        .cancels = cursor_list(row, "cancels"),
        .may_cancel = cursor_list(row, "may_cancel"),
        .clause = load_clause(loader, &loader->rows[TERMS], row),
    };
    while (cursor_next_of(&loader->rows[AMENDMENTS], row))
        *PUSH(loader->arena, &document->amendments) =
            load_amendment(loader, &loader->rows[AMENDMENTS], document);
    *PUSH(loader->arena, &loader->documents) = document;
    /* A file describes one document, and only mentions any that follow it. */
    if (loader->document)
        document->record.rank = RANK_MENTIONED;
    else
        loader->document = document->name;
}

static struct criterion load_criterion(struct loader *loader, struct cursor *row,
                                       const struct provision *provision)
{
    enum { MOST_DECIMALS = 9, USUAL_DECIMALS = 3 };
    struct criterion criterion = {
        .origin = origin_of(loader, row),
        .id = cursor_required(row, "finding"),
        .paragraph = cursor_paragraph(row, "paragraph", provision->paragraph),
        .title = title_of(row, "title"),
        .per_ship = text_equal(cursor_text(row, "per"), "ship"),
        .applies = cursor_text(row, "applies"),
        .actual = cursor_text(row, "actual"),
        .comparison = COMPARISON_NONE,
        .unit = cursor_text(row, "unit"),
        .decimals = cursor_count(row, "decimals", MOST_DECIMALS, USUAL_DECIMALS),
        .scale = cursor_list(row, "scale"),
        .declared = cursor_flag(row, "declared"),
        .unmet = (enum status)cursor_word(row, "unmet", STATUS_NAMES, STATUS_FAIL),
        .effect = (enum effect)cursor_word(row, "effect", EFFECT_NAMES, EFFECT_ADDS),
        .with = cursor_text(row, "with"),
        .role = cursor_text(row, "role"),
        .note = cursor_wording(row, "note"),
        .note_when = cursor_text(row, "note_when"),
        .remedy = cursor_wording(row, "remedy"),
        .relies_on = cursor_list(row, "relies_on"),
        .readings = cursor_list(row, "readings"),
    };
    for (enum comparison comparison = COMPARISON_AT_LEAST; comparison < COMPARISON_NONE;
         comparison++) {
        const char *required = cursor_text(row, COMPARISON_NAMES[comparison]);
        if (required) {
            criterion.comparison = comparison;
            criterion.required = required;
        }
    }
    return criterion;
}

static struct quantity load_quantity(struct loader *loader, struct cursor *row)
{
    struct quantity quantity = {
        .origin = origin_of(loader, row),
        .name = cursor_required(row, "name"),
        .title = title_of(row, "title"),
        .formula = cursor_required(row, "formula"),
        .unit = cursor_text(row, "unit"),
    };
    strings_add_once(loader->arena, &loader->library->quantity_names, quantity.name);
    quantity.symbol = (size_t)strings_index(&loader->library->quantity_names, quantity.name);
    return quantity;
}

static void load_provision(struct loader *loader, struct cursor *row)
{
    struct provision *provision = NEW(loader->arena, struct provision);
    *provision = (struct provision){
        .record = record_of(loader, row),
        .rules = loader->rules,
        .document_name = loader->document,
        .paragraph = cursor_paragraph(row, "paragraph", NULL),
        .id = cursor_text(row, "finding"),
        .title = title_of(row, "title"),
        .summary = cursor_wording(row, "summary"),
        .treatment =
            (enum treatment)cursor_word(row, "treatment", TREATMENT_NAMES, TREATMENT_COMPUTED),
        .applies = cursor_text(row, "applies"),
        .same_as = cursor_text(row, "same_as"),
        .readings = cursor_list(row, "readings"),
    };
    while (cursor_next_of(&loader->rows[CRITERIA], row))
        *PUSH(loader->arena, &provision->criteria) =
            load_criterion(loader, &loader->rows[CRITERIA], provision);
    while (cursor_next_of(&loader->rows[QUANTITIES], row))
        *PUSH(loader->arena, &provision->quantities) =
            load_quantity(loader, &loader->rows[QUANTITIES]);
    *PUSH(loader->arena, &loader->provisions) = provision;
}

static void load_reading(struct loader *loader, struct cursor *row)
{
    const struct reading read = {record_of(loader, row), cursor_required(row, "name"),
                                 title_of(row, "text")};
    struct library *library = loader->library;
    const struct reading *old = library_reading(library, read.id);
    if (!old)
        *PUSH(loader->arena, &library->readings) = read;
    else if (record_outranks(&read.record, &old->record))
        library->readings.items[old - library->readings.items] = read;
}

/* The first declaration of a name holds: the shipped formulas were written against it. */
static void load_input(struct loader *loader, struct cursor *row)
{
    const struct field field = {
        .name = cursor_required(row, "name"),
        .title = title_of(row, "title"),
        .help = cursor_wording(row, "help"),
        .unit = cursor_text(row, "unit"),
        .kind = (enum field_kind)cursor_word(row, "kind", FIELD_KIND_NAMES, FIELD_NUMBER),
        .per_condition = text_equal(cursor_text(row, "per"), "condition"),
        .may_be_none = cursor_flag(row, "may_be_none"),
        .may_be_paragraph = cursor_flag(row, "may_be_paragraph"),
        .above = cursor_number(row, "above"),
        .at_least = cursor_number(row, "at_least"),
        .at_most = cursor_number(row, "at_most"),
        .choices = cursor_list(row, "choices"),
        .otherwise = cursor_text(row, "otherwise"),
        .types = cursor_list(row, "types"),
        .origin = origin_of(loader, row),
    };
    if (!vocabulary_find(&loader->library->vocabulary, field.name))
        *PUSH(loader->arena, &loader->library->vocabulary) = field;
}

static void load_file(struct loader *loader, struct cursor *row)
{
    static const struct {
        enum table table;
        void (*load)(struct loader *, struct cursor *);
    } parts[] = {{PUBLICATIONS, load_publication},
                 {DOCUMENTS, load_document},
                 {PROVISIONS, load_provision},
                 {READINGS, load_reading},
                 {INPUTS, load_input}};
    loader->record.origin = IN_FILE(cursor_required(row, "name"));
    loader->record.rank = (enum rank)cursor_count(row, "rank", RANK_OWN, RANK_PUBLISHED);
    loader->rules = cursor_text(row, "rules");
    loader->source = cursor_required(row, "source");
    loader->document = cursor_text(row, "document");
    buffer_text(&loader->digests, cursor_required(row, "digest"));
    const struct check check = {loader->rules, cursor_date(row, "checked_to")};
    if (check.to)
        *PUSH(loader->arena, &loader->checks) = check;
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        while (cursor_next_of(&loader->rows[parts[i].table], row))
            parts[i].load(loader, &loader->rows[parts[i].table]);
}

static bool load_store(struct loader *loader, const struct store *store, const char *language,
                       struct problems *problems)
{
    /* While the first cursor is open, all see the same state of the file. */
    for (enum table table = FILES; table < TABLE_COUNT; table++)
        cursor_open(&loader->rows[table], store, TABLE_NAMES[table], loader->arena, language);
    while (cursor_next(&loader->rows[FILES]))
        load_file(loader, &loader->rows[FILES]);
    const char *damaged = NULL;
    for (enum table table = FILES; table < TABLE_COUNT; table++)
        if (!cursor_close(&loader->rows[table]) && !damaged)
            damaged = TABLE_NAMES[table];
    return !damaged || fail(problems, IN_FILE(store->name),
                            "restore the store from a copy, or choose another with --store",
                            "the store is damaged: its table '%s' cannot be read", damaged);
}

bool library_load(struct library *library, struct arena *arena, const struct store *stores,
                  size_t count, const char *language, struct problems *problems)
{
    *library = (struct library){0};
    struct loader loader = {.library = library, .arena = arena};
    bool loaded = true;
    for (size_t i = 0; loaded && i < count; i++)
        loaded = !stores[i].db || load_store(&loader, &stores[i], language, problems);
    library->fingerprint = bytes_digest(arena, buffer_bytes(&loader.digests));
    buffer_release(&loader.digests);
    if (!loaded)
        return false;
    library_arrange(library, arena, loader.documents, loader.provisions);
    for (size_t i = 0; i < library->publications.count; i++) {
        struct publication *publication = &library->publications.items[i];
        for (size_t k = 0; k < loader.checks.count; k++)
            if (text_equal(loader.checks.items[k].rules, publication->id) &&
                loader.checks.items[k].to > publication->checked_to)
                publication->checked_to = loader.checks.items[k].to;
    }
    return true;
}
