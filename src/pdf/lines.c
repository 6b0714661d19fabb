#include "pdf/lines.h"

#include "base/text.h"

#include <math.h>
#include <string.h>

static const double LEADING = 1.32, BASELINE = 1.0, SLACK = 0.01;

/* A place in the spans' printable text. */
struct place {
    size_t span;
    const char *at;
};

struct flow {
    struct fonts *fonts;
    const struct spans *spans;
    const char **texts;
    struct lettering lettering;
};

static struct flow flow_make(struct fonts *fonts, const struct spans *spans,
                             struct lettering lettering)
{
    const struct flow flow = {fonts, spans, NEW_ARRAY(fonts->arena, const char *, spans->count + 1),
                              lettering};
    for (size_t i = 0; i <= spans->count; i++)
        flow.texts[i] = i < spans->count ? fonts_printable(fonts, spans->items[i].text) : "";
    return flow;
}

/* Moves on from the end of a span. False at the end of them all. */
static bool has_more(const struct flow *flow, struct place *place)
{
    while (!*place->at && place->span < flow->spans->count)
        place->at = flow->texts[++place->span];
    return *place->at;
}

static bool is_bold(const struct flow *flow, size_t span)
{
    return flow->lettering.bold || flow->spans->items[span].bold;
}

/* Moves past a character, and gives its width. */
static double advance(const struct flow *flow, struct place *place)
{
    const int32_t character = *place->at > 0 ? *place->at++ : utf8_next(&place->at);
    return character == '\n'
               ? 0
               : fonts_glyph(flow->fonts, character, is_bold(flow, place->span)).width *
                     flow->lettering.size / 1000;
}

static struct place end_of_line(const struct flow *flow, struct place place, double width)
{
    struct place last_space = {0};
    double used = 0;
    for (bool first = true; has_more(flow, &place) && *place.at != '\n'; first = false) {
        const struct place before = place;
        if (*place.at == ' ' && !first)
            last_space = place;
        used += advance(flow, &place);
        if (used > width + SLACK && !first)
            return last_space.at ? last_space : before;
    }
    return place;
}

static struct line line_between(const struct flow *flow, struct place from, struct place to)
{
    struct arena *arena = flow->fonts->arena;
    struct line line = {0};
    for (size_t span = from.span; span <= to.span && span < flow->spans->count; span++) {
        const char *start = span == from.span ? from.at : flow->texts[span];
        const size_t length = span == to.span ? (size_t)(to.at - start) : strlen(start);
        if (!length)
            continue;
        *PUSH(arena, &line) =
            (struct piece){start[length] ? arena_span(arena, start, length) : start,
                           &flow->spans->items[span], line.width};
        line.width +=
            fonts_width(flow->fonts, start, length, is_bold(flow, span)) * flow->lettering.size;
    }
    return line;
}

struct lines lines_break(struct fonts *fonts, const struct spans *spans, struct lettering lettering,
                         double width)
{
    const struct flow flow = flow_make(fonts, spans, lettering);
    struct lines lines = {0};
    for (struct place place = {0, flow.texts[0]}; has_more(&flow, &place);) {
        if (*place.at == ' ') {
            place.at++;
            continue;
        }
        const struct place end = end_of_line(&flow, place, width);
        *PUSH(fonts->arena, &lines) = line_between(&flow, place, end);
        place = end;
        place.at += *place.at == '\n';
    }
    return lines;
}

struct extent spans_extent(struct fonts *fonts, const struct spans *spans,
                           struct lettering lettering)
{
    const struct flow flow = flow_make(fonts, spans, lettering);
    struct extent widest = {0}, current = {0};
    for (struct place place = {0, flow.texts[0]}; has_more(&flow, &place);) {
        const char first = *place.at;
        const double width = advance(&flow, &place);
        current = (struct extent){first == ' ' || first == '\n' ? 0 : current.word + width,
                                  first == '\n' ? 0 : current.line + width};
        widest.word = current.word > widest.word ? current.word : widest.word;
        widest.line = current.line > widest.line ? current.line : widest.line;
    }
    return widest;
}

double line_height(struct lettering lettering)
{
    return lettering.size * LEADING;
}

void line_draw(const struct line *line, struct drawing *drawing, struct arena *arena, struct xy at,
               double width, struct lettering lettering)
{
    const double spare = fmax(0, width - line->width);
    const double left = at.x + (lettering.anchor == ANCHOR_END      ? spare
                                : lettering.anchor == ANCHOR_MIDDLE ? spare / 2
                                                                    : 0);
    for (size_t i = 0; i < line->count; i++) {
        const struct piece *piece = &line->items[i];
        const colour_t colour =
            piece->span->tone == TONE_PLAIN ? lettering.colour : tone_colour(piece->span->tone);
        draw_text(drawing, arena, (struct xy){left + piece->x, at.y + lettering.size * BASELINE},
                  piece->text,
                  (struct lettering){lettering.size, colour, lettering.bold || piece->span->bold,
                                     ANCHOR_START});
    }
}
