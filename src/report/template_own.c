/* Finds the templates that the user has changed. */
#include "report/template.h"

#include "base/assets.h"
#include "base/text.h"
#include "report/tags.h"

struct strings template_names(struct arena *arena, const char *ending)
{
    struct strings names = {0};
    for (const struct asset *asset = assets; asset->name; asset++)
        if (text_starts(asset->name, "templates/en/") && text_ends(asset->name, ending))
            *PUSH(arena, &names) = file_base_name(asset->name);
    return names;
}

bool template_gather(struct sources *own, struct arena *arena, const char *name,
                     const struct words *words, struct problems *problems)
{
    struct strings names = {0};
    *PUSH(arena, &names) = name;
    for (size_t i = 0; i < names.count; i++) {
        struct source source;
        struct tags tags = {0};
        if (!template_own(own, arena, names.items[i], &source, words, problems) ||
            (source.bytes.data && !tags_read(&tags, arena, source, problems)))
            return false;
        for (size_t k = 0; k < tags.count; k++)
            if (tags.items[k].kind == TAG_PARTIAL)
                strings_add_once(arena, &names, tags.items[k].name);
    }
    return true;
}

bool template_own(struct sources *own, struct arena *arena, const char *name, struct source *source,
                  const struct words *words, struct problems *problems)
{
    struct source built_in;
    if (!words_template(words, arena, name, source, problems) ||
        !words_template(&(struct words){.language = words->language}, arena, name, &built_in,
                        problems))
        return false;
    if (!text_equal(source->bytes.data, built_in.bytes.data))
        *PUSH(arena, own) = (struct source){name, source->bytes};
    return true;
}
