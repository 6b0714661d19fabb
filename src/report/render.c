#include "report/render.h"

#include "base/text.h"
#include "report/plot.h"
#include "report/template.h"

#include <stdlib.h>
#include <string.h>

struct figures {
    struct illustrator illustrator; /* first, so that it leads back here */
    const json_t *view;
    const struct words *words;
};

/* "KIND/N" is drawn from item N of a list in the view. */
static bool draw_figure(const struct illustrator *self, const char *name, struct drawing *drawing,
                        struct arena *arena)
{
    static const struct {
        const char *prefix, *list;
        bool (*draw)(struct drawing *, struct arena *, const json_t *, const struct words *);
    } KINDS[] = {{"curve/", "conditions", plot_curve}};
    const struct figures *figures = (const struct figures *)self;
    for (size_t i = 0; i < COUNT_OF(KINDS); i++) {
        if (!text_starts(name, KINDS[i].prefix))
            continue;
        const json_t *item = json_array_get(json_object_get(figures->view, KINDS[i].list),
                                            strtoul(name + strlen(KINDS[i].prefix), NULL, 10));
        return item && KINDS[i].draw(drawing, arena, item, figures->words);
    }
    return false;
}

bool render_manuscript(struct manuscript *manuscript, struct arena *arena, const char *name,
                       const json_t *view, const struct words *words, struct problems *problems)
{
    const struct figures figures = {{draw_figure}, view, words};
    struct buffer markdown = {0};
    struct source template;
    const bool made =
        words_template(words, arena, name, &template, problems) &&
        (template.bytes.data || fail(problems, NOWHERE, NULL, "there is no template '%s'", name)) &&
        template_fill(&markdown, template, MARKUP_MARKDOWN, view, words, problems) &&
        manuscript_read(manuscript, arena, (struct source){template.name, buffer_bytes(&markdown)},
                        &figures.illustrator, problems);
    buffer_release(&markdown);
    return made;
}

bool render_pdf(struct buffer *out, const char *name, const json_t *view,
                const struct pdf_options *options, struct problems *problems)
{
    struct arena arena = {0};
    struct manuscript manuscript;
    const bool made =
        render_manuscript(&manuscript, &arena, name, view, options->words, problems) &&
        pdf_write(out, &manuscript, options, problems);
    arena_release(&arena);
    return made;
}
