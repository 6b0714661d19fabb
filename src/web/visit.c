#include "web/visit.h"

#include "base/text.h"
#include "base/version.h"
#include "html/svg.h"
#include "report/render.h"
#include "report/template.h"
#include "web/faults.h"

#include <string.h>
#include <utf8proc.h>

void visit_release(struct visit *visit)
{
    buffer_release(&visit->reply.body);
    problems_release(&visit->problems);
    arena_release(&visit->arena);
}

const char *visit_text(struct visit *visit, const char *key)
{
    return post_text(visit->post, &visit->arena, key);
}

bool visit_fail(struct visit *visit, const char *name, const char *argument)
{
    return fail(&visit->problems, NOWHERE,
                words_find(visit->words, arena_format(&visit->arena, "hint.%s", name)), "%s",
                VISIT_SAY(visit, arena_format(&visit->arena, "fault.%s", name), argument));
}

static const char *upload_limit(struct visit *visit)
{
    return arena_format(&visit->arena, "%d", UPLOAD_MEGABYTES);
}

bool visit_fits(struct visit *visit, const struct sources *files)
{
    size_t size = 0;
    for (size_t i = 0; i < files->count; i++)
        size += files->items[i].bytes.size;
    if (size > MEGABYTES(UPLOAD_MEGABYTES))
        visit_refuse(visit, REFUSAL_SIZE);
    return size <= MEGABYTES(UPLOAD_MEGABYTES);
}

/* Each phrase "web.NAME", under NAME. */
static json_t *labels_of(const struct words *words)
{
    static const char GROUP[] = "web.";
    json_t *labels = json_object();
    for (size_t i = 0; i < words->phrases.count; i++) {
        const char *key = words->phrases.items[i].key;
        if (text_starts(key, GROUP))
            put_text(labels, key + strlen(GROUP), words_find(words, key));
    }
    return labels;
}

static json_t *frame_json(struct visit *visit, const char *title)
{
    static const char *const SECTIONS[] = {"check", "trace", "rules", "letter"};
    json_t *frame = json_object(), *menu = put(frame, "menu", json_array());
    put_text(frame, "title", title);
    put_text(frame, "language", LANGUAGES[visit->language]);
    put_text(frame, "other_language", LANGUAGES[(visit->language + 1) % LANGUAGE_COUNT]);
    put_text(frame, "address", visit->address ? visit->address : SECTIONS[0]);
    put_text(frame, "version", KEELMARK_VERSION);
    put_flag(frame, "posted", visit->posted);
    for (size_t i = 0; i < COUNT_OF(SECTIONS); i++)
        add_choice(menu, SECTIONS[i], words_name(visit->words, "menu", SECTIONS[i]),
                   visit->section);
    return frame;
}

/* Puts its drawing in place of each <!--figure NAME-->. No value can pass for one, since the
 * template escapes them all. The element around it carries the description. */
static void draw_figures(struct visit *visit, const char *html, const json_t *view)
{
    static const char OPEN[] = "<!--figure ", CLOSE[] = "-->";
    struct buffer *out = &visit->reply.body;
    for (const char *start, *end; (start = strstr(html, OPEN)) && (end = strstr(start, CLOSE));
         html = end + strlen(CLOSE)) {
        buffer_add(out, html, (size_t)(start - html));
        start += strlen(OPEN);
        struct arena arena = {0};
        struct drawing drawing = {0};
        if (render_figure(&drawing, &arena, arena_span(&arena, start, (size_t)(end - start)), view,
                          visit->words))
            svg_write(out, &drawing, "");
        arena_release(&arena);
    }
    buffer_text(out, html);
}

static void report_faulty_template(struct visit *visit, const struct problem *problem)
{
    visit->reply.status = HTTP_SERVER_ERROR;
    visit->reply.type = "text/plain; charset=utf-8";
    buffer_format(&visit->reply.body, "%s: %s\n", origin_text(&visit->arena, problem->origin),
                  problem->message);
}

void visit_show(struct visit *visit, const char *name, const char *subject, json_t *view)
{
    struct arena *arena = &visit->arena;
    struct reply *reply = &visit->reply;
    const char *title = VISIT_SAY(visit, arena_format(arena, "web.%s_title", name));
    put(view, "page",
        frame_json(visit, subject ? arena_format(arena, "%s · %s", subject, title) : title));
    put(view, "t", labels_of(visit->words));
    put(view, "faults", faults_json(visit));
    if (!reply->status)
        reply->status = problems_errors(&visit->problems) ? HTTP_UNPROCESSABLE : HTTP_OK;
    reply->type = "text/html; charset=utf-8";
    buffer_clear(&reply->body);

    struct problems problems = {0};
    struct buffer html = {0};
    struct source template;
    if (words_template(visit->words, arena, arena_format(arena, "page-%s.html", name), &template,
                       &problems) &&
        template_fill(&html, template, MARKUP_HTML, view, visit->words, &problems))
        draw_figures(visit, buffer_string(&html), view);
    else
        report_faulty_template(visit, problems.errors.items);
    buffer_release(&html);
    problems_release(&problems);
    json_decref(view);
}

void visit_refuse(struct visit *visit, enum refusal refusal)
{
    static const struct {
        enum http_status status;
        const char *name;
    } REFUSALS[] = {
        [REFUSAL_HOST] = {HTTP_FORBIDDEN, "host"},
        [REFUSAL_ORIGIN] = {HTTP_FORBIDDEN, "origin"},
        [REFUSAL_TOKEN] = {HTTP_FORBIDDEN, "token"},
        [REFUSAL_METHOD] = {HTTP_NOT_ALLOWED, "method"},
        [REFUSAL_SIZE] = {HTTP_TOO_LARGE, "size"},
        [REFUSAL_FORM] = {HTTP_BAD_REQUEST, "form"},
        [REFUSAL_ADDRESS] = {HTTP_NOT_FOUND, "address"},
        [REFUSAL_STORE] = {HTTP_SERVER_ERROR, "store"},
    };
    visit_fail(visit, REFUSALS[refusal].name, upload_limit(visit));
    visit->reply.status = REFUSALS[refusal].status;
    visit->posted = false;
    visit_show(visit, "refused", NULL, json_object());
}

/* Its letters and digits, in any script, with a hyphen after each run of them. */
static const char *file_stem(struct arena *arena, const char *name)
{
    enum { LONGEST = 80 };
    struct buffer stem = {0};
    while (name && *name && stem.size < LONGEST) {
        const int32_t character = utf8_next(&name);
        const char category = *utf8proc_category_string(character);
        if (category == 'L' || category == 'N')
            utf8_add(&stem, character);
        else if (stem.size && !text_ends(stem.data, "-"))
            buffer_char(&stem, '-');
    }
    if (stem.size && !text_ends(stem.data, "-"))
        buffer_char(&stem, '-');
    return buffer_finish(&stem, arena);
}

void visit_offer(struct visit *visit, const char *subject, const char *name)
{
    struct arena *arena = &visit->arena;
    const char *stem = file_stem(arena, subject);
    visit->reply.status = HTTP_OK;
    visit->reply.type = text_ends(name, ".pdf")   ? "application/pdf"
                        : text_ends(name, ".zip") ? "application/zip"
                                                  : "application/octet-stream";
    visit->reply.header = "Content-Disposition";
    visit->reply.header_value =
        arena_format(arena, "attachment; filename=\"%s\"; filename*=UTF-8''%s%s", name,
                     percent_encoded(arena, stem), percent_encoded(arena, name));
}

void add_choice(json_t *choices, const char *value, const char *title, const char *chosen)
{
    json_t *choice = append(choices, json_object());
    put_text(choice, "value", value);
    put_text(choice, "title", title);
    put_flag(choice, "chosen", text_equal(value, chosen));
}

json_t *rules_choices(struct visit *visit, const char *chosen)
{
    const struct library *library = visit->assessor->library;
    json_t *choices = json_array();
    for (size_t i = 0; i < library->publications.count; i++) {
        const struct publication *publication = &library->publications.items[i];
        add_choice(choices, publication->id,
                   arena_format(&visit->arena, "%s, %s", publication->title, publication->part),
                   chosen);
    }
    return choices;
}
