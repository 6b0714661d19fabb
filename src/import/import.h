/* Adds letters, editions and rule files to the user's store, and takes them back. */
#ifndef KEELMARK_IMPORT_IMPORT_H
#define KEELMARK_IMPORT_IMPORT_H

#include "base/words.h"
#include "report/json.h"
#include "store/stores.h"

#define IMPORT_FILE_LIMIT MEGABYTES(64)

struct import_request {
    struct sources sources; /* PDF, text, Markdown or rule files */
    /* Where each is kept for good, so that an edited rule file replaces its earlier self. With
     * none, their names serve. */
    struct strings places;
    const char *rules; /* the publication, where a document does not make it plain; or NULL */
    const char *store; /* the user's, or NULL */
    bool dry_run;      /* works on a copy in memory, and writes nothing */
    date_t today;
};

struct import {
    struct arena arena;
    /* As `import --json` prints it. Each of "documents" has "kind", "status", "rules" and "name",
     * which publication_document takes. */
    json_t *result;
    struct library library;    /* everything on file afterwards, in the language of the words */
    struct strings rule_files; /* the facts of each letter and edition that was read */
};

/* All of the files, in one transaction, or none. Release the import whatever comes of it. */
bool import_run(struct import *import, const struct import_request *request,
                const struct words *words, struct problems *problems);
/* Takes back each import that one of `names` names: by its document, its file or as "#id". The
 * result has "removed". The request's sources are not used. */
bool import_undo(struct import *import, const struct import_request *request,
                 const struct strings *names, const struct words *words, struct problems *problems);
/* The result has "imports". */
bool import_list(struct import *import, const char *store, struct problems *problems);
void import_release(struct import *import);

/* A rule file that records how far the user has checked the Register's list of letters. */
struct source import_checked_to(struct arena *arena, const char *rules, date_t date);

#endif
