/* A document's facts, written as a rule file. */
#include "import/facts.h"

#include "base/text.h"
#include "store/yaml.h"

struct writer {
    struct buffer out;
    struct arena *arena;
};

/* A number, a date or one of our own words. Nothing is written for NULL. */
static void write_plain(struct writer *writer, const char *indent, const char *key,
                        const char *value)
{
    if (value)
        buffer_format(&writer->out, "%s%s: %s\n", indent, key, value);
}

static void write_text(struct writer *writer, const char *indent, const char *key, const char *text)
{
    if (text && *text)
        write_plain(writer, indent, key, yaml_quoted(writer->arena, text));
}

static const char *list_of(struct writer *writer, const struct strings *items)
{
    return items->count
               ? arena_format(writer->arena, "[%s]", strings_join(writer->arena, items, ", "))
               : NULL;
}

static void write_amendments(struct writer *writer, const char *indent,
                             const struct document *document)
{
    const char *inner = arena_format(writer->arena, "%s    ", indent);
    if (document->amendments.count)
        buffer_format(&writer->out, "%samendments:\n", indent);
    for (size_t i = 0; i < document->amendments.count; i++) {
        const struct amendment *amendment = &document->amendments.items[i];
        buffer_format(&writer->out, "%s  - action: %s\n", indent, ACTION_NAMES[amendment->action]);
        write_plain(writer, inner, "paragraph", amendment->paragraph);
        write_plain(writer, inner, "to", amendment->to);
        write_text(writer, inner, "part", amendment->part);
        write_text(writer, inner, "summary", amendment->summary);
    }
}

/* Less its number. */
static void write_letter(struct writer *writer, const char *indent, const struct document *letter)
{
    struct arena *arena = writer->arena;
    write_plain(writer, indent, "kind",
                letter->kind == DOCUMENT_LETTER ? NULL : DOCUMENT_KIND_NAMES[letter->kind]);
    write_text(writer, indent, "edition", letter->edition_name);
    write_plain(writer, indent, "date", date_iso(arena, letter->date));
    write_plain(writer, indent, "in_force", date_iso(arena, letter->in_force));
    write_plain(writer, indent, "valid_till", date_iso(arena, letter->valid_till));
    write_plain(writer, indent, "cancels", list_of(writer, &letter->cancels));
    write_plain(writer, indent, "may_cancel", list_of(writer, &letter->may_cancel));
    if (letter->clause.count)
        buffer_format(&writer->out, "%sclause:\n", indent);
    for (size_t i = 0; i < letter->clause.count; i++) {
        const struct term *term = &letter->clause.items[i];
        const char *without = list_of(writer, &term->without);
        buffer_format(&writer->out, "%s  - {date: %s, from: %s%s%s", indent, term->date,
                      date_iso(arena, term->from), without ? ", without: " : "",
                      without ? without : "");
        if (term->maybe_from)
            buffer_format(&writer->out, ", maybe_from: %s", date_iso(arena, term->maybe_from));
        buffer_text(&writer->out, "}\n");
    }
    write_amendments(writer, indent, letter);
}

static void write_edition(struct writer *writer, const struct facts *facts)
{
    const struct document *edition = &facts->document;
    buffer_text(&writer->out, "\nedition:\n");
    write_text(writer, "  ", "year", edition->name);
    write_plain(writer, "  ", "number", edition->number);
    write_plain(writer, "  ", "in_force", date_iso(writer->arena, edition->in_force));
    write_plain(writer, "  ", "wording", COVERAGE_NAMES[edition->coverage]);
    write_amendments(writer, "  ", edition);
}

static void write_mentions(struct writer *writer, const struct facts *facts)
{
    if (facts->mentions.count)
        buffer_text(&writer->out, "\nmentions:\n");
    for (size_t i = 0; i < facts->mentions.count; i++) {
        write_plain(writer, "  - ", "number", facts->mentions.items[i]->name);
        write_letter(writer, "    ", facts->mentions.items[i]);
    }
}

const char *facts_rule_file(struct arena *arena, const struct facts *facts)
{
    struct writer writer = {.arena = arena};
    const struct document *document = &facts->document;
    write_text(&writer, "", "rules", document->rules);
    write_text(&writer, "", "source", document->source);
    if (document->kind == DOCUMENT_EDITION) {
        write_edition(&writer, facts);
    } else {
        buffer_text(&writer.out, "\nletter:\n");
        write_plain(&writer, "  ", "number", document->name);
        if (!document->clause.count)
            buffer_text(
                &writer.out,
                "  # Its clause was not understood. Add it in this form:\n  # clause:\n  #   - {date: contract_date, from: YYYY-MM-DD}\n");
        write_letter(&writer, "  ", document);
    }
    write_mentions(&writer, facts);
    return buffer_finish(&writer.out, arena);
}
