/* Sets up the C library's heap before main. A report touches a few megabytes once, and taking
 * them from the kernel a page at a time can cost more than the report does. */
#include "base/file.h"

#include <malloc.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#if defined(__GLIBC__) && defined(MADV_HUGEPAGE) && !defined(KEELMARK_SANITIZED)

/* The part of the heap before its first huge page, which is held so that it is never used. */
static void *volatile skipped;

static bool is_unlimited(int resource)
{
    struct rlimit limit;
    return getrlimit(resource, &limit) == 0 && limit.rlim_cur == RLIM_INFINITY;
}

__attribute__((constructor)) static void prepare_heap(void)
{
    /* The reserve is only addresses: what is not touched takes no memory. */
    const size_t huge_page = MEGABYTES(2), reserve = MEGABYTES(256), large = MEGABYTES(8);
    if (!is_unlimited(RLIMIT_AS) || !is_unlimited(RLIMIT_DATA)) {
        /* Where addresses are rationed, a heap for each thread would use them up. */
        mallopt(M_ARENA_MAX, 1);
        return;
    }
    mallopt(M_TOP_PAD, (int)reserve);
    skipped = malloc(1);
    /* What one ship frees is kept for the next, rather than returned and asked for again. */
    mallopt(M_TOP_PAD, (int)large);
    mallopt(M_MMAP_THRESHOLD, (int)large);
    mallopt(M_TRIM_THRESHOLD, (int)(reserve + large));

    char *start = skipped;
    const size_t length = (uintptr_t)sbrk(0) - (uintptr_t)start;
    const size_t gap = huge_page - (uintptr_t)start % huge_page;
    if (!start || length <= gap || length > reserve + large)
        return;
    /* The kernel may ignore the advice, which costs nothing. */
    madvise(start + gap, length - gap, MADV_HUGEPAGE);
    char *grown = realloc(start, gap);
    skipped = grown ? grown : start;
}

#endif
