#include "input/curves.h"

#include "input/listing.h"

#include <math.h>
#include <string.h>

/* The place of the first point at that heel or past it. */
static size_t place_of(const struct points *points, double heel)
{
    size_t low = 0, high = points->count;
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        if (points->items[middle].heel < heel)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

void curves_add_point(struct reader *reader, struct points *points, struct point point,
                      struct origin origin)
{
    /* Angles any closer than this would make a curve's slope overflow. */
    point.heel = round(point.heel * 1e6) / 1e6 + 0.0;
    const size_t place = place_of(points, point.heel);
    if (place < points->count && points->items[place].heel == point.heel) {
        if (points->items[place].lever != point.lever)
            fail(reader->problems, origin,
                 "keep one lever for each angle, and name the condition of each curve",
                 "there are two different levers at %g°", point.heel);
        return;
    }
    if (points->count == ANGLE_LIMIT) {
        if (!reader->spent.exceeded)
            fail(reader->problems, origin, "give a lever at every 1° or 5°",
                 "the curve has more angles than the limit of %d", ANGLE_LIMIT);
        reader->spent.exceeded = true;
        return;
    }
    *PUSH(reader->arena, points) = point;
    memmove(points->items + place + 1, points->items + place,
            (points->count - 1 - place) * sizeof point);
    points->items[place] = point;
}

void curves_read_lever(struct reader *reader, size_t condition, struct heel heel, struct cell cell)
{
    struct value lever;
    if (value_parse(reader, &PARTS[PART_GZ], cell, &lever) != VALUE_READ ||
        condition == NO_CONDITION)
        return;
    struct condition *owner = listing_at(reader, condition);
    if (!owner->levers.count)
        owner->levers_origin = cell.origin;
    reader->drafts.items[condition].to_port |= heel.to_port;
    curves_add_point(reader, &owner->levers, (struct point){heel.angle, lever.number}, cell.origin);
}

/* Whether levers rise to both sides of upright, as where each side counts its own as positive. */
static bool rises_both_ways(const struct points *points)
{
    static const double ANGLE = 20, CLEAR_RISE = 0.02;
    const size_t upright = place_of(points, 0), past = place_of(points, ANGLE);
    if (!upright || upright == points->count)
        return false;
    const size_t port = place_of(points, -ANGLE),
                 starboard = past < points->count ? past : past - 1;
    const double level = points->items[upright].lever + CLEAR_RISE;
    return points->items[port < upright ? port : upright - 1].lever > level &&
           points->items[starboard].lever > level;
}

static void mirror(struct points *points, double lever_sign)
{
    for (size_t i = 0; i < (points->count + 1) / 2; i++) {
        const struct point a = points->items[i], b = points->items[points->count - 1 - i];
        points->items[i] = (struct point){0.0 - b.heel, lever_sign * b.lever + 0.0};
        points->items[points->count - 1 - i] =
            (struct point){0.0 - a.heel, lever_sign * a.lever + 0.0};
    }
}

void curves_finish(struct reader *reader, size_t condition)
{
    struct condition *owner = listing_at(reader, condition);
    struct points *points = &owner->levers;
    const bool lettered = reader->drafts.items[condition].to_port;
    const char *name = reader_excerpt(reader, owner->name);
    if (points->count == 1)
        fail(reader->problems, owner->levers_origin,
             "give the lever at every 5° or 10° from upright",
             "the curve of '%s' has only one point", name);
    if (points->count < 2)
        return;
    if (points->items[points->count - 1].heel <= 0) {
        mirror(points, lettered ? 1 : -1);
        if (!lettered)
            WARN(reader, owner->levers_origin, "input.mirrored", name);
    }
    if (lettered && rises_both_ways(points))
        for (size_t i = 0; points->items[i].heel < 0; i++)
            points->items[i].lever = 0.0 - points->items[i].lever;
    if (rises_both_ways(points))
        fail(reader->problems, owner->levers_origin,
             "give a righting lever at negative heel a minus sign, or leave those rows out",
             "the levers of '%s' rise to both sides of upright", name);
}
