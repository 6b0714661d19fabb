#include "report/timeline.h"

#include "base/text.h"
#include "paper/manuscript.h"
#include "report/view.h"

#include <math.h>

enum { MOST_ROWS = 26, LABEL_CHARACTERS = 38, MOST_YEARS = 8 };
static const double LEFT = 168, RIGHT = 408, ROW = 14, TOP = 4;
static const struct lettering SMALL = {7.5, COLOUR_INK, false, ANCHOR_START};

static date_t date_at(const json_t *object, const char *key)
{
    return date_parse(get_text(object, key));
}

/* Editions and letters in the order of their dates. Each runs until the next edition. */
static json_t *rows_of(const json_t *basis)
{
    const json_t *editions = json_object_get(basis, "editions");
    json_t *rows = json_array(), *item, *edition;
    EACH_ITEM (item, editions)
        append(rows, json_copy(item));
    EACH_ITEM (item, json_object_get(basis, "letters")) {
        size_t place = json_array_size(rows);
        while (place &&
               date_at(json_array_get(rows, place - 1), "in_force") > date_at(item, "in_force"))
            place--;
        json_array_insert_new(rows, place, json_copy(item));
    }
    EACH_ITEM (item, rows) {
        EACH_ITEM (edition, editions)
            if (date_at(edition, "in_force") > date_at(item, "in_force"))
                break;
        put(item, "until", json_date(date_at(edition, "in_force")));
    }
    return rows;
}

static json_t *ship_dates(const json_t *ship)
{
    json_t *dates = json_array(), *particular;
    EACH_ITEM (particular, json_object_get(ship, "particulars"))
        if (date_at(particular, "value") &&
            !get_is(particular, "shown", get_text(particular, "value")))
            json_array_append(dates, particular);
    return dates;
}

void timeline_view(json_t *view)
{
    json_t *timelines = put(view, "timelines", json_array()), *basis, *item;
    EACH_ITEM (basis, json_object_get(view, "basis")) {
        json_t *rows = rows_of(basis), *figures = put(basis, "figures", json_array()), *part = NULL,
               *changed = json_array();
        EACH_ITEM (item, rows) {
            if (item_index % MOST_ROWS == 0) {
                append(figures, json_integer((json_int_t)json_array_size(timelines)));
                json_t *timeline = append(
                    timelines,
                    json_picked(basis, (const char *const[]){"date_kind", "known_to", NULL}));
                put(timeline, "dates", ship_dates(json_object_get(view, "ship")));
                part = put(timeline, "rows", json_array());
            }
            json_array_append(part, item);
            if (get_is(item, "kind", "edition") &&
                json_array_size(json_object_get(item, "amendments")))
                json_array_append(changed, item);
        }
        put_list(basis, "changed_editions", changed);
        json_decref(rows);
    }
}

struct chart {
    struct drawing *drawing;
    struct arena *arena;
    const struct words *words;
    int first, last; /* the years at its ends */
    double bottom;
};

static double x_of(const struct chart *chart, date_t date)
{
    const double year = date_year(date) + (date_month(date) - 1 + (date_day(date) - 1) / 31.0) / 12;
    return date ? fmax(LEFT, fmin(RIGHT, LEFT + (RIGHT - LEFT) * (year - chart->first) /
                                                    (chart->last - chart->first)))
                : RIGHT;
}

static void take_in(struct chart *chart, const json_t *list, const char *key)
{
    const json_t *item;
    EACH_ITEM (item, list) {
        const int year = date_year(date_at(item, key));
        chart->first = !chart->first || year < chart->first ? year : chart->first;
        chart->last = year >= chart->last ? year + 1 : chart->last;
    }
}

static const char *shortened(struct arena *arena, const char *text)
{
    const char *end = text;
    for (int i = 0; i < LABEL_CHARACTERS && *end; i++)
        utf8_next(&end);
    return *end ? arena_format(arena, "%.*s…", (int)(end - text), text) : text;
}

/* A row's name on the left, and a note on the right. */
static void caption(const struct chart *chart, double y, const char *name, const char *note,
                    colour_t colour, bool bold)
{
    draw_text(chart->drawing, chart->arena, (struct xy){0, y + 2.6},
              shortened(chart->arena, name ? name : ""),
              (struct lettering){SMALL.size, COLOUR_INK, bold, ANCHOR_START});
    draw_text(chart->drawing, chart->arena, (struct xy){RIGHT + 7, y + 2.6}, note ? note : "",
              (struct lettering){SMALL.size, colour, bold, ANCHOR_START});
}

static void draw_years(const struct chart *chart, date_t known_to)
{
    const double known = x_of(chart, known_to);
    if (known < RIGHT) {
        draw_box(chart->drawing, chart->arena, (struct xy){known, TOP},
                 (struct xy){RIGHT - known, chart->bottom - TOP},
                 (struct pen){.fill = COLOUR_TINT});
        draw_text(chart->drawing, chart->arena, (struct xy){RIGHT, chart->bottom + 22},
                  SAY(chart->words, chart->arena, "timeline.unknown",
                      words_date(chart->words, chart->arena, known_to)),
                  (struct lettering){7, COLOUR_QUIET, false, ANCHOR_END});
    }
    const int step = (chart->last - chart->first + MOST_YEARS - 1) / MOST_YEARS;
    for (int year = chart->first; year <= chart->last; year += step) {
        const double x =
            LEFT + (RIGHT - LEFT) * (year - chart->first) / (chart->last - chart->first);
        draw_line(chart->drawing, chart->arena, (struct xy){x, TOP},
                  (struct xy){x, chart->bottom + 2},
                  (struct pen){.stroke = COLOUR_RULE, .width = 0.4});
        draw_text(chart->drawing, chart->arena, (struct xy){x, chart->bottom + 11},
                  arena_format(chart->arena, "%d", year),
                  (struct lettering){7, COLOUR_QUIET, false, ANCHOR_MIDDLE});
    }
}

static void draw_edition(const struct chart *chart, const json_t *row, double y)
{
    const bool governs = get_flag(row, "governs"), on_file = get_flag(row, "on_file");
    const double from = x_of(chart, date_at(row, "in_force"));
    const colour_t colour = governs ? COLOUR_ACCENT : COLOUR_QUIET;
    draw_box(chart->drawing, chart->arena, (struct xy){from, y - 4},
             (struct xy){fmax(1, x_of(chart, date_at(row, "until")) - from), 8},
             on_file ? (struct pen){.fill = governs ? COLOUR_ACCENT : COLOUR_RULE}
                     : (struct pen){.stroke = colour, .width = 0.7, .dash = 2});
    caption(chart, y, SAY(chart->words, chart->arena, "timeline.edition", get_text(row, "edition")),
            !on_file  ? SAY(chart->words, chart->arena, "timeline.absent")
            : governs ? SAY(chart->words, chart->arena, "timeline.governs")
                      : NULL,
            colour, governs);
}

static void draw_letter(const struct chart *chart, const json_t *row, double y)
{
    const struct words *words = chart->words;
    const char *status = get_text(row, "status");
    const bool holds = text_equal(status, "applies") || text_equal(status, "incorporated");
    const colour_t colour = holds                                ? COLOUR_PASS
                            : text_equal(status, "undetermined") ? COLOUR_OPEN
                                                                 : COLOUR_QUIET;
    const struct xy at = {x_of(chart, date_at(row, "in_force")), y};
    draw_line(chart->drawing, chart->arena, at, (struct xy){x_of(chart, date_at(row, "until")), y},
              (struct pen){.stroke = colour, .width = 1});
    draw_dot(chart->drawing, chart->arena, at, 2.8,
             (struct pen){.stroke = colour, .fill = holds ? colour : COLOUR_WHITE, .width = 1});
    caption(chart, y,
            arena_format(chart->arena, "%s %s", words_name(words, "kind", get_text(row, "kind")),
                         get_flag(row, "editorial")
                             ? words_date(words, chart->arena, date_at(row, "in_force"))
                             : get_text(row, "number")),
            words_name(words, "letter_status", status), colour, false);
}

static void draw_date(const struct chart *chart, const json_t *date, bool governs, double y)
{
    const struct xy at = {x_of(chart, date_at(date, "value")), y};
    const colour_t colour = governs ? COLOUR_FAIL : COLOUR_INK;
    draw_line(
        chart->drawing, chart->arena, at, (struct xy){at.x, chart->bottom},
        (struct pen){.stroke = colour, .width = governs ? 1.1 : 0.6, .dash = governs ? 0 : 3});
    draw_box(chart->drawing, chart->arena, (struct xy){at.x - 2.5, y - 2.5}, (struct xy){5, 5},
             (struct pen){.fill = colour});
    caption(chart, y, get_text(date, "title"), get_text(date, "shown"), colour, governs);
}

bool timeline_draw(struct drawing *drawing, struct arena *arena, const json_t *timeline,
                   const struct words *words)
{
    const json_t *rows = json_object_get(timeline, "rows"),
                 *dates = json_object_get(timeline, "dates"), *item;
    const double rule = TOP + ROW * (double)json_array_size(dates);
    struct chart chart = {drawing, arena, words,
                          .bottom = rule + ROW * (double)json_array_size(rows)};
    take_in(&chart, rows, "in_force");
    take_in(&chart, dates, "value");
    if (!json_array_size(rows) || chart.last <= chart.first)
        return false;
    *drawing = (struct drawing){.width = TEXT_WIDTH, .height = chart.bottom + 26};
    draw_years(&chart, date_at(timeline, "known_to"));
    const double rules[] = {TOP, rule, chart.bottom};
    for (size_t i = 0; i < COUNT_OF(rules); i++)
        draw_line(drawing, arena, (struct xy){0, rules[i]}, (struct xy){TEXT_WIDTH, rules[i]},
                  (struct pen){.stroke = COLOUR_RULE, .width = 0.5});
    EACH_ITEM (item, rows)
        (get_is(item, "kind", "edition") ? draw_edition : draw_letter)(
            &chart, item, rule + ROW * ((double)item_index + 0.5));
    EACH_ITEM (item, dates)
        draw_date(&chart, item, get_is(item, "name", get_text(timeline, "date_kind")),
                  TOP + ROW * ((double)item_index + 0.5));
    return true;
}
