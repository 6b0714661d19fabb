#include "html/html.h"

#include "base/assets.h"
#include "base/text.h"
#include "base/version.h"
#include "html/svg.h"

#include <string.h>

static const char *const TONE_CLASSES[] = {"plain", "quiet", "pass", "fail", "open"};

struct writer {
    struct buffer *out;
    struct arena arena;
    const struct manuscript *manuscript;
    bool new_page; /* owed to the next block */
    unsigned callout;
    struct strings lists; /* the closing tag of each that is open */
};

static void write_spans(struct writer *writer, const struct spans *spans)
{
    struct buffer *out = writer->out;
    for (size_t i = 0; i < spans->count; i++) {
        const struct span *span = &spans->items[i];
        if (span->tone != TONE_PLAIN)
            buffer_format(out, "<span class=\"%s\">", TONE_CLASSES[span->tone]);
        buffer_text(out, span->bold ? "<b>" : "");
        const char *line = span->text;
        for (const char *end; (end = strchr(line, '\n')); line = end + 1) {
            html_escape(out, arena_span(&writer->arena, line, (size_t)(end - line)));
            buffer_text(out, "<br>");
        }
        html_escape(out, line);
        buffer_text(out, span->bold ? "</b>" : "");
        buffer_text(out, span->tone != TONE_PLAIN ? "</span>" : "");
    }
}

/* Such a word would widen its table past the page, unless it may be broken. */
static bool has_long_word(const struct spans *spans)
{
    enum { LONG_WORD = 24 };
    for (size_t i = 0; i < spans->count; i++) {
        size_t length = 0;
        for (const char *at = spans->items[i].text; *at && length <= LONG_WORD;)
            length = utf8_next(&at) > ' ' ? length + 1 : 0;
        if (length > LONG_WORD)
            return true;
    }
    return false;
}

/* Word processors heed a table's attributes, and little of its style sheet. */
static void write_cell(struct writer *writer, const struct grid *grid, size_t index)
{
    static const char *const ALIGNMENTS[] = {"left", "center", "right"};
    const bool header = index < grid->columns;
    const enum tone tone = spans_tone(&grid->cells.items[index]);
    const enum anchor alignment = grid->alignments[index % grid->columns];
    buffer_text(writer->out, header ? "<th scope=\"col\"" : "<td");
    if (has_long_word(&grid->cells.items[index]))
        buffer_text(writer->out, " class=\"long\"");
    if (header || alignment != ANCHOR_START)
        buffer_format(writer->out, " align=\"%s\"", ALIGNMENTS[alignment]);
    if (grid->plain)
        buffer_format(writer->out, " width=\"%zu%%\"", 100 / grid->columns);
    else if (header || tone == TONE_FAIL || tone == TONE_OPEN)
        buffer_format(writer->out, " bgcolor=\"#%06X\"", (unsigned)tone_tint(tone));
    buffer_char(writer->out, '>');
    write_spans(writer, &grid->cells.items[index]);
    buffer_text(writer->out, header ? "</th>" : "</td>");
}

static void write_table(struct writer *writer, const struct grid *grid)
{
    struct buffer *out = writer->out;
    buffer_text(out, grid->plain ? "<table class=\"layout\" cellpadding=\"2\""
                                 : "<table border=\"1\" frame=\"below\" rules=\"rows\""
                                   " bordercolor=\"#C3CAD3\" cellpadding=\"4\"");
    buffer_text(out, " cellspacing=\"0\" width=\"100%\">\n");
    for (size_t row = grid_has_header(grid) ? 0 : 1; row < grid->cells.count / grid->columns;
         row++) {
        buffer_text(out, row ? "<tr valign=\"top\">" : "<thead><tr valign=\"top\">");
        for (size_t column = 0; column < grid->columns; column++)
            write_cell(writer, grid, row * grid->columns + column);
        buffer_text(out, row ? "</tr>\n" : "</tr></thead>\n");
    }
    buffer_text(out, "</table>\n");
}

static void put_base64(struct buffer *out, struct bytes bytes)
{
    static const char DIGITS[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    for (size_t i = 0; i < bytes.size; i += 3) {
        uint32_t bits = 0;
        char group[] = "====";
        for (size_t k = 0; k < 3; k++)
            bits = bits << 8 | (i + k < bytes.size ? (unsigned char)bytes.data[i + k] : 0U);
        for (size_t k = 0; k < 4 && i + k <= bytes.size; k++)
            group[k] = DIGITS[bits >> (18 - 6 * k) & 63];
        buffer_add(out, group, 4);
    }
}

/* A word processor drops an <svg> element, but takes the same drawing as an image. */
static void write_figure(struct writer *writer, const struct block *block)
{
    const char *description = spans_text(&writer->arena, &block->spans);
    struct buffer svg = {0}, *out = writer->out;
    buffer_text(out, "<p class=\"figure\">");
    svg_write(&svg, &block->drawing, description);
    const double pixels_in_point = 1.29; /* so that it fits between the usual margins */
    buffer_format(out, "<img width=\"%.0f\" height=\"%.0f\" alt=\"",
                  block->drawing.width * pixels_in_point, block->drawing.height * pixels_in_point);
    html_escape(out, description);
    buffer_text(out, "\" src=\"data:image/svg+xml;base64,");
    put_base64(out, buffer_bytes(&svg));
    buffer_text(out, "\"></p>\n");
    buffer_release(&svg);
}

static void write_contents(struct writer *writer, size_t first)
{
    for (size_t i = first; i < writer->manuscript->count; i++) {
        const struct block *heading = &writer->manuscript->items[i];
        if (!block_is_listed(heading))
            continue;
        buffer_format(writer->out, "<p class=\"entry%u\"><a href=\"#part%zu\">", heading->level, i);
        write_spans(writer, &heading->spans);
        buffer_text(writer->out, "</a></p>\n");
    }
}

static void close_lists(struct writer *writer, size_t depth)
{
    while (writer->lists.count > depth)
        buffer_text(writer->out, writer->lists.items[--writer->lists.count]);
}

/* Opens and closes the call-outs, lists and items that the block stands in. */
static void nest(struct writer *writer, const struct block *block)
{
    struct buffer *out = writer->out;
    if (block->callout != writer->callout) {
        close_lists(writer, 0);
        buffer_text(out, writer->callout ? "</td></tr></table>\n" : "");
        const enum tone tone = spans_tone(&block->spans);
        if (block->callout)
            buffer_format(out,
                          "<table class=\"callout on-%s\" role=\"presentation\" cellpadding=\"10\""
                          " cellspacing=\"0\" width=\"100%%\"><tr><td bgcolor=\"#%06X\">\n",
                          TONE_CLASSES[tone], (unsigned)tone_tint(tone));
        writer->callout = block->callout;
    }
    const size_t depth = block->kind == BLOCK_HEADING ? 0 : block->level;
    close_lists(writer, depth);
    if (block->marker && depth && depth == writer->lists.count)
        buffer_text(out, "</li>\n<li>");
    while (writer->lists.count < depth) {
        const int digits = block->marker ? (int)strspn(block->marker, "0123456789") : 0;
        if (digits)
            buffer_format(out, "<ol start=\"%.*s\">\n<li>", digits, block->marker);
        else
            buffer_text(out, "<ul>\n<li>");
        *PUSH(&writer->arena, &writer->lists) = digits ? "</li>\n</ol>\n" : "</li>\n</ul>\n";
    }
}

static void write_text(struct writer *writer, const struct block *block, size_t index)
{
    const char *tag =
        block->kind == BLOCK_HEADING ? arena_format(&writer->arena, "h%u", block->level) : "p";
    buffer_format(writer->out, "<%s%s", tag, writer->new_page ? " class=\"page\"" : "");
    if (block_is_listed(block))
        buffer_format(writer->out, " id=\"part%zu\"", index);
    buffer_char(writer->out, '>');
    write_spans(writer, &block->spans);
    buffer_format(writer->out, "</%s>\n", tag);
}

static void write_block(struct writer *writer, size_t index)
{
    const struct block *block = &writer->manuscript->items[index];
    nest(writer, block);
    switch (block->kind) {
    case BLOCK_HEADING:
    case BLOCK_PARAGRAPH:
        write_text(writer, block, index);
        break;
    case BLOCK_TABLE:
        write_table(writer, &block->grid);
        break;
    case BLOCK_FIGURE:
        write_figure(writer, block);
        break;
    case BLOCK_RULE:
        buffer_text(writer->out, "<hr>\n");
        break;
    case BLOCK_CONTENTS:
        write_contents(writer, index + 1);
        break;
    case BLOCK_SPACE:
        buffer_text(writer->out, "<p>&nbsp;</p>\n");
        break;
    case BLOCK_PAGE_BREAK:
        break;
    }
    writer->new_page = block->kind == BLOCK_PAGE_BREAK;
}

static void write_blocks(struct buffer *out, const struct manuscript *manuscript)
{
    struct writer writer = {.out = out, .manuscript = manuscript};
    for (size_t i = 0; i < manuscript->count; i++)
        write_block(&writer, i);
    nest(&writer, &(struct block){.kind = BLOCK_PARAGRAPH});
    arena_release(&writer.arena);
}

void html_write(struct buffer *out, const struct manuscript *manuscript, const char *language)
{
    buffer_text(out, "<!DOCTYPE html>\n<html lang=\"");
    html_escape(out, language);
    buffer_text(out,
                "\">\n<head>\n"
                "<meta http-equiv=\"Content-Type\" content=\"text/html; charset=utf-8\">\n"
                "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                "<meta name=\"generator\" content=\"Keelmark " KEELMARK_VERSION "\">\n<title>");
    html_escape(out, manuscript->title ? manuscript->title : "");
    buffer_format(out, "</title>\n<style>\n%s</style>\n</head>\n<body>\n",
                  asset_find("html/document.css").data);
    write_blocks(out, manuscript);
    buffer_text(out, "<hr>\n<p class=\"footer\">");
    html_escape(out, manuscript->footer ? manuscript->footer : "");
    buffer_text(out, "</p>\n</body>\n</html>\n");
}
