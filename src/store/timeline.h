/* Puts a publication's documents in order of time, and draws what they imply of each other. */
#ifndef KEELMARK_STORE_TIMELINE_H
#define KEELMARK_STORE_TIMELINE_H

#include "store/library.h"

/* The timeline comes with every record in any order. Of each name, the one that holds is kept. */
void timeline_arrange(struct publication *publication, struct arena *arena);
/* Once the provisions hang on their documents: adds the implied amendments, and numbers all. */
void timeline_finish(struct publication *publication, struct arena *arena);

#endif
