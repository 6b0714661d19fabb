/* Files in memory as one zip. */
#ifndef KEELMARK_WEB_ARCHIVE_H
#define KEELMARK_WEB_ARCHIVE_H

#include "base/file.h"

#include <time.h>

bool archive_write(struct buffer *out, const struct sources *files, time_t made,
                   struct problems *problems);

#endif
