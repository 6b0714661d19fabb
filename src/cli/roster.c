#include "cli/roster.h"

#include "base/folder.h"
#include "base/text.h"
#include "base/version.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

const struct cli_option OPTION_JOBS = {"jobs", "N",
                                       "work on so many ships at once (else one for each core)",
                                       'j'},
                        OPTION_CSV = {"csv", NULL, "print the summary as CSV, and nothing else", 0};

enum { FORMAT = 1 };

static volatile sig_atomic_t stopped_by;

static void note_signal(int number)
{
    stopped_by = number;
}

/* A second signal ends the process at once. One that is ignored, as under nohup, stays so. */
static void catch_signals(void)
{
    static const int SIGNALS[] = {SIGINT, SIGTERM, SIGHUP, SIGPIPE};
    for (size_t i = 0; i < COUNT_OF(SIGNALS); i++) {
        const int once = SIGNALS[i] == SIGPIPE ? 0 : (int)SA_RESETHAND;
        struct sigaction old, action = {.sa_handler = note_signal, .sa_flags = SA_RESTART | once};
        if (sigaction(SIGNALS[i], NULL, &old) == 0 && old.sa_handler != SIG_IGN)
            sigaction(SIGNALS[i], &action, NULL);
    }
}

static double seconds_now(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

static void erase_bar(struct roster *roster)
{
    if (roster->bar_drawn)
        fputs("\r\033[K", stderr);
    roster->bar_drawn = false;
}

/* It fits in 60 columns. */
static void draw_bar(struct roster *roster)
{
    static const char FULL[] = "####################";
    const double now = seconds_now(), pause = 0.1;
    if (!roster->shows_bar || (roster->bar_drawn && now - roster->drawn < pause))
        return;
    const size_t total = roster->total > roster->done ? roster->total : roster->done;
    const int width = (int)strlen(FULL);
    const long left = roster->done ? (long)((now - roster->started) *
                                            (double)(total - roster->done) / (double)roster->done)
                                   : 0;
    fflush(stdout);
    fprintf(stderr, "\r[%-*.*s] %zu/%zu  %ld:%02ld\033[K", width,
            (int)(total ? (size_t)width * roster->done / total : 0), FULL, roster->done, total,
            left / 60, left % 60);
    roster->drawn = now;
    roster->bar_drawn = true;
}

static bool is_wanted(const struct roster *roster, enum layout layout)
{
    return roster->printed == layout || roster->files[layout].path;
}

/* Sends on what the forms have written. */
static bool send(struct roster *roster)
{
    struct terminal *terminal = &roster->cli->terminal;
    if (roster->bar_drawn && isatty(STDOUT_FILENO))
        erase_bar(roster);
    cli_print(buffer_bytes(roster->printed == LAYOUT_TABLE ? &terminal->text
                                                           : &roster->pending[roster->printed]));
    buffer_clear(&terminal->text);
    arena_release(&terminal->arena);
    bool sent = !ferror(stdout);
    for (enum layout layout = LAYOUT_CSV; layout < LAYOUT_COUNT; layout++) {
        sent &= draft_add(&roster->files[layout], buffer_bytes(&roster->pending[layout]),
                          &roster->cli->problems);
        buffer_clear(&roster->pending[layout]);
    }
    return sent && !stopped_by;
}

static void count(json_t *counts, const char *name)
{
    put_count(counts, name, (size_t)get_number(counts, name) + 1);
}

bool roster_add(struct roster *roster, const json_t *row)
{
    const struct summary_form *form = roster->form;
    count(roster->counts, "ships");
    for (const struct row_column *one = form->counts; one->heading; one++)
        if (get_is(row, one->path, one->heading) || get_flag(row, one->path))
            count(roster->counts, one->heading);
    if (is_wanted(roster, LAYOUT_TABLE))
        form->line(&roster->cli->terminal, row, roster->widest);
    if (is_wanted(roster, LAYOUT_CSV))
        rows_csv_add(&roster->pending[LAYOUT_CSV], form->columns, row);
    if (is_wanted(roster, LAYOUT_JSON))
        rows_json_add(&roster->pending[LAYOUT_JSON], row, !roster->rows);
    roster->rows++;
    return send(roster);
}

static bool deliver(struct receiver *self, const struct outcome *outcome)
{
    struct roster *roster = (struct roster *)self;
    const json_t *row;
    EACH_ITEM (row, outcome->rows)
        if (!roster_add(roster, row))
            return false;
    if (problems_errors(&outcome->problems) ||
        (roster->tells_warnings && outcome->problems.warnings.count)) {
        erase_bar(roster);
        fflush(stdout);
        cli_print_problems(&outcome->problems);
    }
    roster->done++;
    draw_bar(roster);
    return true;
}

bool roster_init(struct roster *roster, struct cli *cli, const struct summary_form *form)
{
    const char *jobs = cli_option(cli, &OPTION_JOBS);
    const bool json = cli_option(cli, &OPTION_JSON), csv = cli_option(cli, &OPTION_CSV);
    *roster = (struct roster){.receiver = {deliver},
                              .cli = cli,
                              .form = form,
                              .printed = json  ? LAYOUT_JSON
                                         : csv ? LAYOUT_CSV
                                               : LAYOUT_TABLE};
    if (json && csv)
        return fail(&cli->problems, NOWHERE, "give one of them",
                    "--json and --csv cannot share standard output");
    const size_t wanted = jobs ? strtoul(jobs, NULL, 10) : crew_cores();
    if (jobs && (jobs[strspn(jobs, "0123456789")] || wanted < 1 || wanted > MOST_JOBS))
        return fail(&cli->problems, NOWHERE,
                    arena_format(&cli->arena, "give a number from 1 to %d", MOST_JOBS),
                    "'--jobs' is not a number of jobs: '%s'", text_excerpt(&cli->arena, jobs));
    roster->jobs = wanted;
    return true;
}

bool roster_has_rules(struct cli *cli, const struct library *library, const struct strings *ids)
{
    for (size_t i = 0; i < ids->count; i++)
        if (!publication_named(library, ids->items[i], &cli->problems))
            return false;
    return true;
}

static bool open_files(struct roster *roster, const char *folder)
{
    static const char *const NAMES[] = {
        [LAYOUT_CSV] = "summary.csv", [LAYOUT_JSON] = "summary.json"};
    struct cli *cli = roster->cli;
    for (enum layout layout = LAYOUT_CSV; layout < LAYOUT_COUNT; layout++)
        if (!draft_open(&roster->files[layout], folder_path(&cli->arena, folder, NAMES[layout]),
                        &cli->problems))
            return false;
    /* Without this mark, Excel does not read the file as UTF-8. */
    static const char MARK[] = "\xEF\xBB\xBF";
    return draft_add(&roster->files[LAYOUT_CSV], (struct bytes){MARK, strlen(MARK)},
                     &cli->problems);
}

bool roster_begin(struct roster *roster, json_t *head, const struct roll *roll)
{
    struct cli *cli = roster->cli;
    catch_signals();
    if (roll && roll->output && !open_files(roster, roll->output))
        return false;
    roster->total = roll ? roll->total : 0;
    roster->widest = roll ? roll->widest : 0;
    roster->shows_bar = roll && isatty(STDERR_FILENO) && !text_equal(getenv("TERM"), "dumb");
    roster->started = seconds_now();
    roster->counts = json_object();
    put_count(roster->counts, "ships", 0);
    for (const struct row_column *one = roster->form->counts; one->heading; one++)
        put_count(roster->counts, one->heading, 0);

    json_t *first = json_object();
    put_count(first, "format", FORMAT);
    put_text(first, "version", KEELMARK_VERSION);
    put_text(first, "fingerprint", cli->library.fingerprint);
    put(first, "date", json_date(date_of_time(cli->now)));
    json_object_update(first, head);
    roster->form->head(&cli->terminal, first, roster->widest);
    rows_csv_begin(&roster->pending[LAYOUT_CSV], roster->form->columns);
    rows_json_begin(&roster->pending[LAYOUT_JSON], first);
    json_decref(first);
    const bool sent = send(roster);
    draw_bar(roster);
    return sent;
}

static bool write_end(struct roster *roster, bool complete)
{
    struct terminal *terminal = &roster->cli->terminal;
    json_t *tail = json_object();
    put(tail, "counts", json_incref(roster->counts));
    put_flag(tail, "complete", complete);
    rows_json_end(&roster->pending[LAYOUT_JSON], tail);
    json_decref(tail);
    if (complete) {
        struct terminal foot = {terminal->words, terminal->width, terminal->colour, {0}, {0}};
        roster->form->foot(&foot, roster->counts);
        buffer_format(&terminal->text, "\n%s", buffer_string(&foot.text));
        terminal_release(&foot);
    }
    return send(roster) && complete;
}

json_t *roster_end(struct roster *roster, bool complete)
{
    struct cli *cli = roster->cli;
    erase_bar(roster);
    complete = roster->counts && write_end(roster, complete && !stopped_by);
    for (enum layout layout = LAYOUT_CSV; layout < LAYOUT_COUNT; layout++) {
        complete = complete && draft_publish(&roster->files[layout], &cli->problems);
        draft_discard(&roster->files[layout]);
        buffer_release(&roster->pending[layout]);
    }
    if (stopped_by) {
        fflush(stdout);
        if (!complete && stopped_by != SIGPIPE)
            fprintf(stderr, "keelmark: interrupted after %zu ships\n", roster->rows);
        signal(stopped_by, SIG_DFL);
        raise(stopped_by);
    }
    if (complete)
        return roster->counts;
    json_decref(roster->counts);
    return NULL;
}
