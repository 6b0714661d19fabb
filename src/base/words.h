/* The product's wording in one language: templates, and the phrases that results are told in. */
#ifndef KEELMARK_BASE_WORDS_H
#define KEELMARK_BASE_WORDS_H

#include "base/date.h"
#include "base/file.h"

struct phrase {
    const char *key, *text;
    size_t order; /* of two phrases with one key, the later wins */
};

/* Read-only once loaded, so threads may share it. */
struct words {
    const char *language;
    const char *folder; /* the user's own templates, or NULL */
    struct {
        LIST_OF(struct phrase);
    } phrases;
};

/* Loads every templates/LANGUAGE/NAME.phrases over the English ones, then the files of the same
 * names in `folder`. A line there is `key = text`, and {1} to {9} stand for arguments. */
bool words_load(struct words *words, struct arena *arena, const char *language, const char *folder,
                struct problems *problems);

/* The template `name`: the user's FOLDER/LANGUAGE/NAME or FOLDER/NAME, else the built-in one. */
bool words_template(const struct words *words, struct arena *arena, const char *name,
                    struct source *source, struct problems *problems);

/* NULL where there is no such phrase. */
const char *words_find(const struct words *words, const char *key);
/* The phrase "GROUP.NAME", or `name` itself where there is none. */
const char *words_name(const struct words *words, const char *group, const char *name);

const char *words_say(const struct words *words, struct arena *arena,
                      const char *const *key_and_arguments, size_t count);
/* SAY(words, arena, "key", "first argument", …) */
#define SAY(words, arena, ...) \
    words_say((words), (arena), (const char *const[]){__VA_ARGS__}, \
              COUNT_OF(((const char *const[]){__VA_ARGS__})))

const char *words_date(const struct words *words, struct arena *arena, date_t date);
/* With the language's decimal mark. Negative `decimals` means as many as the number has. */
const char *words_number(const struct words *words, struct arena *arena, double number,
                         int decimals);
/* "2.2.3" as it is, and "A1.1.8" as "Appendix 1, 1.8". */
const char *words_paragraph(const struct words *words, struct arena *arena, const char *number);

#endif
