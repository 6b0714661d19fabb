/* Markdown to a manuscript, through md4c. */
#include "paper/manuscript.h"

#include "base/text.h"

#include <md4c.h>
#include <stdlib.h>
#include <string.h>

enum { DEEPEST_LIST = 6, MOST_COLUMNS = 16 };

struct parsing {
    struct manuscript *manuscript;
    struct arena *arena;
    const struct illustrator *illustrator;
    struct markdown_fault *fault;
    struct bytes markdown;

    struct buffer text; /* in the present style, not yet a span */
    struct spans spans;
    unsigned bold, quiet;
    enum tone tone;
    struct grid grid;
    bool in_table, plain_table;
    unsigned callouts, quoted, depth;
    unsigned numbers[DEEPEST_LIST + 1]; /* of each open list's next item; 0 for bullets */
    const char *marker;
};

static int refuse(struct parsing *parsing, const char *what, const char *hint)
{
    if (!parsing->fault->message)
        *parsing->fault = (struct markdown_fault){what, hint, parsing->fault->offset};
    return -1;
}

/* md4c tells no positions, but most of what it hands over points into the Markdown. */
static void note_place(struct parsing *parsing, const char *text)
{
    const uintptr_t offset = (uintptr_t)text - (uintptr_t)parsing->markdown.data;
    if (offset < parsing->markdown.size && !parsing->fault->message)
        parsing->fault->offset = offset;
}

static void end_span(struct parsing *parsing)
{
    if (!parsing->text.size)
        return;
    const enum tone tone =
        parsing->tone == TONE_PLAIN && parsing->quiet ? TONE_QUIET : parsing->tone;
    *PUSH(parsing->arena, &parsing->spans) =
        (struct span){arena_span(parsing->arena, parsing->text.data, parsing->text.size),
                      parsing->bold || tone == TONE_FAIL, tone};
    buffer_clear(&parsing->text);
}

static struct spans take_spans(struct parsing *parsing)
{
    end_span(parsing);
    const struct spans spans = parsing->spans;
    parsing->spans = (struct spans){0};
    return spans;
}

static struct block *add_block(struct parsing *parsing, enum block_kind kind)
{
    struct block *block = PUSH(parsing->arena, parsing->manuscript);
    *block = (struct block){.kind = kind,
                            .level = parsing->depth,
                            .marker = parsing->marker,
                            .callout = parsing->quoted ? parsing->callouts : 0};
    parsing->marker = NULL;
    return block;
}

static void end_paragraph(struct parsing *parsing)
{
    const struct spans spans = take_spans(parsing);
    bool blank = true;
    for (size_t i = 0; i < spans.count; i++)
        blank &= !spans.items[i].text[strspn(spans.items[i].text, " ")];
    if (!blank)
        add_block(parsing, BLOCK_PARAGRAPH)->spans = spans;
}

static void open_table(struct parsing *parsing, const MD_BLOCK_TABLE_DETAIL *table)
{
    parsing->grid =
        (struct grid){.columns = table->col_count,
                      .plain = parsing->plain_table,
                      .alignments = NEW_ARRAY(parsing->arena, enum anchor, table->col_count)};
    parsing->in_table = true;
    parsing->plain_table = false;
}

static int enter_block(MD_BLOCKTYPE type, void *detail, void *data)
{
    struct parsing *parsing = data;
    end_paragraph(parsing);
    if (type == MD_BLOCK_UL || type == MD_BLOCK_OL) {
        if (parsing->depth == DEEPEST_LIST)
            return refuse(parsing, "lists are nested too deep", "check the indentation");
        const MD_BLOCK_OL_DETAIL *list = detail;
        parsing->numbers[++parsing->depth] = type == MD_BLOCK_OL ? list->start + !list->start : 0;
    } else if (type == MD_BLOCK_LI) {
        unsigned *number = &parsing->numbers[parsing->depth];
        parsing->marker = *number ? arena_format(parsing->arena, "%u.", (*number)++) : "•";
    } else if (type == MD_BLOCK_QUOTE) {
        parsing->callouts += !parsing->quoted++;
    } else if (type == MD_BLOCK_HR) {
        add_block(parsing, BLOCK_RULE);
    } else if (type == MD_BLOCK_TABLE) {
        open_table(parsing, detail);
    }
    return 0;
}

static void end_cell(struct parsing *parsing, const MD_BLOCK_TD_DETAIL *cell)
{
    struct grid *grid = &parsing->grid;
    if (grid->cells.count < grid->columns)
        grid->alignments[grid->cells.count] = cell->align == MD_ALIGN_RIGHT    ? ANCHOR_END
                                              : cell->align == MD_ALIGN_CENTER ? ANCHOR_MIDDLE
                                                                               : ANCHOR_START;
    *PUSH(parsing->arena, &grid->cells) = take_spans(parsing);
}

static int leave_block(MD_BLOCKTYPE type, void *detail, void *data)
{
    struct parsing *parsing = data;
    if (type == MD_BLOCK_TH || type == MD_BLOCK_TD) {
        end_cell(parsing, detail);
    } else if (type == MD_BLOCK_TR && parsing->grid.columns > MOST_COLUMNS) {
        return refuse(parsing, "a table has more than 16 columns", "split it");
    } else if (type == MD_BLOCK_H) {
        const MD_BLOCK_H_DETAIL *heading = detail;
        struct block *block = add_block(parsing, BLOCK_HEADING);
        block->level = heading->level;
        block->spans = take_spans(parsing);
    } else if (type == MD_BLOCK_TABLE) {
        parsing->in_table = false;
        if (parsing->grid.cells.count > parsing->grid.columns)
            add_block(parsing, BLOCK_TABLE)->grid = parsing->grid;
    } else {
        end_paragraph(parsing);
        parsing->depth -= type == MD_BLOCK_UL || type == MD_BLOCK_OL;
        parsing->quoted -= type == MD_BLOCK_QUOTE;
    }
    return 0;
}

static enum tone tone_of(const char *link)
{
    static const struct {
        const char *link;
        enum tone tone;
    } TONES[] = {
        {"status:pass", TONE_PASS},
        {"status:compliant", TONE_PASS},
        {"status:applies", TONE_PASS},
        {"status:agreed", TONE_PASS},
        {"status:closed", TONE_PASS},
        {"status:enclosed", TONE_PASS},
        {"status:not_approved", TONE_FAIL},
        {"status:agreed_with_comments", TONE_OPEN},
        {"status:open", TONE_OPEN},
        {"status:new", TONE_OPEN},
        {"status:missing", TONE_OPEN},
        {"status:fail", TONE_FAIL},
        {"status:non_compliant", TONE_FAIL},
        {"status:not_assessed", TONE_OPEN},
        {"status:incomplete", TONE_OPEN},
        {"status:undetermined", TONE_OPEN},
        {"status:not_applicable", TONE_QUIET},
    };
    for (size_t i = 0; i < COUNT_OF(TONES); i++)
        if (text_equal(TONES[i].link, link))
            return TONES[i].tone;
    return TONE_PLAIN;
}

static const char *attribute(struct parsing *parsing, MD_ATTRIBUTE value)
{
    return value.text ? arena_span(parsing->arena, value.text, value.size) : "";
}

static int enter_span(MD_SPANTYPE type, void *detail, void *data)
{
    struct parsing *parsing = data;
    end_span(parsing);
    parsing->bold += type == MD_SPAN_STRONG;
    parsing->quiet += type == MD_SPAN_EM;
    if (type == MD_SPAN_A) {
        const MD_SPAN_A_DETAIL *link = detail;
        parsing->tone = tone_of(attribute(parsing, link->href));
    } else if (type == MD_SPAN_IMG) {
        const MD_SPAN_IMG_DETAIL *image = detail;
        note_place(parsing, image->src.text);
        if (parsing->in_table)
            return refuse(parsing, "a figure or a page directive stands in a table",
                          "give it a paragraph of its own");
        end_paragraph(parsing);
    }
    return 0;
}

static int obey(struct parsing *parsing, const char *directive)
{
    static const char FIGURE[] = "figure:";
    struct manuscript *manuscript = parsing->manuscript;
    const struct spans spans = take_spans(parsing);
    struct drawing drawing = {0};
    if (text_equal(directive, "page:title")) {
        manuscript->title = spans_text(parsing->arena, &spans);
    } else if (text_equal(directive, "page:header")) {
        manuscript->header = spans_text(parsing->arena, &spans);
    } else if (text_equal(directive, "page:footer")) {
        manuscript->footer = spans_text(parsing->arena, &spans);
    } else if (text_equal(directive, "page:break")) {
        add_block(parsing, BLOCK_PAGE_BREAK);
    } else if (text_equal(directive, "page:contents")) {
        add_block(parsing, BLOCK_CONTENTS);
    } else if (text_equal(directive, "page:space")) {
        add_block(parsing, BLOCK_SPACE);
    } else if (text_equal(directive, "table:plain")) {
        parsing->plain_table = true;
    } else if (text_starts(directive, FIGURE) &&
               parsing->illustrator->draw(parsing->illustrator, directive + strlen(FIGURE),
                                          &drawing, parsing->arena)) {
        struct block *block = add_block(parsing, BLOCK_FIGURE);
        block->drawing = drawing;
        block->spans = spans;
    } else {
        return refuse(parsing,
                      arena_format(parsing->arena, "there is no figure or directive '%s'",
                                   text_excerpt(parsing->arena, directive)),
                      "the manual's page on templates lists them");
    }
    return 0;
}

static int leave_span(MD_SPANTYPE type, void *detail, void *data)
{
    struct parsing *parsing = data;
    end_span(parsing);
    parsing->bold -= type == MD_SPAN_STRONG;
    parsing->quiet -= type == MD_SPAN_EM;
    if (type == MD_SPAN_A)
        parsing->tone = TONE_PLAIN;
    const MD_SPAN_IMG_DETAIL *image = detail;
    return type == MD_SPAN_IMG ? obey(parsing, attribute(parsing, image->src)) : 0;
}

static void add_entity(struct parsing *parsing, const char *entity)
{
    enum { NO_BREAK_SPACE = 0xA0, FIRST_SURROGATE = 0xD800 };
    const bool hexadecimal = text_starts(entity, "&#x") || text_starts(entity, "&#X");
    const long code = text_equal(entity, "&nbsp;")  ? NO_BREAK_SPACE
                      : text_equal(entity, "&amp;") ? '&'
                      : entity[1] == '#'
                          ? strtol(entity + 2 + hexadecimal, NULL, hexadecimal ? 16 : 10)
                          : 0;
    if (code == '\n' || (code >= ' ' && code < FIRST_SURROGATE))
        utf8_add(&parsing->text, (int32_t)code);
    else
        buffer_text(&parsing->text, entity);
}

static int add_text(MD_TEXTTYPE type, const MD_CHAR *text, MD_SIZE size, void *data)
{
    struct parsing *parsing = data;
    note_place(parsing, text);
    if (type == MD_TEXT_BR || type == MD_TEXT_SOFTBR)
        buffer_char(&parsing->text, type == MD_TEXT_BR ? '\n' : ' ');
    else if (type == MD_TEXT_ENTITY)
        add_entity(parsing, arena_span(parsing->arena, text, size));
    else if (type != MD_TEXT_NULLCHAR)
        buffer_add(&parsing->text, text, size);
    return 0;
}

bool manuscript_read(struct manuscript *manuscript, struct arena *arena, struct bytes markdown,
                     const struct illustrator *illustrator, struct markdown_fault *fault)
{
    const MD_PARSER parser = {
        .flags = MD_FLAG_TABLES | MD_FLAG_NOHTML | MD_FLAG_NOINDENTEDCODEBLOCKS,
        .enter_block = enter_block,
        .leave_block = leave_block,
        .enter_span = enter_span,
        .leave_span = leave_span,
        .text = add_text,
    };
    *fault = (struct markdown_fault){0};
    *manuscript = (struct manuscript){0};
    struct parsing parsing = {manuscript, arena, illustrator, fault, .markdown = markdown};
    const int outcome = md_parse(markdown.data, (MD_SIZE)markdown.size, &parser, &parsing);
    buffer_release(&parsing.text);
    if (outcome != 0 && !fault->message)
        out_of_memory();
    return !fault->message;
}
