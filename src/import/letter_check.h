/* Remarks on how a letter sits with what is on file. None of them changes its facts. */
#ifndef KEELMARK_IMPORT_LETTER_CHECK_H
#define KEELMARK_IMPORT_LETTER_CHECK_H

#include "import/facts.h"

/* Its clause, and the edition that it names. */
void letter_check_cover(struct facts *facts, struct arena *arena);
/* Facts that are shipped, or in the user's own rule file, hold; so what they lack must be told. */
void letter_check_facts(struct facts *facts, struct arena *arena);
/* The shipped rule files of a later edition reach earlier ships only through the letter's numbers.
 */
void letter_check_moves(struct facts *facts, struct arena *arena);

#endif
