#include "base/date.h"

#include <ctype.h>

static int days_in_month(int year, int month)
{
    static const int days[] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    const bool leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    return days[month - 1] + (month == 2 && leap);
}

date_t date_make(int year, int month, int day)
{
    if (year < 1000 || year > 9999 || month < 1 || month > 12 || day < 1 ||
        day > days_in_month(year, month))
        return NO_DATE;
    return year * 10000 + month * 100 + day;
}

date_t date_parse(const char *text)
{
    if (!text)
        return NO_DATE;
    date_t digits = 0;
    for (const char *shape = "0000-00-00"; *shape; shape++, text++) {
        if (*shape == '-' ? *text != '-' : !isdigit((unsigned char)*text))
            return NO_DATE;
        if (*shape != '-')
            digits = digits * 10 + (*text - '0');
    }
    return *text ? NO_DATE : date_make(date_year(digits), date_month(digits), date_day(digits));
}

date_t date_of_time(time_t time)
{
    struct tm parts;
    if (!gmtime_r(&time, &parts))
        return NO_DATE;
    return date_make(parts.tm_year + 1900, parts.tm_mon + 1, parts.tm_mday);
}

date_t date_add_months(date_t date, int months)
{
    const int total = date_year(date) * 12 + date_month(date) - 1 + months;
    const int year = total / 12, month = total % 12 + 1;
    const int last = days_in_month(year, month);
    return year * 10000 + month * 100 + (date_day(date) < last ? date_day(date) : last);
}

const char *date_iso(struct arena *arena, date_t date)
{
    if (date == NO_DATE)
        return NULL;
    return arena_format(arena, "%04d-%02d-%02d", date_year(date), date_month(date), date_day(date));
}

int date_year(date_t date)
{
    return date / 10000;
}

int date_month(date_t date)
{
    return date / 100 % 100;
}

int date_day(date_t date)
{
    return date % 100;
}

date_t date_next_day(date_t date)
{
    const date_t next = date_make(date_year(date), date_month(date), date_day(date) + 1);
    return next ? next : date_add_months(date_make(date_year(date), date_month(date), 1), 1);
}
