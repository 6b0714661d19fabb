/* The store's tables, and the steps from each format version to the next. */
#ifndef KEELMARK_STORE_SCHEMA_H
#define KEELMARK_STORE_SCHEMA_H

#include "store/store.h"

/* 0 for an empty database. Refuses another program's, and a version newer than this one's. */
bool schema_version(const struct store *store, int *version, struct problems *problems);
/* Brings the store to the current version, inside the caller's transaction if there is one. */
bool schema_upgrade(const struct store *store, struct problems *problems);

#endif
