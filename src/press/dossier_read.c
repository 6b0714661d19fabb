/* Reads a dossier back from a PDF. */
#include "press/dossier.h"

#include "base/process.h"
#include "base/text.h"
#include "pdf/pdf.h"

#include <string.h>

struct unpacking {
    struct dossier *dossier;
    struct source pdf;
    struct strings names; /* of the attachments, in the PDF's order */
    struct strings asked; /* for by the options */
    struct problems *problems;
};

static bool detach(struct unpacking *unpacking, const char *const *arguments, struct bytes *output)
{
    const struct process process = {arguments, "poppler-utils", unpacking->pdf, PDF_FILE_LIMIT};
    return process_run(&process, &unpacking->dossier->arena, output, unpacking->problems);
}

/* pdfdetach prints a count, and then "NUMBER: NAME" for each. */
static bool list_attachments(struct unpacking *unpacking)
{
    struct arena *arena = &unpacking->dossier->arena;
    struct bytes listing;
    if (!detach(unpacking,
                (const char *const[]){"pdfdetach", "-list", "-enc", "UTF-8", "fd://0", NULL},
                &listing))
        return false;
    const struct strings lines = text_split(arena, listing.data, '\n');
    for (size_t i = 1; i < lines.count; i++) {
        const char *lead = arena_format(arena, "%zu: ", unpacking->names.count + 1);
        if (text_starts(lines.items[i], lead))
            *PUSH(arena, &unpacking->names) = lines.items[i] + strlen(lead);
    }
    return true;
}

/* No data where there is no such attachment. */
static struct bytes attachment(struct unpacking *unpacking, const char *name)
{
    struct dossier *dossier = unpacking->dossier;
    const int place = strings_index(&unpacking->names, name);
    struct bytes bytes = {0};
    if (place < 0)
        return bytes;
    *PUSH(&dossier->arena, &unpacking->asked) = name;
    for (size_t i = (size_t)place + 1; i < unpacking->names.count; i++)
        if (text_equal(unpacking->names.items[i], name))
            strings_add_once(&dossier->arena, &dossier->altered, name);
    const char *number = arena_format(&dossier->arena, "%d", place + 1);
    detach(unpacking,
           (const char *const[]){"pdfdetach", "-save", number, "-o", "/dev/stdout", "fd://0", NULL},
           &bytes);
    return bytes;
}

/* A copy of a text in the options, or "". */
static const char *text_of(struct unpacking *unpacking, const json_t *text)
{
    return arena_text(&unpacking->dossier->arena,
                      json_is_string(text) ? json_string_value(text) : "");
}

static struct source unpack(struct unpacking *unpacking, const json_t *entry)
{
    struct dossier *dossier = unpacking->dossier;
    if (!json_is_object(entry))
        return (struct source){0};
    const char *name = text_of(unpacking, json_object_get(entry, "attachment"));
    const struct bytes bytes = attachment(unpacking, name);
    if (!bytes.data || !get_is(entry, "sha256", bytes_digest(&dossier->arena, bytes)))
        strings_add_once(&dossier->arena, &dossier->altered, name);
    return (struct source){text_of(unpacking, json_object_get(entry, "name")),
                           {bytes.data ? bytes.data : "", bytes.size}};
}

static struct sources unpack_all(struct unpacking *unpacking, const json_t *list)
{
    struct sources sources = {0};
    const json_t *entry;
    EACH_ITEM (entry, list)
        if (json_is_object(entry))
            *PUSH(&unpacking->dossier->arena, &sources) = unpack(unpacking, entry);
    return sources;
}

static struct strings texts_of(struct unpacking *unpacking, const json_t *list)
{
    struct strings texts = {0};
    const json_t *item;
    EACH_ITEM (item, list)
        *PUSH(&unpacking->dossier->arena, &texts) = text_of(unpacking, item);
    return texts;
}

static struct enclosures enclosures_of(struct unpacking *unpacking, const json_t *list)
{
    struct enclosures enclosures = {0};
    const json_t *entry;
    EACH_ITEM (entry, list)
        *PUSH(&unpacking->dossier->arena, &enclosures) = (struct enclosure){
            {text_of(unpacking, json_object_get(entry, "name")),
             {NULL, (size_t)json_integer_value(json_object_get(entry, "size"))}},
            get_text(entry, "item") ? text_of(unpacking, json_object_get(entry, "item")) : NULL,
            text_of(unpacking, json_object_get(entry, "sha256"))};
    return enclosures;
}

static void take_options(struct unpacking *unpacking, const json_t *options, enum form form)
{
    struct dossier *dossier = unpacking->dossier;
    dossier->language = text_of(unpacking, json_object_get(options, "language"));
    if (get_text(options, "paragraph"))
        dossier->paragraph = text_of(unpacking, json_object_get(options, "paragraph"));
    dossier->result = unpack(unpacking, json_object_get(options, "result"));
    dossier->templates = unpack_all(unpacking, json_object_get(options, "templates"));
    struct request *request = &dossier->request;
    request->input.sources = unpack_all(unpacking, json_object_get(options, "inputs"));
    request->input.settings = texts_of(unpacking, json_object_get(options, "settings"));
    request->input.date_order = get_is(options, "date_order", "dmy")   ? DATE_ORDER_DMY
                                : get_is(options, "date_order", "mdy") ? DATE_ORDER_MDY
                                                                       : DATE_ORDER_UNSAID;
    request->options.rules = texts_of(unpacking, json_object_get(options, "rules"));
    request->options.strict = get_flag(options, "strict");
    request->options.without_limits = get_flag(options, "without_limits");
    request->now = (time_t)json_integer_value(json_object_get(options, "time"));
    struct order *order = &dossier->order;
    *order = (struct order){.form = form, .request = request};
    order->office = unpack(unpacking, json_object_get(options, "office"));
    order->decisions = unpack(unpacking, json_object_get(options, "decisions"));
    order->previous = unpack(unpacking, json_object_get(options, "previous"));
    order->enclosures = enclosures_of(unpacking, json_object_get(options, "enclosures"));
    if (get_text(options, "font"))
        order->font = (struct source){text_of(unpacking, json_object_get(options, "font")),
                                      attachment(unpacking, PDF_FONT_ATTACHMENT)};
    for (size_t i = 0; i < unpacking->names.count; i++)
        if (strings_index(&unpacking->asked, unpacking->names.items[i]) < 0)
            strings_add_once(&dossier->arena, &dossier->altered, unpacking->names.items[i]);
}

bool dossier_read(struct dossier *dossier, struct source pdf, struct problems *problems)
{
    *dossier = (struct dossier){0};
    struct unpacking unpacking = {dossier, pdf, .problems = problems};
    const size_t errors = problems_errors(problems);
    if (pdf.bytes.size < strlen("%PDF") || memcmp(pdf.bytes.data, "%PDF", strlen("%PDF")) != 0)
        return fail(problems, IN_FILE(pdf.name),
                    "give a PDF that Keelmark wrote; its HTML carries no attachments",
                    "the file is not a PDF");
    if (!list_attachments(&unpacking))
        return false;
    const struct bytes text = attachment(&unpacking, OPTIONS_ATTACHMENT);
    json_t *options = text.data ? json_loadb(text.data, text.size, 0, NULL) : NULL;
    const char *name = get_text(options, "document");
    const int form = name ? name_index(FORM_NAMES, name) : -1;
    if (!text.data)
        fail(problems, IN_FILE(pdf.name),
             "give the PDF as Keelmark wrote it: printing or scanning drops the attachments",
             "the PDF does not carry '%s'", OPTIONS_ATTACHMENT);
    else if (form < 0 || get_number(options, "format") != DOSSIER_FORMAT)
        fail(problems, IN_FILE(pdf.name),
             "it was altered, or is from a newer Keelmark; ask for the PDF again, or upgrade",
             "the attachment '%s' cannot be read", OPTIONS_ATTACHMENT);
    else
        take_options(&unpacking, options, (enum form)form);
    json_decref(options);
    return problems_errors(problems) == errors;
}

void dossier_release(struct dossier *dossier)
{
    arena_release(&dossier->arena);
    *dossier = (struct dossier){0};
}
