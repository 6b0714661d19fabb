#include "press/press.h"

#include "html/html.h"
#include "letter/letter.h"
#include "package/checklist.h"
#include "pdf/pdf.h"
#include "press/dossier.h"
#include "report/render.h"
#include "report/template.h"
#include "report/timeline.h"
#include "report/view.h"

#include <string.h>
#include <strings.h>

const char *const FORM_NAMES[] = {"report", "letter", "trace", "package", NULL};

enum medium medium_of_name(const char *name)
{
    const char *ending = strrchr(name, '.');
    return ending && (strcasecmp(ending, ".html") == 0 || strcasecmp(ending, ".htm") == 0)
               ? MEDIUM_HTML
               : MEDIUM_PDF;
}

bool press_complete(json_t *result, const struct order *order, struct assessor *assessor,
                    struct problems *problems)
{
    return order->form == FORM_LETTER    ? letter_add(result, order, assessor, problems)
           : order->form == FORM_PACKAGE ? checklist_add(result, order, assessor->words, problems)
                                         : true;
}

json_t *press_view(json_t *result, enum form form)
{
    json_t *view = view_of_check(result);
    if (form == FORM_LETTER)
        letter_view(view);
    else if (form == FORM_TRACE)
        timeline_view(view);
    return view;
}

/* The user's own files among those that the document is made with. */
static bool gather_templates(struct sources *own, struct arena *arena, const char *name,
                             const json_t *result, const struct words *words,
                             struct problems *problems)
{
    if (!words->folder)
        return true;
    struct strings names = template_names(arena, ".phrases");
    const json_t *list;
    EACH_ITEM (list, json_object_get(json_object_get(result, "package"), "checklists"))
        if (get_flag(list, "users_own") && get_text(list, "rules"))
            *PUSH(arena, &names) = checklist_file_name(arena, get_text(list, "rules"));
    struct source unused;
    for (size_t i = 0; i < names.count; i++)
        if (!template_own(own, arena, names.items[i], &unused, words, problems))
            return false;
    return template_gather(own, arena, name, words, problems);
}

bool press_render(struct buffer *out, json_t *result, const struct order *order,
                  const struct words *words, struct problems *problems)
{
    struct arena arena = {0};
    struct manuscript manuscript;
    struct sources templates = {0};
    const char *name = arena_format(&arena, "%s.md", FORM_NAMES[order->form]);
    json_t *view = press_view(result, order->form);
    bool made = gather_templates(&templates, &arena, name, result, words, problems) &&
                render_manuscript(&manuscript, &arena, name, view, words, problems);
    json_decref(view);
    if (made && order->medium == MEDIUM_HTML) {
        html_write(out, &manuscript, words->language);
    } else if (made) {
        const struct pdf_options options = {
            .words = words,
            .created = order->request->now,
            .font = order->font,
            .attachments = dossier_make(&arena, order, result, &templates, words->language),
            .show_bookmarks = order->form == FORM_PACKAGE};
        made = pdf_write(out, &manuscript, &options, problems);
    }
    arena_release(&arena);
    return made;
}

bool press_document(struct buffer *out, json_t *result, const struct order *order,
                    struct assessor *assessor, struct problems *problems)
{
    return press_complete(result, order, assessor, problems) &&
           press_render(out, result, order, assessor->words, problems);
}
