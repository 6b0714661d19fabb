#include "report/render.h"

#include "base/text.h"
#include "report/plot.h"
#include "report/template.h"
#include "report/timeline.h"

#include <stdlib.h>
#include <string.h>

struct figures {
    struct illustrator illustrator; /* first, so that it leads back here */
    const json_t *view;
    const struct words *words;
};

/* "KIND/N" is drawn from item N of a list in the view. */
bool render_figure(struct drawing *drawing, struct arena *arena, const char *name,
                   const json_t *view, const struct words *words)
{
    static const struct {
        const char *prefix, *list;
        bool (*draw)(struct drawing *, struct arena *, const json_t *, const struct words *);
    } KINDS[] = {{"curve/", "conditions", plot_curve}, {"timeline/", "timelines", timeline_draw}};
    for (size_t i = 0; i < COUNT_OF(KINDS); i++) {
        if (!text_starts(name, KINDS[i].prefix))
            continue;
        const json_t *item = json_array_get(json_object_get(view, KINDS[i].list),
                                            strtoul(name + strlen(KINDS[i].prefix), NULL, 10));
        if (!item || !KINDS[i].draw(drawing, arena, item, words))
            return false;
        for (struct shape *shape = drawing->items; shape < drawing->items + drawing->count; shape++)
            if (shape->kind == SHAPE_TEXT)
                shape->text = text_printable(arena, shape->text);
        return true;
    }
    return false;
}

static bool draw_figure(const struct illustrator *self, const char *name, struct drawing *drawing,
                        struct arena *arena)
{
    const struct figures *figures = (const struct figures *)self;
    return render_figure(drawing, arena, name, figures->view, figures->words);
}

bool render_manuscript(struct manuscript *manuscript, struct arena *arena, const char *name,
                       const json_t *view, const struct words *words, struct problems *problems)
{
    const struct figures figures = {{draw_figure}, view, words};
    struct buffer markdown = {0};
    struct markdown_fault fault;
    struct source template;
    const bool made =
        words_template(words, arena, name, &template, problems) &&
        (template.bytes.data || fail(problems, NOWHERE, NULL, "there is no template '%s'", name)) &&
        template_fill(&markdown, template, MARKUP_MARKDOWN, view, words, problems) &&
        (manuscript_read(manuscript, arena, buffer_bytes(&markdown), &figures.illustrator,
                         &fault) ||
         fail(problems, template_origin(template, view, fault.offset, words, problems), fault.hint,
              "%s", fault.message));
    buffer_release(&markdown);
    return made;
}
