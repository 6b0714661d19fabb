/* A file's bytes as UTF-8 text. */
#ifndef KEELMARK_INPUT_DECODE_H
#define KEELMARK_INPUT_DECODE_H

#include "base/file.h"

struct decoded {
    struct bytes text; /* with no NUL in it, and one after it */
    const char *guess; /* the code page, where the file has letters that depend on it */
    struct buffer
        buffer; /* holds the text where it is not the file's own; the caller releases it */
};

/* Refuses a workbook, a PDF and the like, and text longer than `room`. */
bool decode(struct decoded *decoded, const struct source *source, size_t room,
            struct problems *problems);

#endif
