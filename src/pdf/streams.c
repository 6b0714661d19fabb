#include "pdf/streams.h"

#include <libdeflate.h>
#include <stdlib.h>
#include <string.h>

/* Within 2 % of the size that zlib gives by default, in under half of its time. */
enum { DEFLATE_LEVEL = 4 };

/* libharu drops a Filter entry that it did not apply itself, so this is written beside it. */
static HPDF_STATUS write_filter(HPDF_Dict object, HPDF_Stream out)
{
    (void)object;
    return HPDF_Stream_WriteStr(out, "/Filter /FlateDecode\n");
}

void stream_fill(HPDF_Dict object, struct bytes bytes)
{
    object->filter = HPDF_STREAM_FILTER_NONE;
    if (!bytes.size)
        return;
    struct libdeflate_compressor *compressor = libdeflate_alloc_compressor(DEFLATE_LEVEL);
    const size_t room = libdeflate_zlib_compress_bound(compressor, bytes.size);
    HPDF_BYTE *packed = malloc(room);
    if (!compressor || !packed)
        out_of_memory();
    const size_t size = libdeflate_zlib_compress(compressor, bytes.data, bytes.size, packed, room);
    HPDF_Stream_Write(object->stream, packed, (HPDF_UINT)size);
    object->write_fn = write_filter;
    free(packed);
    libdeflate_free_compressor(compressor);
}

struct reading {
    struct bytes bytes;
    size_t at;
};

static HPDF_STATUS read_bytes(HPDF_Stream stream, HPDF_BYTE *to, HPDF_UINT *size)
{
    struct reading *reading = stream->attr;
    const size_t wanted = *size, left = reading->bytes.size - reading->at;
    *size = (HPDF_UINT)(wanted < left ? wanted : left);
    memcpy(to, reading->bytes.data + reading->at, *size);
    reading->at += *size;
    return wanted > left ? HPDF_STREAM_EOF : HPDF_OK;
}

static HPDF_STATUS seek(HPDF_Stream stream, HPDF_INT offset, HPDF_WhenceMode mode)
{
    struct reading *reading = stream->attr;
    const long long size = (long long)reading->bytes.size;
    const long long at = offset + (mode == HPDF_SEEK_CUR   ? (long long)reading->at
                                   : mode == HPDF_SEEK_END ? size
                                                           : 0);
    if (at < 0 || at > size)
        return HPDF_SetError(stream->error, HPDF_STREAM_EOF, 0);
    reading->at = (size_t)at;
    return HPDF_OK;
}

static HPDF_INT32 tell(HPDF_Stream stream)
{
    return (HPDF_INT32)((const struct reading *)stream->attr)->at;
}

static HPDF_UINT32 size_of(HPDF_Stream stream)
{
    return (HPDF_UINT32)((const struct reading *)stream->attr)->bytes.size;
}

HPDF_Stream stream_reader(HPDF_Doc pdf, struct arena *arena, struct bytes bytes)
{
    struct reading *reading = NEW(arena, struct reading);
    reading->bytes = bytes;
    HPDF_Stream stream =
        HPDF_CallbackReader_New(pdf->mmgr, read_bytes, seek, tell, size_of, reading);
    if (!stream)
        out_of_memory();
    return stream;
}

static HPDF_STATUS write_bytes(HPDF_Stream stream, const HPDF_BYTE *bytes, HPDF_UINT size)
{
    buffer_add(stream->attr, (const char *)bytes, size);
    return HPDF_OK;
}

HPDF_Stream stream_writer(HPDF_Doc pdf, struct buffer *out)
{
    HPDF_Stream stream = HPDF_CallbackWriter_New(pdf->mmgr, write_bytes, out);
    if (!stream)
        out_of_memory();
    return stream;
}
