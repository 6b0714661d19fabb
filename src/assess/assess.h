/* A submission against its rules: findings and a verdict. */
#ifndef KEELMARK_ASSESS_ASSESS_H
#define KEELMARK_ASSESS_ASSESS_H

#include "assess/doubt.h"

enum verdict { VERDICT_COMPLIANT, VERDICT_INCOMPLETE, VERDICT_NON_COMPLIANT };

extern const char *const VERDICT_NAMES[];

/* What is worth keeping from one ship to the next. Each thread needs its own. */
struct assessor {
    const struct library *library;
    const struct words *words;
    struct formulas *formulas;
    struct arena arena;
    struct rulebook *rulebooks; /* by publication, made when first needed */
};

void assessor_init(struct assessor *assessor, const struct library *library,
                   const struct words *words);
void assessor_release(struct assessor *assessor);
const struct rulebook *assessor_rulebook(struct assessor *assessor,
                                         const struct publication *publication);
/* An evaluation for the whole ship, with no rules in force. */
struct evaluation assessor_ship(const struct assessor *assessor, struct arena *arena,
                                const struct submission *submission);

struct assess_options {
    struct strings rules; /* with none, the ship chooses them */
    bool strict;          /* a provisional "compliant" is incomplete */
    bool without_limits;  /* the limiting KGs are not sought */
};

struct assessment {
    const struct library *library;
    const struct submission *submission;
    struct {
        LIST_OF(struct basis);
    } bases;
    struct standards *standards; /* by basis */
    struct loading *loadings;    /* by condition */
    struct limit *limits;        /* by condition; NULL where they were not sought */
    struct findings findings;    /* the ship's, then each condition's in turn */
    struct strings doubts;       /* why the verdict is provisional; none where it is not */
    enum verdict verdict;
};

/* Only chooses the rules and finds each basis. */
bool assess_basis(struct assessment *assessment, struct assessor *assessor, struct arena *arena,
                  const struct submission *submission, const struct assess_options *options,
                  struct problems *problems);
/* The assessment lives in `arena`, and refers to the assessor and the submission. */
bool assess(struct assessment *assessment, struct assessor *assessor, struct arena *arena,
            const struct submission *submission, const struct assess_options *options,
            struct problems *problems);

#endif
