/* Finds words, dates and numbers in a publication's text, in linear time. */
#ifndef KEELMARK_IMPORT_SCAN_H
#define KEELMARK_IMPORT_SCAN_H

#include "base/date.h"

#define DIGITS "0123456789"

/* Phrases are given in lower case, and ASCII letters match in either case. A phrase may hold
 * several, parted by '|'. */
bool scan_starts(const char *text, const char *phrase);
/* Moves past the phrase and any spaces, where it stands there as whole words. */
bool scan_skip(const char **text, const char *phrase);
/* Where it first stands as whole words, or NULL. `text` may be NULL. */
const char *scan_find(const char *text, const char *phrase);
/* What follows `from`, up to `to` or the end. NULL where `from` is not there. */
const char *scan_between(struct arena *arena, const char *text, const char *from, const char *to);

/* Each moves past what it reads, and gives NO_DATE or NULL where that does not stand there. */
/* 15.05.2022, 2022-05-15, or 15 May 2022 in English or Russian. */
date_t scan_date(const char **text);
/* Groups of digits with hyphens between, and any letters after: a letter's or an edition's. */
const char *scan_serial(struct arena *arena, const char **text);
/* A Part's Roman numeral. */
const char *scan_roman(struct arena *arena, const char **text);
/* Such as 2.2.3, less any full stop after it. */
const char *scan_paragraph(struct arena *arena, const char **text);

/* The first in the text, which may be NULL. */
date_t scan_first_date(const char *text);
const char *scan_first_year(struct arena *arena, const char *text);
const char *scan_first_part(struct arena *arena, const char *text);
/* The number after "ND No.". */
const char *scan_edition_number(struct arena *arena, const char *text);
/* Moves past the next letter's or notice's number. */
const char *scan_next_serial(struct arena *arena, const char **text);

/* Whether it has letters, and all are capitals. */
bool scan_is_capitals(const char *text);
bool scan_starts_capital(const char *text);
/* Only its letters, digits, decimal marks and signs, in lower case: what two printings share. */
const char *scan_folded(struct arena *arena, const char *text);

#endif
