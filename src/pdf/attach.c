#include "pdf/attach.h"

#include "pdf/objects.h"
#include "pdf/pdf.h"

#include <hpdf.h>
#include <stdlib.h>
#include <string.h>

struct entry {
    const char *name;
    HPDF_Dict stream;
};

static bool is_ascii(const char *text)
{
    while (*text >= ' ' && *text <= '~')
        text++;
    return !*text;
}

/* A name tree is in the order of its keys' bytes, and a key in UTF-16 starts above all ASCII. */
static int by_key(const void *left, const void *right)
{
    const struct entry *a = left, *b = right;
    const int order = is_ascii(b->name) - is_ascii(a->name);
    return order ? order : strcmp(a->name, b->name);
}

static HPDF_Binary key_of(HPDF_Doc pdf, const char *name)
{
    return is_ascii(name) ? HPDF_Binary_New(pdf->mmgr, (HPDF_BYTE *)name, (HPDF_UINT)strlen(name))
                          : object_text(pdf, name);
}

static HPDF_Dict embed(HPDF_Doc pdf, struct bytes bytes)
{
    HPDF_Dict stream = object_stream(pdf, bytes), parameters = HPDF_Dict_New(pdf->mmgr);
    HPDF_Dict_AddName(stream, "Type", "EmbeddedFile");
    HPDF_Dict_AddNumber(parameters, "Size", (HPDF_INT32)bytes.size);
    HPDF_Dict_Add(stream, "Params", parameters);
    return stream;
}

static HPDF_Dict specify(HPDF_Doc pdf, struct entry entry)
{
    HPDF_Dict file = object_new(pdf, "Filespec"), streams = HPDF_Dict_New(pdf->mmgr);
    HPDF_Dict_Add(streams, "F", entry.stream);
    HPDF_Dict_Add(file, "F", key_of(pdf, entry.name));
    HPDF_Dict_Add(file, "UF", object_text(pdf, entry.name));
    HPDF_Dict_Add(file, "EF", streams);
    return file;
}

void attach_files(HPDF_Doc pdf, struct arena *arena, const struct sources *files, HPDF_Dict font)
{
    struct entry *entries = NEW_ARRAY(arena, struct entry, files->count + 1);
    size_t count = 0;
    for (; count < files->count; count++)
        entries[count] =
            (struct entry){files->items[count].name, embed(pdf, files->items[count].bytes)};
    if (font)
        entries[count++] = (struct entry){PDF_FONT_ATTACHMENT, font};
    if (!count)
        return;
    qsort(entries, count, sizeof *entries, by_key);
    HPDF_Array pairs = HPDF_Array_New(pdf->mmgr);
    for (size_t i = 0; i < count; i++) {
        HPDF_Array_Add(pairs, key_of(pdf, entries[i].name));
        HPDF_Array_Add(pairs, specify(pdf, entries[i]));
    }
    HPDF_Dict tree = object_new(pdf, NULL), names = object_new(pdf, NULL);
    HPDF_Dict_Add(tree, "Names", pairs);
    HPDF_Dict_Add(names, "EmbeddedFiles", tree);
    HPDF_Dict_Add(pdf->catalog, "Names", names);
}
