/* Writes the document that -o asks for. */
#ifndef KEELMARK_CLI_DOCUMENTS_H
#define KEELMARK_CLI_DOCUMENTS_H

#include "cli/cli.h"
#include "press/press.h"

extern const struct cli_option OPTION_FONT;

/* For the list of every command that writes a document. */
#define DOCUMENT_OPTIONS &OPTION_OUTPUT, &OPTION_FONT

/* Reads the file that an option names. The source has no data where the option is not given. */
bool cli_read_option(struct cli *cli, const struct cli_option *option, size_t limit,
                     struct source *source);
/* An order with the medium that -o asks for, and the face of --font. */
bool cli_order(struct cli *cli, enum form form, const struct request *request, struct order *order);
/* From a completed result. Does nothing where -o is not given. */
bool cli_write_order(struct cli *cli, const struct order *order, json_t *result);
/* Both, for the form of that name. */
bool cli_write_document(struct cli *cli, const char *name, const struct request *request,
                        json_t *result);

#endif
