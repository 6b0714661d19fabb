/* Calendar dates. */
#ifndef KEELMARK_BASE_DATE_H
#define KEELMARK_BASE_DATE_H

#include "base/arena.h"

#include <stdbool.h>
#include <stdint.h>
#include <time.h>

/* Year * 10000 + month * 100 + day, so that dates compare as numbers. */
typedef int32_t date_t;

enum { NO_DATE = 0 };

/* NO_DATE where the calendar has no such day, or the year has not four digits. */
date_t date_make(int year, int month, int day);
/* Exactly YYYY-MM-DD; NO_DATE for anything else, NULL included. */
date_t date_parse(const char *text);
/* The day in UTC. */
date_t date_of_time(time_t time);
/* The same day so many months on, or that month's last day. */
date_t date_add_months(date_t date, int months);
date_t date_next_day(date_t date);
/* YYYY-MM-DD, or NULL for NO_DATE. */
const char *date_iso(struct arena *arena, date_t date);

int date_year(date_t date);
int date_month(date_t date);
int date_day(date_t date);

#endif
