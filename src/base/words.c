#include "base/words.h"

#include "base/assets.h"
#include "base/text.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static bool is_text(struct source *source, struct problems *problems)
{
    static const char mark[] = "\xEF\xBB\xBF";
    if (text_starts(source->bytes.data, mark))
        source->bytes =
            (struct bytes){source->bytes.data + strlen(mark), source->bytes.size - strlen(mark)};
    const size_t valid = utf8_valid_length(source->bytes);
    if (valid == source->bytes.size)
        return true;
    struct origin origin = {source->name, 1, 0};
    for (size_t i = 0; i < valid; i++)
        origin.line += source->bytes.data[i] == '\n';
    return fail(problems, origin, "save the file as UTF-8", "the template is not UTF-8 text");
}

/* Leaves `source` alone where the user has no file of that name. */
static bool read_own(const struct words *words, struct arena *arena, const char *name,
                     struct source *source, struct problems *problems)
{
    if (!words->folder)
        return true;
    const char *path = arena_format(arena, "%s/%s/%s", words->folder, words->language, name);
    if (access(path, F_OK) != 0)
        path = arena_format(arena, "%s/%s", words->folder, name);
    return access(path, F_OK) != 0 ||
           (file_read(arena, path, MEGABYTES(1), source, problems) && is_text(source, problems));
}

static void read_phrases(struct words *words, struct arena *arena, struct source source,
                         struct problems *problems)
{
    struct origin origin = {source.name, 1, 0};
    for (const char *line = source.bytes.data; line && *line; origin.line++) {
        const size_t length = strcspn(line, "\n"), key = strcspn(line, "=\n");
        const size_t indent = strspn(line, " \t\r");
        if (indent < length && line[indent] != '#') {
            if (key == length) {
                fail(problems, origin, "write the line as 'key = text'", "the phrase has no '='");
            } else {
                const struct phrase phrase = {text_trimmed(arena, line, key),
                                              text_trimmed(arena, line + key + 1, length - key - 1),
                                              words->phrases.count};
                *PUSH(arena, &words->phrases) = phrase;
            }
        }
        line += length + (line[length] == '\n');
    }
}

/* The built-in phrase files of a language, or with `own` the user's files of the same names. */
static void read_phrase_files(struct words *words, struct arena *arena, const char *language,
                              bool own, struct problems *problems)
{
    const char *folder = arena_format(arena, "templates/%s/", language);
    for (const struct asset *asset = assets; asset->name; asset++) {
        if (!text_starts(asset->name, folder) || !text_ends(asset->name, ".phrases"))
            continue;
        struct source source = {asset->name, own ? (struct bytes){0} : asset_bytes(asset)};
        if (!own || read_own(words, arena, file_base_name(asset->name), &source, problems))
            read_phrases(words, arena, source, problems);
    }
}

static int by_key_then_latest(const void *left, const void *right)
{
    const struct phrase *a = left, *b = right;
    const int order = strcmp(a->key, b->key);
    return order ? order : (a->order < b->order) - (a->order > b->order);
}

bool words_load(struct words *words, struct arena *arena, const char *language, const char *folder,
                struct problems *problems)
{
    const size_t errors = problems_errors(problems);
    *words = (struct words){.language = language, .folder = folder};
    if (!asset_find(arena_format(arena, "templates/%s/common.phrases", language)).data)
        return fail(problems, NOWHERE, "see --lang in 'keelmark --help'",
                    "there is no wording in the language '%s'", language);
    struct stat status;
    if (folder && (stat(folder, &status) != 0 || !S_ISDIR(status.st_mode)))
        return fail(problems, IN_FILE(folder), "give --templates a folder",
                    "there is no such folder");

    read_phrase_files(words, arena, "en", false, problems);
    if (!text_equal(language, "en"))
        read_phrase_files(words, arena, language, false, problems);
    read_phrase_files(words, arena, "en", true, problems);
    if (words->phrases.items)
        qsort(words->phrases.items, words->phrases.count, sizeof(struct phrase),
              by_key_then_latest);
    return problems_errors(problems) == errors;
}

bool words_template(const struct words *words, struct arena *arena, const char *name,
                    struct source *source, struct problems *problems)
{
    *source = (struct source){0};
    if (!read_own(words, arena, name, source, problems))
        return false;
    const char *const languages[] = {words->language, "en"};
    for (size_t i = 0; i < COUNT_OF(languages) && !source->bytes.data; i++) {
        source->name = arena_format(arena, "templates/%s/%s", languages[i], name);
        source->bytes = asset_find(source->name);
    }
    return true;
}

const char *words_find(const struct words *words, const char *key)
{
    size_t low = 0, high = words->phrases.count;
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        if (strcmp(words->phrases.items[middle].key, key) < 0)
            low = middle + 1;
        else
            high = middle;
    }
    const bool found =
        low < words->phrases.count && strcmp(words->phrases.items[low].key, key) == 0;
    return found ? words->phrases.items[low].text : NULL;
}

const char *words_name(const struct words *words, const char *group, const char *name)
{
    char key[128];
    snprintf(key, sizeof key, "%s.%s", group, name);
    const char *text = words_find(words, key);
    return text ? text : name;
}

const char *words_say(const struct words *words, struct arena *arena,
                      const char *const *key_and_arguments, size_t count)
{
    const char *text = words_find(words, key_and_arguments[0]);
    if (!text)
        return key_and_arguments[0];
    if (!strchr(text, '{'))
        return text;
    struct buffer said = {0};
    while (*text) {
        const bool argument = text[0] == '{' && text[1] >= '1' && text[1] <= '9' && text[2] == '}';
        const size_t length = argument ? 3 : 1 + strcspn(text + 1, "{");
        const size_t place = argument ? (size_t)(text[1] - '0') : 0;
        if (!argument)
            buffer_add(&said, text, length);
        else if (place < count && key_and_arguments[place])
            buffer_text(&said, key_and_arguments[place]);
        text += length;
    }
    return buffer_finish(&said, arena);
}

const char *words_date(const struct words *words, struct arena *arena, date_t date)
{
    char digits[16];
    snprintf(digits, sizeof digits, "%08d", date);
    const char day[] = {digits[6], digits[7], '\0'}, month[] = {digits[4], digits[5], '\0'};
    digits[4] = '\0';
    return SAY(words, arena, "format.date", day + (day[0] == '0'),
               words_name(words, "month", month), digits, day, month);
}

const char *words_number(const struct words *words, struct arena *arena, double number,
                         int decimals)
{
    char *text = decimals < 0 ? arena_format(arena, "%.10g", number + 0.0)
                              : number_text(arena, number, decimals);
    char *point = strchr(text, '.');
    if (point && text_equal(words_find(words, "format.decimal_mark"), ","))
        *point = ',';
    return text;
}

const char *words_paragraph(const struct words *words, struct arena *arena, const char *number)
{
    if (number[0] != 'A')
        return number;
    const size_t digits = strcspn(number + 1, ".");
    const char *appendix = arena_span(arena, number + 1, digits), *rest = number + 1 + digits;
    return *rest ? SAY(words, arena, "format.in_appendix", appendix, rest + 1)
                 : SAY(words, arena, "format.appendix", appendix);
}
