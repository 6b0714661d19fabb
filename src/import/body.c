/* The text of a letter's amendments: headings, instructions and the wording that they quote. */
#include "import/parse.h"

#include "base/paragraph.h"
#include "base/text.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_SENTENCE_LINES = 8, LONGEST_PROBE = 1000 };

struct body {
    struct parser *parser;
    const struct lines *lines;
    size_t at;
    /* What the headings so far have said. Each may be NULL. */
    const char *rules, *part, *appendix, *heading;
    long item;
};

/* The line's text after its item's number, which is 0 where it has none. */
static const char *after_item(const char *text, long *item)
{
    const size_t digits = strspn(text, DIGITS), mark = digits + (digits && text[digits] == '.');
    const bool numbered =
        digits && digits < 5 && text[mark] == ' ' && scan_starts_capital(text + mark + 1);
    *item = numbered ? strtol(text, NULL, 10) : 0;
    return numbered ? text + mark + 1 : text;
}

bool body_starts_instruction(struct arena *arena, const struct lines *lines, size_t index)
{
    long item = 0;
    const char *text = after_item(lines->items[index].text, &item), *rest = text;
    scan_skip(&rest, "new|existing|the existing|in");
    if (!scan_starts_capital(text) || !references_start(rest) || scan_is_capitals(text))
        return false;
    const char *next = item && index + 1 < lines->count ? lines->items[index + 1].text : "";
    return sentence_has_verb(
               arena_format(arena, "%.*s %.*s", LONGEST_PROBE, text, LONGEST_PROBE, next)) &&
           (item || lines->items[index].after_blank) &&
           (item || !scan_starts(rest, "table|formula|fig"));
}

static size_t count_quotes(const char *text)
{
    size_t count = 0;
    for (; *text; text++)
        count += *text == '"' || (text[0] == '\'' && text[1] == '\'');
    return count;
}

/* The length of the closing quotation mark and the stop after it, or 0. */
static size_t closing_length(const char *text)
{
    static const char *const CLOSINGS[] = {"\".", "\";", "\"", "''.$$", "''.", "''"};
    for (size_t i = 0; i < COUNT_OF(CLOSINGS); i++)
        if (text_ends(text, CLOSINGS[i]))
            return strlen(CLOSINGS[i]);
    return 0;
}

static bool is_furniture(const char *text)
{
    const char *rest = text;
    return !text[strspn(text, DIGITS "\". ")] ||
           (scan_starts(text, "appendix") && scan_find(text, "to circular letter")) ||
           (scan_skip(&rest, "no.|to circular letter") && scan_find(rest, "dated"));
}

static bool read_heading(struct body *body)
{
    struct arena *arena = body->parser->arena;
    const char *text = body->lines->items[body->at].text, *rest = text;
    const char *appendix = split_appendix(arena, text);
    if (!appendix && !scan_is_capitals(text) && !scan_starts(text, "nd no"))
        return is_furniture(text);
    const char *number = scan_paragraph(arena, &rest);
    if (appendix) {
        body->appendix = body->heading = appendix;
    } else if (text_starts(text, "RULES ")) {
        enum { TITLE_LINES = 4 };
        size_t end = body->at + 1;
        while (end < body->lines->count && end < body->at + TITLE_LINES &&
               !scan_starts(body->lines->items[end].text, "part |rules "))
            end++;
        const struct lines title = lines_slice(body->lines, body->at, end);
        body->rules = arena_format(arena, "%.*s", LONGEST_PROBE, lines_join(arena, &title));
        body->part = body->appendix = body->heading = NULL;
    } else if (text_starts(text, "PART ")) {
        body->part = scan_first_part(arena, text);
        body->appendix = body->heading = NULL;
    } else if (number && *rest == ' ') {
        body->heading = reference_in(arena, body->appendix, number);
    }
    return true;
}

/* Up to the colon before the wording, or to the full stop. The wording may start on its last line.
 */
static const char *read_order(struct body *body, const char *first, const char **rest)
{
    struct arena *arena = body->parser->arena;
    struct buffer text = {0};
    *rest = NULL;
    for (size_t taken = 0; body->at < body->lines->count; taken++) {
        const struct line *line = &body->lines->items[body->at];
        const char *words = taken ? line->text : first;
        long item = 0;
        after_item(words, &item);
        const bool complete = taken && sentence_has_verb(buffer_string(&text));
        if (taken && (taken == MOST_SENTENCE_LINES || item || scan_is_capitals(words) ||
                      (complete && (*words == '"' || text.data[text.size - 1] == '.') &&
                       count_quotes(text.data) % 2 == 0)))
            break;
        body->at++;
        const char *colon = strstr(words, ": \"");
        buffer_join(&text, " ",
                    colon ? arena_span(arena, words, (size_t)(colon - words) + 1) : words);
        *rest = colon ? colon + 2 : NULL;
        if (text.data[text.size - 1] == ':')
            break;
    }
    return buffer_finish(&text, arena);
}

/* The lines in quotation marks, less the marks. Where they never close, up to the next instruction.
 */
static struct lines read_wording(struct body *body, const char *first)
{
    struct arena *arena = body->parser->arena;
    struct lines wording = {0};
    size_t quotes = first ? count_quotes(first) : 0, closed = 0, resume = 0;
    if (first)
        *PUSH(arena, &wording) = (struct line){.text = first, .spaced = first};
    for (;; body->at++) {
        if (wording.count && closing_length(wording.items[wording.count - 1].text)) {
            closed = wording.count;
            resume = body->at;
        }
        if (body->at == body->lines->count ||
            (closed && closed == wording.count && quotes % 2 == 0) ||
            body_starts_instruction(arena, body->lines, body->at))
            break;
        *PUSH(arena, &wording) = body->lines->items[body->at];
        quotes += count_quotes(body->lines->items[body->at].text);
    }
    if (closed && quotes % 2 && wording.count - closed <= MOST_SENTENCE_LINES) {
        wording.count = closed;
        body->at = resume;
    }
    if (!wording.count)
        return wording;
    wording.items[0].text += *wording.items[0].text == '"';
    struct line *last = &wording.items[wording.count - 1];
    const bool in_formula = text_ends(last->text, "''.$$");
    last->text =
        arena_format(arena, "%.*s%s", (int)(strlen(last->text) - closing_length(last->text)),
                     last->text, in_formula ? "$$" : "");
    size_t kept = 0;
    for (size_t i = 0; i < wording.count; i++)
        if (*wording.items[i].text)
            wording.items[kept++] = wording.items[i];
    wording.count = kept;
    return wording;
}

/* The first instruction that brings text gets all of it, cut into its paragraphs. */
static void give_wording(struct parser *parser, struct instructions *instructions,
                         const struct lines *wording)
{
    struct arena *arena = parser->arena;
    for (size_t i = 0; wording->count && i < instructions->count; i++) {
        struct instruction *instruction = &instructions->items[i];
        if (!instruction->target.paragraph || instruction->action == ACTION_RENUMBER ||
            instruction->action == ACTION_DELETE)
            continue;
        instruction->wording = split_blocks(arena, wording);
        if (instruction->portion || !instruction->understood)
            *PUSH(arena, &instruction->passages) = (struct passage){
                .paragraph = instruction->target.paragraph,
                .part = instruction->portion ? instruction->portion : instruction->sentence,
                .text = instruction->wording};
        else
            instruction->passages = split_passages(arena, wording, instruction->target.paragraph);
        return;
    }
}

static void place_instruction(struct body *body, struct instruction *instruction,
                              const char *sentence)
{
    struct arena *arena = body->parser->arena;
    const char *target = instruction->target.paragraph;
    instruction->sentence = sentence;
    instruction->rules = body->rules;
    instruction->target.part = instruction->target.part ? instruction->target.part : body->part;
    instruction->target.paragraph =
        target ? reference_in(arena, body->appendix, target) : body->heading;
    if (!instruction->to)
        return;
    const char *moved = instruction->target.paragraph;
    const char *appendix = moved && *moved == 'A' && strchr(moved, '.')
                               ? arena_span(arena, moved, strcspn(moved, "."))
                               : NULL;
    instruction->to = reference_in(arena, appendix, instruction->to);
    if (!instruction->to || !moved) {
        instruction->action = ACTION_REPLACE;
        instruction->to = NULL;
    }
}

static void read_instruction(struct body *body)
{
    struct arena *arena = body->parser->arena;
    struct published *letter = body->parser->document;
    long item = 0;
    const char *rest = NULL, *start = after_item(body->lines->items[body->at].text, &item);
    const char *sentence = read_order(body, start, &rest);
    if (item && item != body->item + 1 && item != 1)
        REMARK(arena, &letter->remarks,
               item == body->item ? "import.item_twice" : "import.item_out_of_turn",
               arena_format(arena, "%ld", item), arena_format(arena, "%ld", body->item));
    body->item = item ? item : body->item;
    const bool quoted = text_ends(sentence, ":") || (body->at < body->lines->count &&
                                                     *body->lines->items[body->at].text == '"');
    const struct lines wording = quoted ? read_wording(body, rest) : (struct lines){0};

    struct instructions instructions = sentence_read(body->parser, sentence);
    for (size_t i = 0; i < instructions.count; i++)
        place_instruction(body, &instructions.items[i], sentence);
    give_wording(body->parser, &instructions, &wording);
    for (size_t i = 0; i < instructions.count; i++)
        *PUSH(arena, &letter->instructions) = instructions.items[i];
}

void body_read(struct parser *parser, const struct lines *lines)
{
    struct body body = {.parser = parser, .lines = lines};
    while (body.at < lines->count && parser->document->instructions.count <= MOST_INSTRUCTIONS) {
        if (read_heading(&body))
            body.at++;
        else
            read_instruction(&body);
    }
}
