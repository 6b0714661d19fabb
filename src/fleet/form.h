/* How a command's rows are counted and shown. */
#ifndef KEELMARK_FLEET_FORM_H
#define KEELMARK_FLEET_FORM_H

#include "fleet/rows.h"
#include "report/terminal.h"

struct summary_form {
    const struct row_column *columns; /* of the CSV */
    /* Each count is of the rows that have its name as the text at its path, or "yes" there. */
    const struct row_column *counts;
    /* The table. `widest` is the longest name of a file, or 0 where it is not known. */
    void (*head)(struct terminal *terminal, const json_t *head, size_t widest);
    void (*line)(struct terminal *terminal, const json_t *row, size_t widest);
    void (*foot)(struct terminal *terminal, const json_t *counts);
};

extern const struct summary_form FLEET_FORM, IMPACT_FORM;

/* For the forms themselves. */
#define AT(terminal, row, path) row_text(&(terminal)->arena, (row), (path))

/* The cells before the last one, padded. A cell that is too long pushes the others along. */
const char *form_lead(struct terminal *terminal, const char *const *cells, const size_t *widths,
                      size_t count);
/* One line, however long, so that the table can be searched and sorted. */
void form_line(struct terminal *terminal, const char *lead, const char *last, enum tone tone);
/* The columns of the longest phrase GROUP.NAME. */
size_t form_widest(const struct terminal *terminal, const char *group,
                   const struct row_column *names);

#endif
