/* Reads an earlier letter. */
#include "letter/letter.h"

#include "base/text.h"
#include "press/dossier.h"

/* Only what the next letter uses, so that each letter does not carry all those before it. */
static json_t *digest_of(const json_t *result)
{
    const json_t *letter = json_object_get(result, "letter"), *comment;
    json_t *digest = json_object();
    put(digest, "ship",
        json_picked(json_object_get(result, "ship"),
                    (const char *const[]){"name", "number", "imo", NULL}));
    json_t *kept = put(digest, "letter", json_object());
    put(kept, "office",
        json_picked(json_object_get(letter, "office"),
                    (const char *const[]){"reference", "date", NULL}));
    json_t *comments = put(kept, "comments", json_array());
    EACH_ITEM (comment, json_object_get(letter, "comments"))
        append(comments, json_picked(comment, (const char *const[]){"number", "id", "rules",
                                                                    "paragraph", "title", "text",
                                                                    "state", "conditions", NULL}));
    return digest;
}

static bool parse(struct source *previous, struct arena *arena, const char *name, struct bytes text,
                  struct problems *problems)
{
    json_t *result = text.data ? json_loadb(text.data, text.size, 0, NULL) : NULL;
    const bool sound =
        json_is_array(json_object_get(json_object_get(result, "letter"), "comments"));
    if (sound) {
        struct buffer out = {0};
        json_t *digest = digest_of(result);
        json_write(&out, digest);
        json_decref(digest);
        const size_t size = out.size;
        *previous = (struct source){"keelmark-previous.json", {buffer_finish(&out, arena), size}};
    }
    json_decref(result);
    return sound ||
           fail(problems, IN_FILE(name),
                "give the PDF that 'keelmark letter' wrote, or what it printed with --json",
                "the file is not a review letter");
}

bool previous_read(struct source *previous, struct arena *arena, struct source letter,
                   struct problems *problems)
{
    if (!text_starts(letter.bytes.data, "%PDF"))
        return parse(previous, arena, letter.name, letter.bytes, problems);
    struct dossier dossier;
    const bool read = dossier_read(&dossier, letter, problems) &&
                      (!dossier.altered.count ||
                       fail(problems, IN_FILE(letter.name),
                            "'keelmark verify' says more; use the letter as it was sent",
                            "the attachment '%s' was altered", dossier.altered.items[0])) &&
                      parse(previous, arena, letter.name, dossier.result.bytes, problems);
    dossier_release(&dossier);
    return read;
}
