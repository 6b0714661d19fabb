#include "web/guard.h"

#include "base/text.h"
#include "web/post.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Any other name may be one that its owner has pointed at this machine. */
static bool is_own_host(const struct site *site, const char *host)
{
    static const char *const NAMES[] = {"127.0.0.1", "localhost"};
    const unsigned implied_port = 80;
    for (size_t i = 0; i < COUNT_OF(NAMES); i++) {
        char own[32];
        snprintf(own, sizeof own, "%s:%u", NAMES[i], site->port);
        if (text_equal(host, own) || (site->port == implied_port && text_equal(host, NAMES[i])))
            return true;
    }
    return false;
}

/* Another site may link to a page, and do nothing else. A program that is no browser sends none of
 * these headers. */
static bool is_foreign(const struct request_head *head, bool reads)
{
    static const char SCHEME[] = "http://";
    if (head->origin)
        return !text_starts(head->origin, SCHEME) ||
               !text_equal(head->origin + strlen(SCHEME), head->host);
    return head->fetch_site && !text_equal(head->fetch_site, "same-origin") &&
           !(reads && text_equal(head->fetch_mode, "navigate"));
}

enum refusal guard_head(const struct site *site, const struct request_head *head)
{
    const bool reads = text_equal(head->method, "GET") || text_equal(head->method, "HEAD");
    if (!is_own_host(site, head->host))
        return REFUSAL_HOST;
    if (is_foreign(head, reads))
        return REFUSAL_ORIGIN;
    if (!reads && !text_equal(head->method, "POST"))
        return REFUSAL_METHOD;
    if (head->length && strtoull(head->length, NULL, 10) > MEGABYTES(REQUEST_MEGABYTES))
        return REFUSAL_SIZE;
    return REFUSAL_NONE;
}

bool guard_token(const struct site *site, struct bytes given)
{
    if (given.size != strlen(site->token))
        return false;
    int difference = 0; /* every byte is compared, so that the time tells nothing */
    for (size_t i = 0; i < given.size; i++)
        difference |= given.data[i] ^ site->token[i];
    return !difference;
}
