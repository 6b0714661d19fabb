/* Settles which records hold, and hangs them on their publications in order of time. */
#ifndef KEELMARK_STORE_ARRANGE_H
#define KEELMARK_STORE_ARRANGE_H

#include "store/library.h"

#define ORDER(a, b) (((a) > (b)) - ((a) < (b)))

bool record_outranks(const struct record *a, const struct record *b);
/* Like strcmp, with the record that holds first. */
int record_holder_first(const struct record *a, const struct record *b);
void library_arrange(struct library *library, struct arena *arena, struct documents documents,
                     struct provisions provisions);

#endif
