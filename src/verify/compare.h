/* What differs between two results, and between the pages of two PDFs. */
#ifndef KEELMARK_VERIFY_COMPARE_H
#define KEELMARK_VERIFY_COMPARE_H

#include "base/file.h"
#include "report/json.h"

/* Whether a result from outside has all that views and plots take for granted. */
bool result_is_sound(const json_t *result);
/* But for the rules' fingerprint and the program's version, and to the digits that JSON holds. */
bool results_agree(const json_t *then, const json_t *now);
/* The editions, letters and findings that differ. The caller owns the list. */
json_t *results_changes(const json_t *then, const json_t *now);

/* Adds the number of each page whose picture or text differs. Runs pdftoppm and pdftotext. */
bool pages_compare(json_t *numbers, struct source given, struct bytes expected,
                   struct problems *problems);

#endif
