/* Breaks a galley into A4 pages, and gives each its header and footer. */
#ifndef KEELMARK_PDF_PAGES_H
#define KEELMARK_PDF_PAGES_H

#include "base/words.h"
#include "pdf/galley.h"

#define PAGE_WIDTH 595.28
#define PAGE_HEIGHT 841.89

struct placed {
    const struct drawing *drawing;
    struct xy at;
    const struct block *heading; /* that starts here, or NULL */
    const struct block *target;  /* the heading that it links to, or NULL */
};

struct page {
    LIST_OF(struct placed);
};

struct pages {
    LIST_OF(struct page);
};

/* The page that a heading stands on, from 0, and its place there. */
size_t pages_find(const struct pages *pages, const struct block *heading, struct xy *at);

/* There is always one page. It writes the page numbers into the galley's contents. */
struct pages pages_make(const struct galley *galley, const struct manuscript *manuscript,
                        const struct words *words);

#endif
