/* The office file: a letter's head, addressee and signatory. */
#ifndef KEELMARK_LETTER_OFFICE_H
#define KEELMARK_LETTER_OFFICE_H

#include "base/words.h"
#include "report/json.h"

/* Puts every key into `office`, null or an empty list where the file does not give it. The source
 * may have no data. */
bool office_read(json_t *office, struct arena *arena, struct source source,
                 const struct words *words, struct problems *problems);

#endif
