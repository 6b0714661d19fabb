#include "input/decode.h"

#include "base/text.h"
#include "input/limits.h"

#include <errno.h>
#include <iconv.h>
#include <string.h>

static const char SAVE_AS[] =
    "open it in its program, choose File > Save As, and pick \"CSV UTF-8\"; do so for each sheet";
static const char COPY_OUT[] = "export the tables from the program that made it as CSV, or paste "
                               "them into a spreadsheet and save that as \"CSV UTF-8\"";
static const char SAVE_UTF8[] = "save the file as \"CSV UTF-8\"";

#define MARK(text) \
    { \
        (text), sizeof(text) - 1 \
    }

static bool starts(struct bytes bytes, struct bytes mark)
{
    return bytes.size >= mark.size && memcmp(bytes.data, mark.data, mark.size) == 0;
}

static bool is_plain(struct bytes bytes, const char *name, struct problems *problems)
{
    static const struct {
        struct bytes mark;
        const char *what, *hint;
    } KINDS[] = {
        {MARK("PK\3\4"), "a workbook (.xlsx, .ods) or another zip archive", SAVE_AS},
        {MARK("\xD0\xCF\x11\xE0"), "a workbook (.xls) or another Office document", SAVE_AS},
        {MARK("<?xml"), "an XML workbook or document", SAVE_AS},
        {MARK("%PDF-"), "a PDF", COPY_OUT},
        {MARK("{\\rtf"), "an RTF document", COPY_OUT},
        {MARK("<!DOCTYPE"), "a web page", COPY_OUT},
        {MARK("<!doctype"), "a web page", COPY_OUT},
        {MARK("<html"), "a web page", COPY_OUT},
        {MARK("\x89PNG"), "a picture", COPY_OUT},
        {MARK("\xFF\xD8\xFF"), "a picture", COPY_OUT},
        {MARK("\x1F\x8B"), "a compressed archive", "unpack it, and give the CSV files"},
    };
    for (size_t i = 0; i < COUNT_OF(KINDS); i++)
        if (starts(bytes, KINDS[i].mark))
            return fail(problems, IN_FILE(name), KINDS[i].hint, "the file is %s, not CSV",
                        KINDS[i].what);
    return true;
}

/* The encoding that a mark declares, which is taken off; or that the NULs of UTF-16 betray. */
static const char *marked_encoding(struct bytes *bytes)
{
    static const struct {
        struct bytes mark;
        const char *encoding;
    } MARKS[] = {{MARK("\xEF\xBB\xBF"), "UTF-8"},
                 {MARK("\xFF\xFE\0\0"), "UTF-32LE"},
                 {MARK("\0\0\xFE\xFF"), "UTF-32BE"},
                 {MARK("\xFF\xFE"), "UTF-16LE"},
                 {MARK("\xFE\xFF"), "UTF-16BE"}};
    for (size_t i = 0; i < COUNT_OF(MARKS); i++) {
        if (starts(*bytes, MARKS[i].mark)) {
            *bytes =
                (struct bytes){bytes->data + MARKS[i].mark.size, bytes->size - MARKS[i].mark.size};
            return MARKS[i].encoding;
        }
    }
    const size_t sample = bytes->size < 4096 ? bytes->size : 4096;
    size_t nuls[2] = {0, 0};
    for (size_t i = 0; i < sample; i++)
        nuls[i % 2] += !bytes->data[i];
    if (nuls[0] + nuls[1] <= sample / 16)
        return NULL;
    return nuls[1] > 8 * nuls[0] ? "UTF-16LE" : nuls[0] > 8 * nuls[1] ? "UTF-16BE" : NULL;
}

static bool is_latin(unsigned char byte)
{
    return (byte | 0x20) >= 'a' && (byte | 0x20) <= 'z';
}

/* A Russian word is all high bytes, while a Western one has them among ASCII letters. NULL for a
 * file that is mostly UTF-8. */
static const char *code_page(struct bytes bytes, bool *matters)
{
    const unsigned char *data = (const unsigned char *)bytes.data;
    size_t russian = 0, western = 0, sequences = 0, strays = 0;
    for (size_t i = 0; i < bytes.size && sequences + strays < 100000; i++) {
        if (data[i] < 0x80)
            continue;
        const size_t length = data[i] >= 0xF0 ? 4 : data[i] >= 0xE0 ? 3 : 2;
        if (i + length <= bytes.size &&
            utf8_valid_length((struct bytes){bytes.data + i, length}) == length) {
            sequences++;
            i += length - 1;
            continue;
        }
        strays++;
        *matters |= !strchr("\xA0\xB0\xB7\xB2\xB3\x96\x97\xAB\xBB", data[i]);
        if (data[i] >= 0xC0 && ((i && is_latin(data[i - 1])) || is_latin(data[i + 1])))
            western++;
        else if (data[i] >= 0xC0 || data[i] == 0xB9)
            russian++;
    }
    return sequences >= strays ? NULL : russian > western ? "Windows-1251" : "Windows-1252";
}

/* The cell in which a text ends, as near as can be told before the separator is known. */
static struct origin end_of(const char *name, struct bytes text)
{
    struct origin origin = {name, 1, 0};
    for (size_t i = 0; i < text.size; i++)
        origin.line += text.data[i] == '\n' || (text.data[i] == '\r' && text.data[i + 1] != '\n');
    return origin;
}

/* 0, or an errno value. Stops a little past `room`. */
static int convert(struct buffer *out, struct bytes bytes, const char *encoding, size_t room)
{
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1)
        return ENOTSUP;
    char *from = (char *)bytes.data, piece[16 * 1024];
    int error = 0;
    while (bytes.size && !error && out->size <= room) {
        char *to = piece;
        size_t left = sizeof piece;
        if (iconv(converter, &from, &bytes.size, &to, &left) == (size_t)-1 && errno != E2BIG)
            error = errno;
        buffer_add(out, piece, sizeof piece - left);
    }
    iconv_close(converter);
    return error;
}

bool decode(struct decoded *decoded, const struct source *source, size_t room,
            struct problems *problems)
{
    struct bytes bytes = source->bytes;
    const char *encoding = marked_encoding(&bytes);
    *decoded = (struct decoded){.text = bytes};
    if (!is_plain(bytes, source->name, problems))
        return false;
    const bool unicode = !encoding || text_equal(encoding, "UTF-8");
    const size_t valid = unicode ? utf8_valid_length(bytes) : 0;
    bool matters = false;
    if (unicode && valid < bytes.size) {
        encoding = encoding || !bytes.data[valid] ? NULL : code_page(bytes, &matters);
        if (!encoding)
            return fail(problems, end_of(source->name, (struct bytes){bytes.data, valid}),
                        SAVE_UTF8,
                        bytes.data[valid] ? "the line is not UTF-8, though the rest of the file is"
                                          : "the line has a NUL byte, so the file is not text");
    }
    if (valid < bytes.size) {
        const int error = convert(&decoded->buffer, bytes, encoding, room);
        decoded->text = buffer_bytes(&decoded->buffer);
        decoded->guess = matters ? encoding : NULL;
        const struct bytes read = {decoded->text.data, strlen(decoded->text.data)};
        if (error == ENOTSUP)
            return fail(problems, IN_FILE(source->name), SAVE_UTF8, "this system cannot read %s",
                        encoding);
        if (error || read.size < decoded->text.size)
            return fail(problems, end_of(source->name, read), SAVE_UTF8,
                        "the line is neither UTF-8 nor %s text", encoding);
    }
    return (decoded->text.size <= room && source->bytes.size <= room) ||
           fail(problems, IN_FILE(source->name), "leave out what is not the calculation",
                "the submission's text is larger than the limit of %zu MB",
                SUBMISSION_FILE_LIMIT >> 20);
}
