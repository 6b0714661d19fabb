#include "input/calendar.h"

#include <stdlib.h>
#include <string.h>

struct part {
    int number;
    size_t digits; /* none for a month's name */
};

/* Whether a time of day starts at this word. A spreadsheet adds one to its dates. */
static bool is_time(const struct folded *folded, const char *text, size_t word)
{
    word += bytes_equal(folded_part(folded, word, word + 1), text_bytes("t"));
    const char *at = text + folded->source[word];
    const size_t hour = strspn(at, "0123456789");
    return (hour == 1 || hour == 2) && at[hour] == ':';
}

/* How many parts the date has; more than three where it has a word that belongs in none. */
static size_t split(struct lexicon lexicon, const char *text, struct part parts[3])
{
    enum { MOST_DIGITS = 8, TOO_MANY = 4 };
    struct folded folded;
    fold(&folded, text);
    size_t count = 0;
    for (size_t i = 0; i < folded.count && !(count == 3 && is_time(&folded, text, i)); i++) {
        const struct bytes word = folded_part(&folded, i, i + 1);
        const struct entry month = lexicon_find(lexicon, word, "month");
        if (lexicon_says(lexicon, word, "filler"))
            continue;
        if (count == 3 ||
            !(month.key.data || (folded_is_digits(&folded, i) && word.size <= MOST_DIGITS)))
            return TOO_MANY;
        const struct bytes digits = month.key.data ? month.meaning : word;
        parts[count] = (struct part){0, month.key.data ? 0 : word.size};
        for (size_t k = 0; k < digits.size; k++)
            parts[count].number = parts[count].number * 10 + (digits.data[k] - '0');
        count++;
    }
    return count;
}

struct written_date calendar_read(struct lexicon lexicon, const char *text, enum date_order order)
{
    enum { PIVOT = 70 };
    struct part parts[3] = {{0}};
    const size_t count = split(lexicon, text, parts);
    const int a = parts[0].number, b = parts[1].number, c = parts[2].number;
    if (count == 1 && parts[0].digits == 8)
        return (struct written_date){.date = date_make(date_year(a), date_month(a), date_day(a))};
    if (count != 3 || !parts[2].digits || (!parts[0].digits && !parts[1].digits))
        return (struct written_date){0};
    if (parts[0].digits == 4)
        return (struct written_date){.date = date_make(a, b, c)};

    const bool short_year = parts[2].digits == 2;
    const int year = !short_year ? c : c + (c < PIVOT ? 2000 : 1900);
    const date_t day_first = date_make(year, b, a), month_first = date_make(year, a, b);
    if (!parts[0].digits || !parts[1].digits)
        order = parts[0].digits ? DATE_ORDER_DMY : DATE_ORDER_MDY;
    else if (order == DATE_ORDER_UNSAID && strchr(text, '.') && !strpbrk(text, "/-"))
        order = DATE_ORDER_DMY;
    if (order != DATE_ORDER_UNSAID)
        return (struct written_date){order == DATE_ORDER_DMY ? day_first : month_first, NO_DATE,
                                     short_year};
    return (struct written_date){day_first ? day_first : month_first,
                                 day_first && day_first != month_first ? month_first : NO_DATE,
                                 short_year};
}
