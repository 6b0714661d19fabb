/* Writes the document that -o asks for. */
#ifndef KEELMARK_CLI_DOCUMENTS_H
#define KEELMARK_CLI_DOCUMENTS_H

#include "cli/cli.h"

/* For the list of every command that writes a document. */
#define DOCUMENT_OPTIONS &OPTION_OUTPUT

/* `name` is the template's, less its ending. Does nothing where -o is not given. */
bool cli_write_document(struct cli *cli, const char *name, const struct request *request,
                        json_t *result);

#endif
