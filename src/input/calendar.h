/* Dates as people write them: ISO, dotted, with slashes, or in words. */
#ifndef KEELMARK_INPUT_CALENDAR_H
#define KEELMARK_INPUT_CALENDAR_H

#include "base/date.h"
#include "input/lexicon.h"

/* How to read a date such as 05/06/2022. */
enum date_order { DATE_ORDER_UNSAID, DATE_ORDER_DMY, DATE_ORDER_MDY };

struct written_date {
    date_t date;     /* NO_DATE where the text is no date, or the calendar has no such day */
    date_t other;    /* the reading with the month first, where nothing settles the order */
    bool short_year; /* two digits, taken as 1970 to 2069 */
};

struct written_date calendar_read(struct lexicon lexicon, const char *text, enum date_order order);

#endif
