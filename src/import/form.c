#include "import/form.h"

#include "base/process.h"
#include "base/text.h"
#include "store/rulefile.h"

#include <string.h>

static bool is_rule_file(const struct source *source)
{
    if (text_ends(source->name, ".yaml") || text_ends(source->name, ".yml"))
        return true;
    const char *line = source->bytes.data, *end = line + source->bytes.size;
    while (line && end - line > (long)sizeof "source:") {
        if (memcmp(line, "source:", strlen("source:")) == 0 ||
            memcmp(line, "rules:", strlen("rules:")) == 0)
            return true;
        line = memchr(line, '\n', (size_t)(end - line));
        line = line ? line + 1 : NULL;
    }
    return false;
}

static bool is_pdf(struct bytes bytes)
{
    return bytes.size > strlen("%PDF-") && memcmp(bytes.data, "%PDF-", strlen("%PDF-")) == 0;
}

static bool extract_text(struct source *source, struct arena *arena, struct problems *problems)
{
    enum { FEWEST_CHARACTERS = 40 };
    static const char *const ARGUMENTS[] = {"pdftotext", "-layout", "-enc", "UTF-8",
                                            "-",         "-",       NULL};
    const struct process process = {ARGUMENTS, "poppler-utils", *source, PUBLISHED_TEXT_LIMIT};
    if (!process_run(&process, arena, &source->bytes, problems))
        return false;
    size_t characters = 0;
    for (size_t i = 0; i < source->bytes.size; i++)
        characters += (unsigned char)source->bytes.data[i] > ' ';
    return characters >= FEWEST_CHARACTERS ||
           fail(
               problems, IN_FILE(source->name),
               "get the Register's own PDF, or run it through OCR and check the text before you import it",
               "the PDF has no text: it looks like a scan");
}

bool form_read(struct published **published, const struct source *source, struct arena *arena,
               struct problems *problems)
{
    struct source text = *source;
    *published = NULL;
    if (!is_pdf(text.bytes) && text.bytes.size && is_rule_file(&text))
        return text.bytes.size <= RULE_FILE_LIMIT ||
               fail(problems, IN_FILE(text.name), "split it into several",
                    "the rule file is larger than %zu MB", RULE_FILE_LIMIT >> 20);
    *published = NEW(arena, struct published);
    return (!is_pdf(text.bytes) || extract_text(&text, arena, problems)) &&
           published_read(*published, arena, &text, problems);
}
