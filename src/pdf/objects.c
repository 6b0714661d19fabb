#include "pdf/objects.h"

#include "base/text.h"
#include "pdf/streams.h"

HPDF_Dict object_new(HPDF_Doc pdf, const char *type)
{
    HPDF_Dict object = HPDF_Dict_New(pdf->mmgr);
    if (!object || HPDF_Xref_Add(pdf->xref, object) != HPDF_OK)
        out_of_memory();
    if (type)
        HPDF_Dict_AddName(object, "Type", type);
    return object;
}

HPDF_Dict object_stream(HPDF_Doc pdf, struct bytes bytes)
{
    HPDF_Dict stream = HPDF_DictStream_New(pdf->mmgr, pdf->xref);
    if (!stream)
        out_of_memory();
    stream_fill(stream, bytes);
    return stream;
}

HPDF_Binary object_text(HPDF_Doc pdf, const char *text)
{
    enum { LONGEST = 600 };
    struct buffer wide = {0};
    buffer_text(&wide, "\xFE\xFF");
    while (*text && wide.size < LONGEST) {
        const int32_t character = utf8_next(&text), beyond = character - 0x10000;
        const int32_t units[] = {beyond < 0 ? character : 0xD800 + (beyond >> 10),
                                 0xDC00 + (beyond & 0x3FF)};
        for (size_t i = 0; i < (beyond < 0 ? 1U : 2U); i++) {
            buffer_char(&wide, (char)(units[i] >> 8));
            buffer_char(&wide, (char)units[i]);
        }
    }
    HPDF_Binary binary = HPDF_Binary_New(pdf->mmgr, (HPDF_BYTE *)wide.data, (HPDF_UINT)wide.size);
    buffer_release(&wide);
    return binary;
}
