/* What a PDF carries, so that it can be made again: its inputs, its options and its result. */
#ifndef KEELMARK_PRESS_DOSSIER_H
#define KEELMARK_PRESS_DOSSIER_H

#include "press/press.h"

#define OPTIONS_ATTACHMENT "keelmark-options.json"
#define RESULT_ATTACHMENT "keelmark-result.json"
#define PDF_FILE_LIMIT MEGABYTES(256)

enum { DOSSIER_FORMAT = 1 };

/* The attachments. `templates` are the user's own, under their names in the templates folder. */
struct sources dossier_make(struct arena *arena, const struct order *order, const json_t *result,
                            const struct sources *templates, const char *language);

/* A dossier as it is read back. Do not move it. */
struct dossier {
    struct arena arena;
    struct request request;
    struct order order;
    struct sources templates;
    const char *language;
    const char *paragraph; /* that a trace is narrowed to, or NULL */
    struct source result;
    struct strings altered; /* attachments that are gone, added, or not as the options say */
};

/* Runs pdfdetach. Fails where the PDF has no options that can be read. Release the dossier whatever
 * comes of it. */
bool dossier_read(struct dossier *dossier, struct source pdf, struct problems *problems);
void dossier_release(struct dossier *dossier);

/* The last part of `path`, safe as a file's name and unlike all of `taken`, which it joins. */
const char *unique_file_name(struct arena *arena, struct strings *taken, const char *path);

#endif
