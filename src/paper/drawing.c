#include "paper/drawing.h"

#include <string.h>

static struct path path_of(struct arena *arena, const struct xy *points, size_t count)
{
    return (struct path){memcpy(NEW_ARRAY(arena, struct xy, count), points, count * sizeof *points),
                         count, count};
}

void draw_path(struct drawing *drawing, struct arena *arena, enum shape_kind kind, struct path path,
               struct pen pen)
{
    if (path.count >= 2)
        *PUSH(arena, drawing) = (struct shape){.kind = kind, .pen = pen, .path = path};
}

void draw_line(struct drawing *drawing, struct arena *arena, struct xy from, struct xy to,
               struct pen pen)
{
    const struct xy ends[] = {from, to};
    draw_path(drawing, arena, SHAPE_LINE, path_of(arena, ends, COUNT_OF(ends)), pen);
}

void draw_box(struct drawing *drawing, struct arena *arena, struct xy corner, struct xy size,
              struct pen pen)
{
    const double right = corner.x + size.x, bottom = corner.y + size.y;
    const struct xy corners[] = {corner, {right, corner.y}, {right, bottom}, {corner.x, bottom}};
    draw_path(drawing, arena, SHAPE_POLYGON, path_of(arena, corners, COUNT_OF(corners)), pen);
}

void draw_dot(struct drawing *drawing, struct arena *arena, struct xy at, double radius,
              struct pen pen)
{
    *PUSH(arena, drawing) =
        (struct shape){.kind = SHAPE_DOT, .pen = pen, .radius = radius, .at = at};
}

void draw_text(struct drawing *drawing, struct arena *arena, struct xy at, const char *text,
               struct lettering lettering)
{
    *PUSH(arena, drawing) =
        (struct shape){.kind = SHAPE_TEXT, .lettering = lettering, .text = text, .at = at};
}
