/* The fields for a letter's head, addressee and signatory. */
#ifndef KEELMARK_WEB_OFFICE_H
#define KEELMARK_WEB_OFFICE_H

#include "web/visit.h"

json_t *office_fields(struct visit *visit);
/* What was entered, as an office file. No data where nothing was. */
struct source office_from_form(struct visit *visit);

#endif
