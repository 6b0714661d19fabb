/* The conditions of the submission being read, by name. */
#ifndef KEELMARK_INPUT_LISTING_H
#define KEELMARK_INPUT_LISTING_H

#include "input/reader.h"

/* The condition of that name; else the only one that differs just in letter case and spacing; else
 * NO_CONDITION. */
size_t listing_find(struct reader *reader, const char *name);
/* The condition of exactly that name, made if need be. NO_CONDITION after an error. */
size_t listing_add(struct reader *reader, const char *name, struct origin origin);
/* The condition that a name refers to. Without a conditions table, naming one makes it. */
size_t listing_refer(struct reader *reader, const char *name, struct origin origin);

/* The address holds until a condition is added. */
struct condition *listing_at(const struct reader *reader, size_t condition);

#endif
