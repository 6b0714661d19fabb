#include "web/archive.h"

#include <zip.h>

static bool add_file(zip_t *zip, const struct source *file, time_t made)
{
    const zip_uint32_t readable_file = 0100644U << 16;
    zip_source_t *source = zip_source_buffer(zip, file->bytes.data, file->bytes.size, 0);
    const zip_int64_t index = source ? zip_file_add(zip, file->name, source, ZIP_FL_ENC_UTF_8) : -1;
    if (index < 0)
        zip_source_free(source);
    return index >= 0 && zip_file_set_mtime(zip, (zip_uint64_t)index, made, 0) == 0 &&
           zip_file_set_external_attributes(zip, (zip_uint64_t)index, 0, ZIP_OPSYS_UNIX,
                                            readable_file) == 0;
}

static bool read_back(struct buffer *out, zip_source_t *memory)
{
    if (zip_source_open(memory) != 0)
        return false;
    char piece[BUFSIZ];
    zip_int64_t size;
    while ((size = zip_source_read(memory, piece, sizeof piece)) > 0)
        buffer_add(out, piece, (size_t)size);
    return zip_source_close(memory) == 0 && size == 0;
}

bool archive_write(struct buffer *out, const struct sources *files, time_t made,
                   struct problems *problems)
{
    zip_source_t *memory = zip_source_buffer_create(NULL, 0, 0, NULL);
    zip_t *zip = memory ? zip_open_from_source(memory, ZIP_TRUNCATE, NULL) : NULL;
    if (!zip)
        out_of_memory();
    zip_source_keep(memory);
    bool written = true;
    for (size_t i = 0; written && i < files->count; i++)
        written = add_file(zip, &files->items[i], made);
    if (written && zip_close(zip) == 0) {
        written =
            read_back(out, memory) || fail(problems, NOWHERE, NULL, "cannot read the zip back");
    } else {
        written = fail(problems, NOWHERE, NULL, "cannot make the zip: %s", zip_strerror(zip));
        zip_discard(zip);
    }
    zip_source_free(memory);
    return written;
}
