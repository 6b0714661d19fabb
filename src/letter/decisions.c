#include "letter/decisions.h"

#include "base/text.h"
#include "letter/notes.h"

static const char *const KIND_NAMES[] = {"accept", "reject", "deviation", "comment", "close"};

enum column { COLUMN_ITEM, COLUMN_CONDITION, COLUMN_DECISION, COLUMN_TEXT, COLUMN_COUNT };

/* Where each column stands, from 1; or 0. */
struct layout {
    size_t places[COLUMN_COUNT], width;
};

static bool read_header(struct layout *layout, struct arena *arena, const struct note *row,
                        struct problems *problems)
{
    static const char HINT[] = "start the file with the row: item,condition,decision,text";
    static const struct {
        const char *name;
        enum column column;
    } NAMES[] = {{"item", COLUMN_ITEM},         {"id", COLUMN_ITEM},
                 {"paragraph", COLUMN_ITEM},    {"condition", COLUMN_CONDITION},
                 {"decision", COLUMN_DECISION}, {"text", COLUMN_TEXT},
                 {"ground", COLUMN_TEXT},       {"comment", COLUMN_TEXT}};
    for (size_t i = 0; i < row->cells.count; i++) {
        const char *key = note_key(arena, note_cell(row, i));
        size_t k = 0;
        while (k < COUNT_OF(NAMES) && !text_equal(NAMES[k].name, key))
            k++;
        if (k == COUNT_OF(NAMES) || layout->places[NAMES[k].column])
            return fail(problems, row->origin, HINT, "the column '%s' is %s",
                        text_excerpt(arena, note_cell(row, i)),
                        k == COUNT_OF(NAMES) ? "not known" : "there twice");
        layout->places[NAMES[k].column] = i + 1;
    }
    layout->width = row->cells.count;
    return layout->places[COLUMN_DECISION] ||
           fail(problems, row->origin, HINT, "the column 'decision' is missing");
}

static bool read_row(struct ruling *ruling, struct arena *arena, const struct layout *layout,
                     const struct note *row, struct problems *problems)
{
    const char *cells[COLUMN_COUNT];
    for (size_t i = 0; i < COLUMN_COUNT; i++) {
        const char *cell = layout->places[i] ? note_cell(row, layout->places[i] - 1) : "";
        cells[i] = *cell ? cell : NULL;
    }
    const char *word = cells[COLUMN_DECISION] ? cells[COLUMN_DECISION] : "";
    const int kind = text_index(note_key(arena, word), KIND_NAMES, COUNT_OF(KIND_NAMES));
    if (row->cells.count > layout->width)
        return fail(problems, row->origin, "put a text that has commas in \"…\"",
                    "the row has more cells than the header");
    if (kind < 0)
        return fail(problems, row->origin, "write accept, reject, deviation, comment or close",
                    "'%s' is not a decision", text_excerpt(arena, word));
    *ruling = (struct ruling){(enum ruling_kind)kind, cells[COLUMN_ITEM], cells[COLUMN_CONDITION],
                              cells[COLUMN_TEXT], row->origin};
    if (!ruling->item && kind != RULING_COMMENT)
        return fail(problems, row->origin,
                    kind == RULING_CLOSE ? "give the comment's number under 'item'"
                                         : "give the finding's paragraph or id under 'item'",
                    "'%s' does not say what it is about", word);
    return ruling->text || kind == RULING_ACCEPT || kind == RULING_CLOSE ||
           fail(problems, row->origin, "write it under 'text'", "'%s' needs its %s", word,
                kind == RULING_COMMENT ? "text" : "ground");
}

bool rulings_read(struct rulings *rulings, struct arena *arena, struct source source,
                  const struct words *words, struct problems *problems)
{
    *rulings = (struct rulings){0};
    struct notes rows;
    struct layout layout = {0};
    if (!notes_read(&rows, arena, source, words, problems))
        return false;
    bool read = true;
    for (size_t i = 0; i < rows.count; i++) {
        if (layout.width)
            read &= read_row(PUSH(arena, rulings), arena, &layout, &rows.items[i], problems);
        else if (!read_header(&layout, arena, &rows.items[i], problems))
            return false;
    }
    return read;
}

bool ruling_names(const struct ruling *ruling, const json_t *finding)
{
    return ruling->item &&
           (get_is(finding, "id", ruling->item) || get_is(finding, "paragraph", ruling->item)) &&
           (!ruling->condition || get_is(finding, "condition", ruling->condition));
}

bool finding_is_ruled(const json_t *finding, enum ruling_kind kind)
{
    return get_is(json_object_get(finding, "decision"), "decision", KIND_NAMES[kind]);
}

static bool falls_short(const json_t *finding)
{
    return get_is(finding, "status", "fail") || get_is(finding, "status", "not_assessed");
}

static bool is_manual(const json_t *finding)
{
    return get_is(finding, "status", "manual");
}

static bool decide(json_t *finding, const struct ruling *ruling, struct arena *arena,
                   struct problems *problems)
{
    const json_t *earlier = json_object_get(finding, "decision");
    if (json_is_object(earlier))
        return fail(problems, ruling->origin, "remove one of them",
                    "'%s' already has a decision, at %s", get_text(finding, "id"),
                    get_text(earlier, "origin"));
    json_t *decision = put(finding, "decision", json_object());
    put_text(decision, "decision", KIND_NAMES[ruling->kind]);
    put_text(decision, "text", ruling->text);
    put_text(decision, "origin", origin_text(arena, ruling->origin));
    return true;
}

static bool apply(const struct ruling *ruling, json_t *findings, struct arena *arena,
                  const struct words *words, struct problems *problems)
{
    const bool deviation = ruling->kind == RULING_DEVIATION;
    bool named = false, used = ruling->kind == RULING_COMMENT, other_kind = false;
    json_t *finding;
    EACH_ITEM (finding, findings) {
        if (!ruling_names(ruling, finding))
            continue;
        named = true;
        other_kind |= deviation ? is_manual(finding) : falls_short(finding);
        if (ruling->kind == RULING_COMMENT ||
            !(deviation ? falls_short(finding) : is_manual(finding)))
            continue;
        if (!decide(finding, ruling, arena, problems))
            return false;
        used = true;
    }
    const char *item = text_excerpt(arena, ruling->item);
    if (!named)
        return fail(
            problems, ruling->origin,
            "give a paragraph and a condition as the report prints them, or an id from --json",
            "there is no finding '%s'%s", item,
            ruling->condition ? arena_format(arena, " for the condition '%s'",
                                             text_excerpt(arena, ruling->condition))
                              : "");
    if (!used && other_kind)
        return fail(problems, ruling->origin,
                    deviation ? "write accept or reject"
                              : "write deviation, with its ground, to accept it all the same",
                    "'%s' is %s", item,
                    deviation ? "left to the surveyor, so there is no deviation to accept"
                              : "computed, and not left to the surveyor");
    if (!used && ruling->kind == RULING_REJECT)
        return fail(problems, ruling->origin, "write comment to object to it",
                    "'%s' is met or does not apply, so it cannot be rejected", item);
    if (!used)
        warn(problems, ruling->origin, SAY(words, arena, "warning.decision_unused", item));
    return true;
}

bool rulings_apply(const struct rulings *rulings, json_t *findings, struct arena *arena,
                   const struct words *words, struct problems *problems)
{
    json_t *finding;
    EACH_ITEM (finding, findings)
        put(finding, "decision", json_null());
    bool applied = true;
    for (size_t i = 0; i < rulings->count; i++)
        if (rulings->items[i].item && rulings->items[i].kind != RULING_CLOSE)
            applied &= apply(&rulings->items[i], findings, arena, words, problems);
    return applied;
}
