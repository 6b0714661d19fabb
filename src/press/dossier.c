/* Makes a dossier. */
#include "press/dossier.h"

#include "base/text.h"
#include "pdf/pdf.h"

#include <string.h>
#include <strings.h>

static bool is_taken(const struct strings *taken, const char *name)
{
    for (size_t i = 0; i < taken->count; i++)
        if (strcasecmp(taken->items[i], name) == 0)
            return true;
    return false;
}

const char *unique_file_name(struct arena *arena, struct strings *taken, const char *path)
{
    enum { LONGEST_STEM = 200, LONGEST_ENDING = 16 };
    char *base = text_printable(arena, file_base_name(path));
    for (char *slash = strchr(base, '\\'); slash; slash = strchr(slash, '\\'))
        *slash = '_';
    const char *whole = base[strspn(base, ". ")] ? base : "file", *dot = strrchr(whole, '.');
    const char *ending = dot && dot > whole && strlen(dot) <= LONGEST_ENDING ? dot : "";
    const size_t length = strlen(whole) - strlen(ending);
    const int stem = (int)utf8_valid_length(
        (struct bytes){whole, length < LONGEST_STEM ? length : LONGEST_STEM});
    const char *name = arena_format(arena, "%.*s%s", stem, whole, ending);
    for (int copy = 2; is_taken(taken, name); copy++)
        name = arena_format(arena, "%.*s-%d%s", stem, whole, copy, ending);
    *PUSH(arena, taken) = name;
    return name;
}

struct packing {
    struct arena *arena;
    struct sources files;
    struct strings names;
};

/* Attaches a source, and gives its entry in the options. */
static json_t *pack(struct packing *packing, struct source source)
{
    if (!source.bytes.data)
        return json_null();
    const char *name = unique_file_name(packing->arena, &packing->names, source.name);
    *PUSH(packing->arena, &packing->files) = (struct source){name, source.bytes};
    json_t *entry = json_object();
    put_text(entry, "name", source.name);
    put_text(entry, "attachment", name);
    put_text(entry, "sha256", bytes_digest(packing->arena, source.bytes));
    return entry;
}

static json_t *pack_all(struct packing *packing, const struct sources *sources)
{
    json_t *list = json_array();
    for (size_t i = 0; i < sources->count; i++)
        append(list, pack(packing, sources->items[i]));
    return list;
}

static struct source json_source(struct arena *arena, const char *name, const json_t *json)
{
    struct buffer text = {0};
    json_write(&text, json);
    const size_t size = text.size;
    return (struct source){name, {buffer_finish(&text, arena), size}};
}

static json_t *enclosures_json(const struct enclosures *enclosures)
{
    json_t *list = json_array();
    for (size_t i = 0; i < enclosures->count; i++) {
        json_t *entry = append(list, json_object());
        put_text(entry, "name", file_base_name(enclosures->items[i].source.name));
        put_text(entry, "item", enclosures->items[i].item);
        put_count(entry, "size", enclosures->items[i].source.bytes.size);
        put_text(entry, "sha256", enclosures->items[i].sha256);
    }
    return list;
}

struct sources dossier_make(struct arena *arena, const struct order *order, const json_t *result,
                            const struct sources *templates, const char *language)
{
    const struct request *request = order->request;
    const enum date_order dates = request->input.date_order;
    struct packing packing = {.arena = arena};
    *PUSH(arena, &packing.names) = OPTIONS_ATTACHMENT;
    *PUSH(arena, &packing.names) = PDF_FONT_ATTACHMENT;
    json_t *options = json_object();
    put_count(options, "format", DOSSIER_FORMAT);
    put_text(options, "document", FORM_NAMES[order->form]);
    put_text(options, "language", language);
    put(options, "time", json_integer(request->now));
    put(options, "settings", json_texts(&request->input.settings));
    put(options, "rules", json_texts(&request->options.rules));
    put_flag(options, "strict", request->options.strict);
    put_flag(options, "without_limits", request->options.without_limits);
    put_text(options, "date_order",
             dates == DATE_ORDER_DMY   ? "dmy"
             : dates == DATE_ORDER_MDY ? "mdy"
                                       : NULL);
    put_text(options, "paragraph", get_text(result, "paragraph"));
    put(options, "result", pack(&packing, json_source(arena, RESULT_ATTACHMENT, result)));
    put(options, "inputs", pack_all(&packing, &request->input.sources));
    put(options, "office", pack(&packing, order->office));
    put(options, "decisions", pack(&packing, order->decisions));
    put(options, "previous", pack(&packing, order->previous));
    put(options, "templates", pack_all(&packing, templates));
    put(options, "enclosures", enclosures_json(&order->enclosures));
    put_text(options, "font", order->font.bytes.data ? file_base_name(order->font.name) : NULL);
    *PUSH(arena, &packing.files) = json_source(arena, OPTIONS_ATTACHMENT, options);
    json_decref(options);
    return packing.files;
}
