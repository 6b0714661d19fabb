#include "web/routes.h"

#include "base/assets.h"
#include "base/text.h"
#include "web/pages.h"

#include <string.h>

struct route {
    const char *name, *section;
    void (*answer)(struct visit *visit);
    bool writes; /* so it must be posted, with the token */
};

static const struct route ROUTES[] = {
    {"check", "check", page_check, false},
    {"report.pdf", "check", download_report, false},
    {"letter.pdf", "check", download_letter, false},
    {"package.zip", "check", download_package, false},
    {"example", "check", download_example, false},
    {"trace", "trace", page_trace, false},
    {"trace.pdf", "trace", download_trace, false},
    {"rules", "rules", page_rules, false},
    {"paragraph", "rules", page_paragraph, false},
    {"compare", "rules", page_compare, false},
    {"search", "rules", page_search, false},
    {"letter", "letter", page_letter, false},
    {"rule-file.yaml", "letter", download_rule_file, false},
    {"confirm", "letter", page_confirm, true},
    {"take-back", "letter", page_take_back, true},
};

static bool send_built_in(struct visit *visit, const char *path)
{
    static const struct {
        const char *path, *type;
    } FILES[] = {{"/style.css", "text/css; charset=utf-8"},
                 {"/script.js", "text/javascript; charset=utf-8"},
                 {"/icon.svg", "image/svg+xml"}};
    for (size_t i = 0; i < COUNT_OF(FILES); i++) {
        if (!text_equal(path, FILES[i].path))
            continue;
        visit->reply = (struct reply){.status = HTTP_OK, .type = FILES[i].type};
        buffer_text(&visit->reply.body,
                    asset_find(arena_format(&visit->arena, "src/web/page%s", FILES[i].path)).data);
        return true;
    }
    return false;
}

/* By the address's "/en/" or "/ru/", else by --lang, else by the browser's first choice. Gives the
 * rest of the address, or NULL where it names no language. */
static const char *choose_language(struct visit *visit, const struct request_head *head)
{
    const char *wanted = visit->site->language ? visit->site->language : head->languages;
    for (size_t i = 0; i < LANGUAGE_COUNT; i++) {
        const char *prefix = arena_format(&visit->arena, "/%s/", LANGUAGES[i]);
        const bool named = text_starts(head->path, prefix);
        if (named || (wanted && text_starts(wanted, LANGUAGES[i])))
            visit->language = i;
        if (named)
            return head->path + strlen(prefix);
    }
    return NULL;
}

static const struct route *find_route(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(ROUTES); i++)
        if (text_equal(ROUTES[i].name, name))
            return &ROUTES[i];
    return NULL;
}

static void follow(struct visit *visit, const struct route *route)
{
    struct site *site = visit->site;
    const char *query = visit->posted ? "" : post_query(visit->post, &visit->arena);
    visit->section = route->section;
    visit->address = visit->posted ? route->section
                                   : arena_format(&visit->arena, "%s%s%s", route->name,
                                                  *query ? "?" : "", query);
    visit->now = site->clock_stopped ? site->started : time(NULL);
    struct desk *desk = site_take_desk(site);
    visit->assessor = desk_assessor(desk, site, visit->language, &visit->problems);
    if (visit->assessor)
        route->answer(visit);
    else
        visit_refuse(visit, REFUSAL_STORE);
    site_leave_desk(site, desk);
}

void routes_answer(struct visit *visit, const struct request_head *head, enum refusal refusal)
{
    const char *name = choose_language(visit, head);
    const struct route *route = find_route(name);
    visit->words = &visit->site->words[visit->language];
    visit->posted = text_equal(head->method, "POST");
    if (!refusal && route && route->writes &&
        !(visit->posted && guard_token(visit->site, post_bytes(visit->post, "token"))))
        refusal = REFUSAL_TOKEN;

    if (refusal)
        visit_refuse(visit, refusal);
    else if (route)
        follow(visit, route);
    else if (text_equal(head->path, "/") || text_equal(name, ""))
        visit->reply = (struct reply){
            .status = HTTP_SEE_OTHER,
            .type = "text/plain",
            .header = "Location",
            .header_value = arena_format(&visit->arena, "/%s/check", visit->words->language)};
    else if (!send_built_in(visit, head->path))
        visit_refuse(visit, REFUSAL_ADDRESS);
}
