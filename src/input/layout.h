/* Finds the tables of a sheet, among its titles, notes and empty rows. */
#ifndef KEELMARK_INPUT_LAYOUT_H
#define KEELMARK_INPUT_LAYOUT_H

#include "input/table.h"

/* Every row is then in one of the tables. */
struct tables layout_find(struct arena *arena, const struct sheet *sheet,
                          const struct names *names);

#endif
