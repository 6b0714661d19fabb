/* Finds a place in a list by a key, in constant time. */
#ifndef KEELMARK_BASE_INDEX_H
#define KEELMARK_BASE_INDEX_H

#include "base/buffer.h"

#include <stdint.h>

#define NOT_INDEXED SIZE_MAX

/* Ready for use when zeroed. */
struct index {
    struct index_slot *slots;
    size_t count, capacity;
};

/* NOT_INDEXED where there is no such key. */
size_t index_find(const struct index *index, struct bytes key);
/* Copies the key. One that is there already keeps its place. Gives where the place is kept,
 * which holds until the next addition. */
size_t *index_add(struct index *index, struct arena *arena, struct bytes key, size_t place);

#endif
