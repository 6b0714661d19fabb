/* The history's results as text for a terminal, each made from its JSON. */
#ifndef KEELMARK_HISTORY_TELL_H
#define KEELMARK_HISTORY_TELL_H

#include "report/terminal.h"

#define TERMINAL_SAY(terminal, ...) SAY((terminal)->words, &(terminal)->arena, __VA_ARGS__)

/* Without `all`, amendments are told only of the letters that apply or may apply. */
void tell_trace(struct terminal *terminal, const json_t *result, bool all);
void tell_import(struct terminal *terminal, const json_t *result);
void tell_roster(struct terminal *terminal, const json_t *result);
void tell_overview(struct terminal *terminal, const json_t *result);
void tell_life(struct terminal *terminal, const json_t *result);
void tell_show(struct terminal *terminal, const json_t *result);
void tell_diff(struct terminal *terminal, const json_t *result);
void tell_search(struct terminal *terminal, const json_t *result);

/* Pieces that they share. Each text is NULL where the object has no such value. */
const char *tell_date(struct terminal *terminal, const json_t *object, const char *key);
const char *tell_paragraph(struct terminal *terminal, const json_t *object, const char *key);
const char *tell_count(struct terminal *terminal, size_t count);
/* Such as "2.2.3 renumbered 2.2.4", with its summary. */
const char *tell_amendment(struct terminal *terminal, const json_t *amendment);
/* The same on a line of its own, with its date and its document. */
void tell_event(struct terminal *terminal, const json_t *amendment);
/* The publication's id and title, as a heading. */
void tell_publication(struct terminal *terminal, const json_t *publication);
void tell_knowledge(struct terminal *terminal, const json_t *publication);

#endif
