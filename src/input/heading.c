#include "input/heading.h"

#include "base/text.h"
#include "input/numeral.h"

#include <math.h>
#include <string.h>

#define MEASURE(title, in, least, most) \
    { \
        .name = (title), .unit = (in), .above = NAN, .at_least = (least), .at_most = (most) \
    }
#define LABEL(title) \
    { \
        .name = (title), .kind = FIELD_TEXT \
    }

const struct field PARTS[PART_FIELD] = {
    [PART_CONDITION] = LABEL("condition"),
    [PART_HEEL] = MEASURE("heel", "deg", -180, 180),
    [PART_GZ] = MEASURE("gz", "m", -1000, 1000),
    [PART_KN] = MEASURE("kn", "m", -1000, 1000),
    [PART_ZONE_TOP] = MEASURE("zone_top", "m", 0, 1000),
    [PART_ZONE_AREA] = MEASURE("zone_area", "m²", 0, 1e6),
    [PART_ZONE_LEVER] = MEASURE("zone_lever", "m", 0, 1000),
    [PART_AMBIGUOUS] = LABEL("ambiguous"),
    [PART_ORDINAL] = LABEL("ordinal"),
    [PART_KEY] = LABEL("key"),
    [PART_VALUE] = LABEL("value"),
    [PART_TOTAL] = LABEL("total"),
    [PART_ASIDE] = LABEL("aside"),
};

static const struct field *field_at(const struct names *names, size_t place)
{
    return place == NOT_INDEXED ? NULL
           : place < PART_FIELD ? &PARTS[place]
                                : &names->vocabulary->items[place - PART_FIELD];
}

struct names names_make(struct arena *arena, const struct vocabulary *vocabulary)
{
    struct names names = {.vocabulary = vocabulary, .lexicon = lexicon_get()};
    for (size_t place = 0; place < PART_FIELD + vocabulary->count; place++) {
        const struct field *field = field_at(&names, place);
        struct folded folded;
        fold(&folded, field->name);
        index_add(&names.fields, arena, folded_whole(&folded), place);
        fold(&folded, field->title ? field->title : "");
        if (folded.count)
            index_add(&names.titles, arena, folded_whole(&folded), place);
    }
    return names;
}

static size_t place_meant(const struct names *names, struct entry entry)
{
    char key[FOLDED_BYTES];
    size_t size = 0;
    for (size_t i = 0; i < entry.meaning.size && size < sizeof key; i++)
        if (entry.meaning.data[i] != '_')
            key[size++] = entry.meaning.data[i];
    return size ? index_find(&names->fields, (struct bytes){key, size}) : NOT_INDEXED;
}

static size_t place_of_key(const struct names *names, struct bytes key)
{
    size_t place = key.size ? index_find(&names->fields, key) : NOT_INDEXED;
    if (place == NOT_INDEXED)
        place = place_meant(names, lexicon_find(names->lexicon, key, "name"));
    if (place == NOT_INDEXED)
        place = place_meant(names, lexicon_find(names->lexicon, key, "title"));
    return place == NOT_INDEXED ? index_find(&names->titles, key) : place;
}

struct parsing {
    const struct names *names;
    const char *text;
    struct folded folded;
    enum scope scope;
};

static size_t place_of(const struct parsing *parsing, size_t from, size_t to, enum scope scope)
{
    static const char *const GROUPS[] = {"symbol.ship", "symbol.condition", "symbol.curve"};
    const struct bytes key = folded_part(&parsing->folded, from, to);
    const char *letter = parsing->text + parsing->folded.source[from], *end = letter;
    utf8_next(&end);
    const struct bytes symbol = {letter, (size_t)(end - letter)};
    const struct names *names = parsing->names;
    const size_t place =
        key.size == symbol.size
            ? place_meant(names, lexicon_find(names->lexicon, symbol, GROUPS[scope]))
            : NOT_INDEXED;
    return place == NOT_INDEXED ? place_of_key(names, key) : place;
}

/* The first `count` words as a name, which its symbol may follow: "Draught T". */
static size_t place_of_name(const struct parsing *parsing, size_t count)
{
    size_t place = place_of(parsing, 0, count, parsing->scope);
    for (size_t tail = 1; place == NOT_INDEXED && tail <= 2 && tail < count; tail++) {
        const size_t named = place_of(parsing, 0, count - tail, parsing->scope);
        for (enum scope scope = SCOPE_SHIP; named != NOT_INDEXED && scope <= SCOPE_CURVE; scope++) {
            const size_t symbol = place_of(parsing, count - tail, count, scope);
            place = symbol == named || symbol == PART_AMBIGUOUS ? named : place;
        }
    }
    return place;
}

/* The first `count` words as a name and perhaps a unit. */
static size_t place_and_unit(const struct parsing *parsing, size_t count, struct unit *unit)
{
    enum { MOST_UNIT_WORDS = 4 };
    size_t place = place_of_name(parsing, count);
    for (size_t tail = 1; place == NOT_INDEXED && tail <= MOST_UNIT_WORDS && tail < count; tail++) {
        struct unit found;
        if (unit_in(&found, parsing->names->lexicon, &parsing->folded, count - tail, count) &&
            (place = place_of_name(parsing, count - tail)) != NOT_INDEXED)
            *unit = found;
    }
    return place;
}

/* What follows the angle of a heading: its unit, then that of the levers. Either may be absent. */
static bool read_angle_units(const struct names *names, const char *text, struct heading *heading)
{
    struct folded folded;
    fold(&folded, text);
    struct unit unit;
    size_t from = 0;
    const double factor = folded.count && unit_in(&unit, names->lexicon, &folded, 0, 1)
                              ? unit_factor(names->lexicon, &unit, "deg")
                              : 0;
    if (factor > 0) {
        heading->angle = number_tidy(heading->angle * factor);
        from++;
    }
    return from == folded.count ? strlen(text) < FOLDED_BYTES
                                : heading->field && unit_in(&heading->unit, names->lexicon, &folded,
                                                            from, folded.count);
}

/* "GZ 30", "KN at 12.5° (ft)", "30°". */
static bool parse_angle(struct parsing *parsing, struct heading *heading)
{
    const struct folded *folded = &parsing->folded;
    size_t words = 0;
    while (words < folded->count && !folded_is_digits(folded, words))
        words++;
    if (words == folded->count)
        return false;
    const char *text = parsing->text, *digits = words ? text + folded->source[words] : text;
    const char *sign = digits - text > 1 && digits[-1] == '-'              ? digits - 1
                       : digits - text > 3 && text_starts(digits - 3, "−") ? digits - 3
                                                                           : NULL;
    digits = sign && strchr(" (_=", sign[-1]) ? sign : digits;
    struct numeral numeral;
    const char *rest = numeral_scan(&numeral, digits);
    if (!rest)
        return false;
    if (words > 1 &&
        lexicon_says(parsing->names->lexicon, folded_part(folded, words - 1, words), "filler"))
        words--;
    parsing->scope = SCOPE_CURVE;
    const size_t place = words ? place_and_unit(parsing, words, &heading->unit) : PART_HEEL;
    if (place == PART_GZ || place == PART_KN) {
        heading->part = (enum part)place;
        heading->field = &PARTS[place];
    }
    heading->angle = numeral.number;
    return (heading->field || (place == PART_HEEL && !*heading->unit.key)) &&
           read_angle_units(parsing->names, rest, heading);
}

struct heading heading_parse(const struct names *names, const char *text, enum scope scope)
{
    const struct heading unknown = {.part = PART_UNKNOWN, .angle = NAN};
    struct heading heading = unknown;
    struct parsing parsing;
    parsing.names = names;
    parsing.text = text;
    parsing.scope = scope;
    fold(&parsing.folded, *text == '\'' ? "" : text);
    const size_t count = parsing.folded.count;
    const size_t place = text_equal(text, "#") ? PART_ORDINAL
                         : count && !folded_is_digits(&parsing.folded, 0)
                             ? place_and_unit(&parsing, count, &heading.unit)
                             : NOT_INDEXED;
    if (place == NOT_INDEXED)
        return parse_angle(&parsing, &heading) ? heading : unknown;
    heading.part = place < PART_FIELD ? (enum part)place : PART_FIELD;
    heading.field = field_at(names, place);
    return heading;
}

bool heading_is(const struct heading *heading, const char *field)
{
    return heading->part == PART_FIELD && text_equal(heading->field->name, field);
}

bool heading_is_idle(const struct heading *heading)
{
    return heading->part >= PART_ORDINAL && heading->part <= PART_ASIDE;
}

size_t names_prefix(const struct names *names, const struct folded *folded, enum part part)
{
    size_t count = folded->count;
    while (count && place_of_key(names, folded_part(folded, 0, count)) != part)
        count--;
    return count;
}

const char *names_nearest(const struct names *names, struct arena *arena, const char *text)
{
    struct folded folded, name;
    fold(&folded, arena_span(arena, text, strcspn(text, ",([")));
    const struct bytes key = folded_whole(&folded);
    /* Up to two characters in five may differ. */
    size_t best = fold_distance(key, text_bytes("")) * 2 / 5 + 1;
    struct bytes nearest = {0};
    for (size_t place = 0; place < PART_FIELD + names->vocabulary->count; place++) {
        const char *spelling = field_at(names, place)->name;
        fold(&name, spelling);
        const size_t distance = fold_distance_below(key, folded_whole(&name), best);
        if (distance < best && (place < PART_AMBIGUOUS || place >= PART_FIELD)) {
            best = distance;
            nearest = text_bytes(spelling);
        }
    }
    for (struct entry entry = {0}; (entry = lexicon_next(names->lexicon, entry)).key.data;) {
        const size_t distance = fold_distance_below(key, entry.key, best);
        const bool is_name = distance < best && (bytes_equal(entry.group, text_bytes("name")) ||
                                                 bytes_equal(entry.group, text_bytes("title")));
        const size_t place = is_name ? place_meant(names, entry) : NOT_INDEXED;
        if (place != NOT_INDEXED && (place < PART_AMBIGUOUS || place >= PART_FIELD)) {
            best = distance;
            nearest = entry.spelling;
        }
    }
    return nearest.data && key.size ? arena_span(arena, nearest.data, nearest.size) : NULL;
}

bool names_need_guard(const struct names *names, const char *text)
{
    text += strspn(text, "'");
    struct folded folded;
    struct unit unit;
    fold(&folded, text);
    const struct heading heading = heading_parse(names, text, SCOPE_SHIP);
    return *text &&
           (strchr("=+-@#`", *text) || !folded.count || folded_is_digits(&folded, 0) ||
            heading.field || !isnan(heading.angle) || unit_parse(&unit, names->lexicon, text) ||
            lexicon_says(names->lexicon, folded_whole(&folded), "missing"));
}

const char *names_unguard(const struct names *names, const char *text)
{
    return text + (*text == '\'' && names_need_guard(names, text));
}
