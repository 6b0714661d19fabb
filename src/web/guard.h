/* Which requests are refused, so that no other site can use the page through the browser. */
#ifndef KEELMARK_WEB_GUARD_H
#define KEELMARK_WEB_GUARD_H

#include "web/site.h"

enum refusal {
    REFUSAL_NONE,
    REFUSAL_HOST,
    REFUSAL_ORIGIN,
    REFUSAL_TOKEN,
    REFUSAL_METHOD,
    REFUSAL_SIZE,
    REFUSAL_FORM,
    REFUSAL_ADDRESS,
    REFUSAL_STORE,
};

/* What is known before the body. A header that is absent is NULL. */
struct request_head {
    const char *method, *path;
    const char *host, *origin, *fetch_site, *fetch_mode, *length, *languages;
};

enum refusal guard_head(const struct site *site, const struct request_head *head);
bool guard_token(const struct site *site, struct bytes given);

#endif
