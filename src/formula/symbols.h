/* What a name in a formula stands for: an input's value, or a quantity that is worked out. */
#ifndef KEELMARK_FORMULA_SYMBOLS_H
#define KEELMARK_FORMULA_SYMBOLS_H

#include "formula/formula.h"

/* Symbols are numbered as formula_translate numbers them. */
struct result symbol_value(struct evaluation *evaluation, size_t symbol);
/* Whether it is yes, or a number other than zero, in some condition. An input that is not given is
 * not; a quantity that is unknown may be. The conditions' curves are not at hand. */
struct result symbol_somewhere(const struct evaluation *evaluation, size_t symbol);
/* NULL where the input is not given. */
const struct value *symbol_given(struct evaluation *evaluation, const struct field *field);

#endif
