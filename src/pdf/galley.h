/* A manuscript set in one long column, as slices that a page may break between. */
#ifndef KEELMARK_PDF_GALLEY_H
#define KEELMARK_PDF_GALLEY_H

#include "pdf/lines.h"

struct slice {
    struct drawing drawing;
    double gap;                   /* above it, except at the top of a page */
    bool keep;                    /* on one page with the next */
    bool new_page;                /* starts one */
    const struct drawing *repeat; /* the table header to put above it at the top of a page */
    const struct block *heading;  /* that starts here, or NULL */
    const struct block *target;   /* the heading that this line of the contents leads to */
};

struct galley {
    LIST_OF(struct slice);
    struct fonts *fonts;
    double gap;    /* owed to the next slice */
    bool new_page; /* likewise */
};

void galley_add_blocks(struct galley *galley, const struct block *blocks, size_t count);
/* An empty one, to draw on before the next is added. */
struct slice *galley_slice(struct galley *galley, double height);
void galley_add_table(struct galley *galley, const struct grid *grid);
/* Lines for the headings among `blocks`, with room on the right for their pages. */
void galley_add_contents(struct galley *galley, const struct block *blocks, size_t count);
void galley_number_entry(struct slice *entry, struct arena *arena, size_t page);

#endif
