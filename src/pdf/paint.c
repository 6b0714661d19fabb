#include "pdf/paint.h"

#include "base/text.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* To a hundredth, and without printf: a page has thousands of numbers. */
static void put_number(struct canvas *canvas, double number)
{
    const double far = 1e6;
    char digits[24], *start = digits + sizeof digits;
    const long hundredths = fabs(number) < far ? (long)(number * 100 + copysign(0.5, number))
                            : isnan(number)    ? 0
                                               : (long)copysign(far * 100, number);
    long rest = labs(hundredths);
    *--start = ' ';
    if (rest % 100) {
        if (rest % 10)
            *--start = (char)('0' + rest % 10);
        *--start = (char)('0' + rest / 10 % 10);
        *--start = '.';
    }
    rest /= 100;
    do
        *--start = (char)('0' + rest % 10);
    while (rest /= 10);
    if (hundredths < 0)
        *--start = '-';
    buffer_add(&canvas->content, start, (size_t)(digits + sizeof digits - start));
}

static void put_point(struct canvas *canvas, double x, double y, const char *operator)
{
    put_number(canvas, x);
    put_number(canvas, canvas->height - y);
    buffer_text(&canvas->content, operator);
}

static void set_colour(struct canvas *canvas, colour_t *current, colour_t colour,
                       const char *operator)
{
    if (colour == NO_COLOUR || colour == *current)
        return;
    for (int shift = 16; shift >= 0; shift -= 8)
        put_number(canvas, ((colour >> shift) & 0xFF) / 255.0);
    buffer_text(&canvas->content, operator);
    *current = colour;
}

static void set_pen(struct canvas *canvas, struct pen pen)
{
    set_colour(canvas, &canvas->pen.fill, pen.fill, "rg\n");
    set_colour(canvas, &canvas->pen.stroke, pen.stroke, "RG\n");
    if (pen.stroke && pen.width != canvas->pen.width) {
        put_number(canvas, canvas->pen.width = pen.width);
        buffer_text(&canvas->content, "w\n");
    }
    if (pen.stroke && pen.dash != canvas->pen.dash) {
        canvas->pen.dash = pen.dash;
        buffer_char(&canvas->content, '[');
        if (pen.dash > 0) {
            put_number(canvas, pen.dash);
            put_number(canvas, 2);
        }
        buffer_text(&canvas->content, "] 0 d\n");
    }
}

static void trace_circle(struct canvas *canvas, struct xy centre, double radius)
{
    const double handle = 0.5523; /* of a Bézier curve that is nearly a quarter circle */
    struct xy arm = {radius, 0};
    put_point(canvas, centre.x + radius, centre.y, "m ");
    for (int quarter = 0; quarter < 4; quarter++) {
        const struct xy next = {-arm.y, arm.x};
        put_point(canvas, centre.x + arm.x + handle * next.x, centre.y + arm.y + handle * next.y,
                  "");
        put_point(canvas, centre.x + next.x + handle * arm.x, centre.y + next.y + handle * arm.y,
                  "");
        put_point(canvas, centre.x + next.x, centre.y + next.y, "c ");
        arm = next;
    }
}

static void paint_outline(struct canvas *canvas, const struct shape *shape, struct xy at)
{
    const struct pen pen = shape->pen;
    set_pen(canvas, pen);
    if (shape->kind == SHAPE_DOT)
        trace_circle(canvas, (struct xy){at.x + shape->at.x, at.y + shape->at.y}, shape->radius);
    for (size_t i = 0; i < shape->path.count; i++)
        put_point(canvas, at.x + shape->path.items[i].x, at.y + shape->path.items[i].y,
                  i ? "l " : "m ");
    buffer_text(&canvas->content, shape->kind == SHAPE_LINE ? "S\n"
                                  : !pen.fill               ? "s\n"
                                  : pen.stroke              ? "b\n"
                                                            : "f\n");
}

static inline void put_byte(struct canvas *canvas, char byte)
{
    if (byte == '(' || byte == ')' || byte == '\\' || byte == '\r')
        buffer_add(&canvas->content, (const char[]){'\\', (char)(byte == '\r' ? 'r' : byte)}, 2);
    else
        buffer_char(&canvas->content, byte);
}

static void put_code(struct canvas *canvas, uint16_t code)
{
    put_byte(canvas, (char)(code >> 8));
    put_byte(canvas, (char)code);
}

static void paint_text(struct canvas *canvas, const struct shape *shape, struct xy at)
{
    const struct lettering lettering = shape->lettering;
    const char *text = fonts_printable(canvas->fonts, shape->text);
    if (!*text)
        return;
    if (lettering.anchor != ANCHOR_START)
        at.x -= fonts_width(canvas->fonts, text, strlen(text), lettering.bold) * lettering.size /
                (lettering.anchor == ANCHOR_MIDDLE ? 2 : 1);
    set_pen(canvas, (struct pen){.fill = lettering.colour});
    buffer_text(&canvas->content, "BT ");
    put_point(canvas, at.x + shape->at.x, at.y + shape->at.y, "Td");
    for (bool open = false; *text; open = true) {
        const struct glyph glyph =
            fonts_glyph(canvas->fonts, *text > 0 ? *text++ : utf8_next(&text), lettering.bold);
        if (glyph.face != canvas->face || lettering.size != canvas->size) {
            buffer_text(&canvas->content, open ? ")Tj/F" : "/F");
            put_number(canvas, canvas->face = glyph.face);
            put_number(canvas, canvas->size = lettering.size);
            buffer_text(&canvas->content, "Tf(");
        } else if (!open) {
            buffer_char(&canvas->content, '(');
        }
        put_code(canvas, glyph.id);
    }
    buffer_text(&canvas->content, ")Tj ET\n");
}

void canvas_paint(struct canvas *canvas, const struct drawing *drawing, struct xy at)
{
    for (size_t i = 0; i < drawing->count; i++) {
        if (drawing->items[i].kind == SHAPE_TEXT)
            paint_text(canvas, &drawing->items[i], at);
        else
            paint_outline(canvas, &drawing->items[i], at);
    }
}
