/* A visit's errors as the page shows them, each with the cells around it. */
#ifndef KEELMARK_WEB_FAULTS_H
#define KEELMARK_WEB_FAULTS_H

#include "web/visit.h"

/* Null where there is none; else a "list", and how many "more". */
json_t *faults_json(struct visit *visit);

#endif
