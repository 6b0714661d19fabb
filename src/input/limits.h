/* How large a submission may be. docs/input.md states each limit. */
#ifndef KEELMARK_INPUT_LIMITS_H
#define KEELMARK_INPUT_LIMITS_H

#include "base/file.h"

/* For a file, and for all the files of a submission: both as stored and as UTF-8. */
#define SUBMISSION_FILE_LIMIT MEGABYTES(64)

enum {
    CONDITION_LIMIT = 10000,
    ANGLE_LIMIT = 3601, /* on one curve */
    REGISTER_SHIP_LIMIT = 100000,
    ROW_LIMIT = 1100000, /* lines, so past a full spreadsheet; these two are for all the files */
    CELL_LIMIT = 2000000,
    COLUMN_LIMIT = 16384,
    CELL_BYTE_LIMIT = 8192,
    ERROR_LIMIT = 1000, /* reading stops there */
};

#endif
