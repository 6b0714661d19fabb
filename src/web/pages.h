/* The pages and downloads. Each leaves a reply in the visit. */
#ifndef KEELMARK_WEB_PAGES_H
#define KEELMARK_WEB_PAGES_H

#include "web/visit.h"

/* page_check.c */
void page_check(struct visit *visit);

/* downloads.c: where a document cannot be made, its page is shown with the reason. */
void download_report(struct visit *visit);
void download_letter(struct visit *visit);
void download_package(struct visit *visit);

/* examples.c */
void download_example(struct visit *visit);

/* page_trace.c */
void page_trace(struct visit *visit);
void download_trace(struct visit *visit);

/* page_rules.c */
void page_rules(struct visit *visit);
void page_paragraph(struct visit *visit);
void page_compare(struct visit *visit);
void page_search(struct visit *visit);

/* page_letter.c */
void page_letter(struct visit *visit);
void download_rule_file(struct visit *visit);
void page_confirm(struct visit *visit);
void page_take_back(struct visit *visit);

#endif
