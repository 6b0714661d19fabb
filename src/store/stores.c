#include "store/stores.h"

#include "base/assets.h"
#include "store/load.h"

bool stores_open(struct stores *stores, const char *path, enum store_use use,
                 struct problems *problems)
{
    *stores = (struct stores){0};
    if (!store_open_image(&stores->shipped, "(shipped rules)", asset_find("shipped.db"), problems))
        return false;
    if (use == STORE_COPY)
        return store_open_copy(&stores->user, path, problems);
    if (use == STORE_READ)
        return !path || store_open(&stores->user, path, problems);
    return path ? store_begin(&stores->user, path, problems)
                : fail(problems, NOWHERE, "name one with --store, or set HOME",
                       "there is no place for the store");
}

bool stores_load(const struct stores *stores, struct library *library, struct arena *arena,
                 const char *language, struct problems *problems)
{
    const struct store both[] = {stores->shipped, stores->user};
    return library_load(library, arena, both, COUNT_OF(both), language, problems);
}

bool stores_commit(const struct stores *stores, struct problems *problems)
{
    return store_run(&stores->user, "COMMIT", problems);
}

void stores_close(struct stores *stores)
{
    store_close(&stores->shipped);
    store_close(&stores->user);
}
