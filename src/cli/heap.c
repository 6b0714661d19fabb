/* Sets up the C library's heap before main. A report touches a few megabytes once, and taking
 * them from the kernel a page at a time can cost more than the report does. */
#include "base/file.h"

#include <malloc.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

#if defined(__GLIBC__) && defined(MADV_HUGEPAGE) && !defined(KEELMARK_SANITIZED)

/* The part of the heap before its first huge page, which is held so that it is never used. */
static void *volatile skipped;

__attribute__((constructor)) static void prepare_heap(void)
{
    const size_t huge_page = MEGABYTES(2), step = MEGABYTES(8);
    /* What one ship frees is kept for the next, rather than returned and asked for again. */
    mallopt(M_TOP_PAD, (int)step);
    mallopt(M_MMAP_THRESHOLD, (int)step);
    mallopt(M_TRIM_THRESHOLD, (int)(2 * step));

    /* This makes the heap one step long. The kernel may ignore the advice, which costs nothing. */
    skipped = malloc(1);
    char *start = skipped, *end = sbrk(0);
    const size_t gap = huge_page - (uintptr_t)start % huge_page;
    if (!start || (uintptr_t)end - (uintptr_t)start > 2 * step || (size_t)(end - start) <= gap)
        return;
    madvise(start + gap, (size_t)(end - start) - gap, MADV_HUGEPAGE);
    char *grown = realloc(start, gap);
    skipped = grown ? grown : start;
}

#endif
