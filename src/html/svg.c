#include "html/svg.h"

#include <math.h>

void html_escape(struct buffer *out, const char *text)
{
    while (*text) {
        size_t plain = 0;
        while ((unsigned char)text[plain] >= ' ' && text[plain] != '&' && text[plain] != '<' &&
               text[plain] != '>' && text[plain] != '"' && text[plain] != '\'')
            plain++;
        buffer_add(out, text, plain);
        text += plain;
        if (!*text)
            break;
        buffer_text(out, *text == '&'    ? "&amp;"
                         : *text == '<'  ? "&lt;"
                         : *text == '>'  ? "&gt;"
                         : *text == '"'  ? "&quot;"
                         : *text == '\'' ? "&#39;"
                                         : " ");
        text++;
    }
}

/* To a tenth, and without printf: a plot has hundreds of numbers. */
static void put_number(struct buffer *out, double number)
{
    const double far = 1e6;
    const long tenths = isnan(number) ? 0 : lround(fmin(far, fabs(number)) * 10);
    char digits[16], *start = digits + sizeof digits;
    if (tenths % 10) {
        *--start = (char)('0' + tenths % 10);
        *--start = '.';
    }
    for (long rest = tenths / 10, first = 1; rest || first; rest /= 10, first = 0)
        *--start = (char)('0' + rest % 10);
    if (number < 0 && tenths)
        *--start = '-';
    buffer_add(out, start, (size_t)(digits + sizeof digits - start));
}

static void put_attribute(struct buffer *out, const char *name, double number)
{
    buffer_char(out, ' ');
    buffer_text(out, name);
    buffer_text(out, "=\"");
    put_number(out, number);
    buffer_char(out, '"');
}

static void put_colour(struct buffer *out, const char *name, colour_t colour)
{
    if (colour != NO_COLOUR)
        buffer_format(out, " %s=\"#%06X\"", name, (unsigned)colour);
}

static void write_outline(struct buffer *out, const struct shape *shape)
{
    if (shape->kind == SHAPE_DOT) {
        buffer_text(out, "<circle");
        put_attribute(out, "cx", shape->at.x);
        put_attribute(out, "cy", shape->at.y);
        put_attribute(out, "r", shape->radius);
    } else {
        buffer_text(out, shape->kind == SHAPE_LINE ? "<polyline points=\"" : "<polygon points=\"");
        for (size_t i = 0; i < shape->path.count; i++) {
            buffer_text(out, i ? " " : "");
            put_number(out, shape->path.items[i].x);
            buffer_char(out, ',');
            put_number(out, shape->path.items[i].y);
        }
        buffer_char(out, '"');
    }
    put_colour(out, "fill", shape->kind == SHAPE_LINE ? NO_COLOUR : shape->pen.fill);
    put_colour(out, "stroke", shape->pen.stroke);
    if (shape->pen.stroke)
        put_attribute(out, "stroke-width", shape->pen.width);
    if (shape->pen.dash > 0)
        buffer_format(out, " stroke-dasharray=\"%g 2\"", shape->pen.dash);
    buffer_text(out, "/>\n");
}

static void write_text(struct buffer *out, const struct shape *shape)
{
    static const char *const ANCHORS[] = {"", " text-anchor=\"middle\"", " text-anchor=\"end\""};
    buffer_text(out, "<text");
    put_attribute(out, "x", shape->at.x);
    put_attribute(out, "y", shape->at.y);
    put_attribute(out, "font-size", shape->lettering.size);
    put_colour(out, "fill", shape->lettering.colour);
    buffer_text(out, ANCHORS[shape->lettering.anchor]);
    buffer_text(out, shape->lettering.bold ? " font-weight=\"bold\">" : ">");
    html_escape(out, shape->text);
    buffer_text(out, "</text>\n");
}

void svg_write(struct buffer *out, const struct drawing *drawing, const char *description)
{
    const double pixels_in_point = 4.0 / 3;
    buffer_format(out,
                  "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" viewBox=\"0 0 %.0f %.0f\""
                  " width=\"%.0f\" height=\"%.0f\" fill=\"none\""
                  " font-family=\"Liberation Sans, Arial, Helvetica, sans-serif\"><title>",
                  drawing->width, drawing->height, drawing->width * pixels_in_point,
                  drawing->height * pixels_in_point);
    html_escape(out, description);
    buffer_text(out, "</title>\n");
    for (size_t i = 0; i < drawing->count; i++) {
        if (drawing->items[i].kind == SHAPE_TEXT)
            write_text(out, &drawing->items[i]);
        else
            write_outline(out, &drawing->items[i]);
    }
    buffer_text(out, "</svg>");
}
