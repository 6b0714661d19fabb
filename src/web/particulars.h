/* The form's fields for a ship and her conditions, made from the vocabulary. */
#ifndef KEELMARK_WEB_PARTICULARS_H
#define KEELMARK_WEB_PARTICULARS_H

#include "web/draft.h"

/* A ship's field, with what was entered in it and why that cannot be read. `filed` may be NULL. */
json_t *ship_field_json(struct visit *visit, const struct field *field,
                        const struct submission *filed);

/* Adds "asked" and "others", which hold each of the ship's fields once between them, and "grid",
 * for her conditions. Those in `lacking` are asked for, and so is any that was entered. With no
 * assessment, `lacking` is NULL, and a ship's usual particulars are asked for. */
void particulars_add(json_t *form, struct visit *visit, const struct draft *draft,
                     const struct strings *lacking);

#endif
