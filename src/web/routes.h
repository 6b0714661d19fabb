/* Which page answers an address. No address names a file: each is looked up in a list. */
#ifndef KEELMARK_WEB_ROUTES_H
#define KEELMARK_WEB_ROUTES_H

#include "web/visit.h"

/* Always leaves a reply. */
void routes_answer(struct visit *visit, const struct request_head *head, enum refusal refusal);

#endif
