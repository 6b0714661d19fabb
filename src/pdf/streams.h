/* Bytes into and out of libharu's streams, by quicker ways than its own. */
#ifndef KEELMARK_PDF_STREAMS_H
#define KEELMARK_PDF_STREAMS_H

#include "base/buffer.h"

#include <hpdf_doc.h>

/* Gives an empty stream object its bytes, compressed. */
void stream_fill(HPDF_Dict object, struct bytes bytes);
/* Reads `bytes` in place. They and the arena must outlive it. */
HPDF_Stream stream_reader(HPDF_Doc pdf, struct arena *arena, struct bytes bytes);
/* Adds to `out` what is written to it. The caller frees it with HPDF_Stream_Free. */
HPDF_Stream stream_writer(HPDF_Doc pdf, struct buffer *out);

#endif
