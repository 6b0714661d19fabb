#include "input/show.h"

#include "input/heading.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct writer {
    struct buffer *csv;
    const struct submission *submission;
    struct names names;
};

static void write_cell(struct buffer *csv, const char *prefix, const char *text)
{
    const bool quoted = strpbrk(text, ",;|\"");
    buffer_format(csv, "%s%s", quoted ? "\"" : "", prefix);
    for (; *text; text++)
        buffer_add(csv, *text == '"' ? "\"\"" : text, *text == '"' ? 2 : 1);
    buffer_text(csv, quoted ? "\"" : "");
}

static void write_text(const struct writer *writer, const char *text)
{
    write_cell(writer->csv, names_need_guard(&writer->names, text) ? "'" : "", text);
}

/* With the fewest digits that give the same number again. */
static void write_number(struct buffer *csv, const char *before, double number)
{
    char text[32];
    for (int digits = 15; digits <= 17; digits++) {
        snprintf(text, sizeof text, "%.*g", digits, number);
        if (strtod(text, NULL) == number)
            break;
    }
    buffer_format(csv, "%s%s", before, text);
}

static void write_value(const struct writer *writer, const struct value *value)
{
    buffer_char(writer->csv, ',');
    if (!value)
        return;
    if (value->field->kind == FIELD_TEXT)
        write_text(writer, value->text);
    else if (value->text)
        write_cell(writer->csv, "", value->text);
    else if (value->field->kind == FIELD_YES_NO)
        buffer_text(writer->csv, value->number > 0 ? "yes" : "no");
    else if (isinf(value->number))
        buffer_text(writer->csv, "none");
    else
        write_number(writer->csv, "", value->number);
}

static void write_ship(const struct writer *writer)
{
    const struct vocabulary *vocabulary = writer->submission->vocabulary;
    const struct values *ship = &writer->submission->ship;
    for (size_t i = 0; i < vocabulary->count; i++) {
        const struct value *value = values_find(ship, &vocabulary->items[i]);
        if (value) {
            buffer_text(writer->csv, value->field->name);
            write_value(writer, value);
            buffer_char(writer->csv, '\n');
        }
    }
}

static void write_conditions(const struct writer *writer, struct arena *arena)
{
    const struct submission *submission = writer->submission;
    const struct vocabulary *vocabulary = submission->vocabulary;
    bool *used = NEW_ARRAY(arena, bool, vocabulary->count);
    for (size_t i = 0; i < submission->conditions.count; i++)
        for (size_t k = 0; k < submission->conditions.items[i].values.count; k++)
            used[submission->conditions.items[i].values.items[k].field - vocabulary->items] = true;
    buffer_text(writer->csv, "\ncondition");
    for (size_t i = 0; i < vocabulary->count; i++) {
        used[i] |= strcmp(vocabulary->items[i].name, "role") == 0;
        if (used[i])
            buffer_format(writer->csv, ",%s", vocabulary->items[i].name);
    }
    buffer_char(writer->csv, '\n');
    for (size_t i = 0; i < submission->conditions.count; i++) {
        write_text(writer, submission->conditions.items[i].name);
        for (size_t k = 0; k < vocabulary->count; k++)
            if (used[k])
                write_value(writer, values_find(&submission->conditions.items[i].values,
                                                &vocabulary->items[k]));
        buffer_char(writer->csv, '\n');
    }
}

static bool same_heels(const struct points *a, const struct points *b)
{
    for (size_t i = 0; a->count == b->count && i < a->count; i++)
        if (a->items[i].heel != b->items[i].heel)
            return false;
    return a->count == b->count;
}

/* One table for each run of conditions that have the same angles. */
static void write_levers(const struct writer *writer)
{
    const struct condition *conditions = writer->submission->conditions.items;
    const size_t count = writer->submission->conditions.count;
    for (size_t from = 0, to = 0; from < count; from = to) {
        const struct points *heels = &conditions[from].levers;
        while (to < count && same_heels(heels, &conditions[to].levers))
            to++;
        if (!heels->count)
            continue;
        buffer_text(writer->csv, "\nheel");
        for (size_t i = from; i < to; i++) {
            buffer_char(writer->csv, ',');
            write_text(writer, conditions[i].name);
        }
        for (size_t k = 0; k < heels->count; k++) {
            write_number(writer->csv, "\n", heels->items[k].heel);
            for (size_t i = from; i < to; i++)
                write_number(writer->csv, ",", conditions[i].levers.items[k].lever);
        }
        buffer_char(writer->csv, '\n');
    }
}

static void write_zones(const struct writer *writer)
{
    const char *header = "\ncondition,zone_top,zone_area,zone_lever\n";
    for (size_t i = 0; i < writer->submission->conditions.count; i++) {
        const struct condition *condition = &writer->submission->conditions.items[i];
        for (size_t k = 0; k < condition->zones.count; k++) {
            buffer_text(writer->csv, header);
            header = "";
            write_text(writer, condition->name);
            write_number(writer->csv, ",", condition->zones.items[k].top);
            write_number(writer->csv, ",", condition->zones.items[k].area);
            write_number(writer->csv, ",", condition->zones.items[k].lever);
            buffer_char(writer->csv, '\n');
        }
    }
}

static void write_cross_curves(struct buffer *csv, const struct cross_curve *curves, size_t count)
{
    buffer_text(csv, "\ndisplacement");
    for (size_t k = 0; k < curves->kn.count; k++)
        write_number(csv, ",KN ", curves->kn.items[k].heel);
    for (size_t i = 0; i < count; i++) {
        write_number(csv, "\n", curves[i].displacement);
        for (size_t k = 0; k < curves[i].kn.count; k++)
            write_number(csv, ",", curves[i].kn.items[k].lever);
    }
    buffer_char(csv, '\n');
}

void submission_write(struct buffer *csv, const struct submission *submission)
{
    struct arena arena = {0};
    const struct writer writer = {csv, submission, names_make(&arena, submission->vocabulary)};
    const size_t start = csv->size;
    write_ship(&writer);
    if (submission->conditions.count)
        write_conditions(&writer, &arena);
    write_levers(&writer);
    write_zones(&writer);
    if (submission->cross_curves.count)
        write_cross_curves(csv, submission->cross_curves.items, submission->cross_curves.count);
    if (csv->size == start)
        buffer_text(csv, "name,\n");
    arena_release(&arena);
}
