#include "base/assets.h"

#include <string.h>

struct bytes asset_bytes(const struct asset *asset)
{
    return (struct bytes){asset->start, (size_t)(asset->end - asset->start)};
}

struct bytes asset_find(const char *name)
{
    for (const struct asset *asset = assets; asset->name; asset++)
        if (strcmp(asset->name, name) == 0)
            return asset_bytes(asset);
    return (struct bytes){0};
}
