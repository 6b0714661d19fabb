/* The output of a command that works through many ships: a table, CSV or JSON as the rows come, the
 * same two in files, a progress bar, and a clean stop on a signal. */
#ifndef KEELMARK_CLI_ROSTER_H
#define KEELMARK_CLI_ROSTER_H

#include "cli/cli.h"
#include "fleet/crew.h"
#include "fleet/draft.h"
#include "fleet/form.h"

extern const struct cli_option OPTION_JOBS, OPTION_CSV;

#define ROSTER_OPTIONS &OPTION_JOBS, &OPTION_CSV

enum layout { LAYOUT_TABLE, LAYOUT_CSV, LAYOUT_JSON, LAYOUT_COUNT };

struct roster {
    struct receiver receiver;
    struct cli *cli;
    const struct summary_form *form;
    size_t jobs;
    enum layout printed;
    struct buffer pending[LAYOUT_COUNT];
    struct draft files[LAYOUT_COUNT];
    json_t *counts;
    size_t rows, widest;
    size_t done, total;  /* files and subfolders */
    bool tells_warnings; /* on standard error; otherwise only beside a ship's errors */
    bool shows_bar, bar_drawn;
    double started, drawn; /* seconds */
};

/* Reads the options. End the roster whatever comes of it. */
bool roster_init(struct roster *roster, struct cli *cli, const struct summary_form *form);
/* So that a fault in --rules is told once, and not for every ship. */
bool roster_has_rules(struct cli *cli, const struct library *library, const struct strings *ids);
/* `head` has further members for the JSON, or is NULL. `roll` may be NULL; where it has an output
 * folder, the summaries are written there. */
bool roster_begin(struct roster *roster, json_t *head, const struct roll *roll);
/* False where the run is to stop. */
bool roster_add(struct roster *roster, const json_t *row);
/* Only a `complete` run leaves summary files. After a signal, the process ends here, by that
 * signal. Gives the counts, which the caller releases, or NULL where the run failed. */
json_t *roster_end(struct roster *roster, bool complete);

#endif
