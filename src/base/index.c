#include "base/index.h"

#include <string.h>

struct index_slot {
    struct bytes key;
    size_t place;
};

/* The slot that holds the key, or the free one where it belongs. The hash is FNV-1a. */
static struct index_slot *slot_of(const struct index *index, struct bytes key)
{
    uint64_t hash = 0xCBF29CE484222325U;
    for (size_t i = 0; i < key.size; i++)
        hash = (hash ^ (unsigned char)key.data[i]) * 0x100000001B3U;
    for (hash ^= hash >> 32;; hash++) {
        struct index_slot *slot = &index->slots[hash & (index->capacity - 1)];
        if (!slot->key.data ||
            (slot->key.size == key.size && memcmp(slot->key.data, key.data, key.size) == 0))
            return slot;
    }
}

size_t index_find(const struct index *index, struct bytes key)
{
    const struct index_slot *slot = index->count ? slot_of(index, key) : NULL;
    return slot && slot->key.data ? slot->place : NOT_INDEXED;
}

static void grow(struct index *index, struct arena *arena)
{
    const struct index old = *index;
    index->capacity = old.capacity ? old.capacity * 4 : 32;
    index->slots = NEW_ARRAY(arena, struct index_slot, index->capacity);
    for (size_t i = 0; i < old.capacity; i++)
        if (old.slots[i].key.data)
            *slot_of(index, old.slots[i].key) = old.slots[i];
}

size_t *index_add(struct index *index, struct arena *arena, struct bytes key, size_t place)
{
    if (index->count * 2 >= index->capacity)
        grow(index, arena);
    struct index_slot *slot = slot_of(index, key);
    if (!slot->key.data) {
        *slot = (struct index_slot){{arena_span(arena, key.data, key.size), key.size}, place};
        index->count++;
    }
    return &slot->place;
}
