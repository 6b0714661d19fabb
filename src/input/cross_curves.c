/* Tables of KN: a column for each angle, or columns of displacement, heel and KN. */
#include "input/tables.h"

#include "input/curves.h"

#include <math.h>
#include <stdlib.h>

static bool is_angle(const struct column *column)
{
    return fabs(column->heading.angle) <= PARTS[PART_HEEL].at_most &&
           column->heading.part != PART_GZ;
}

static struct points *curve_at(struct reader *reader, const struct value *displacement)
{
    struct submission *submission = reader->submission;
    const struct bytes key = {(const char *)&displacement->number, sizeof displacement->number};
    const size_t place =
        *index_add(&reader->by_displacement, &reader->scratch, key, submission->cross_curves.count);
    if (place == submission->cross_curves.count)
        *PUSH(reader->arena, &submission->cross_curves) = (struct cross_curve){
            .displacement = displacement->number, .origin = displacement->origin};
    return &submission->cross_curves.items[place].kn;
}

struct layout {
    size_t displacement, heel, kn; /* the last two only where each record is one point */
};

static void read_record(struct reader *reader, const struct table *table, size_t record,
                        const struct layout *layout)
{
    struct value displacement, kn;
    struct heel heel = {0};
    const enum outcome outcome =
        value_parse(reader, table->columns[layout->displacement].heading.field,
                    cell_at(table, record, layout->displacement), &displacement);
    const enum outcome angle =
        layout->kn == NO_COLUMN ? VALUE_READ
                                : value_heel(reader, cell_at(table, record, layout->heel), &heel);
    if (outcome == VALUE_ABSENT || angle == VALUE_ABSENT)
        fail(reader->problems, displacement.origin, "give it, or leave the row out",
             "the row has no %s", angle == VALUE_ABSENT ? "angle of heel" : "displacement");
    for (size_t i = 0;
         outcome == VALUE_READ && angle == VALUE_READ && i < table_length(table, record); i++) {
        struct cell cell = cell_at(table, record, i);
        cell.unit = *cell.unit.key ? cell.unit : table->unit;
        if ((i == layout->kn || is_angle(&table->columns[i])) &&
            value_parse(reader, &PARTS[PART_KN], cell, &kn) == VALUE_READ)
            curves_add_point(
                reader, curve_at(reader, &displacement),
                (struct point){i == layout->kn ? heel.angle : table->columns[i].heading.angle,
                               kn.number},
                cell.origin);
    }
}

void cross_curves_read(struct reader *reader, const struct table *table)
{
    struct layout layout = {table_find_field(table, "displacement"), table_find(table, PART_HEEL),
                            NO_COLUMN};
    layout.kn = layout.heel == NO_COLUMN ? NO_COLUMN : table_find(table, PART_KN);
    if (layout.displacement == NO_COLUMN) {
        fail(reader->problems, table_origin(table, 0, 0),
             "give a row for each displacement, and columns 'KN 10', 'KN 20'…",
             "the table is of cross curves, but has no column of displacements");
        return;
    }
    for (size_t i = 0; i < table->width; i++)
        if (i != layout.displacement && i != layout.heel && i != layout.kn &&
            !is_angle(&table->columns[i]) && !heading_is(&table->columns[i].heading, "draught"))
            reader_pass_over(reader, table, i);
    for (size_t record = table->first; record < table->records && !reader_stopped(reader); record++)
        if (reader_record_fits(reader, table, record))
            read_record(reader, table, record, &layout);
}

static int by_displacement(const void *left, const void *right)
{
    const struct cross_curve *a = left, *b = right;
    return (a->displacement > b->displacement) - (a->displacement < b->displacement);
}

void cross_curves_finish(struct reader *reader)
{
    struct cross_curve *curves = reader->submission->cross_curves.items;
    const size_t count = reader->submission->cross_curves.count;
    if (count)
        qsort(curves, count, sizeof *curves, by_displacement);
    for (size_t i = 1; i < count; i++) {
        bool same = curves[i].kn.count == curves->kn.count;
        for (size_t k = 0; same && k < curves->kn.count; k++)
            same = curves[i].kn.items[k].heel == curves->kn.items[k].heel;
        if (!same) {
            fail(reader->problems, curves[i].origin,
                 "give KN at the same angles for every displacement",
                 "the cross curves at %g t and at %g t have different angles", curves->displacement,
                 curves[i].displacement);
            return;
        }
    }
}
