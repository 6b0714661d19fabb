/* What a verification found, as text for a terminal. */
#ifndef KEELMARK_VERIFY_VERIFY_TELL_H
#define KEELMARK_VERIFY_VERIFY_TELL_H

#include "report/terminal.h"

void verify_tell(struct terminal *terminal, const json_t *verification);

#endif
