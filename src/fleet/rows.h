/* A summary has a row for each ship. Here is what rows share, and how they are written one at a
 * time, so that no summary is ever held whole. */
#ifndef KEELMARK_FLEET_ROWS_H
#define KEELMARK_FLEET_ROWS_H

#include "input/submission.h"
#include "report/json.h"

/* A new row with the file and the ship's names. `ship` is NULL where she could not be read. */
json_t *row_begin(const char *file, const struct submission *ship);
/* Adds "warnings" and "errors". */
void row_put_problems(json_t *row, const struct problems *problems);
/* Its message, or NULL. */
const char *row_first_error(const json_t *row);
/* The values at a dotted path, as text. Where it leads through a list, they are joined by "; ". */
const char *row_text(struct arena *arena, const json_t *row, const char *path);

/* A list of columns ends with a zeroed one. */
struct row_column {
    const char *heading, *path;
};

void rows_csv_begin(struct buffer *out, const struct row_column *columns);
void rows_csv_add(struct buffer *out, const struct row_column *columns, const json_t *row);

/* One object: the members of `head`, the rows as "ships", and the members of `tail`. */
void rows_json_begin(struct buffer *out, const json_t *head);
void rows_json_add(struct buffer *out, const json_t *row, bool first);
void rows_json_end(struct buffer *out, const json_t *tail);

#endif
