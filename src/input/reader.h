/* What the readers of each kind of table share: the submission being built. */
#ifndef KEELMARK_INPUT_READER_H
#define KEELMARK_INPUT_READER_H

#include "input/read.h"
#include "input/table.h"

#define NO_CONDITION SIZE_MAX

/* What is known of a condition only while it is being read. */
struct draft {
    const struct table *listed_in, *zones_in;
    bool to_port; /* some of its angles are marked as to port */
};

struct reader {
    struct arena *arena;  /* the submission's */
    struct arena scratch; /* for all else */
    struct submission *submission;
    const struct input *input;
    const struct words *words;
    struct problems *problems;
    size_t earlier_errors;
    struct names names;
    struct spent spent;
    struct values
        settings; /* what --set gives or removes: the files' values for these are not read */

    struct index by_name, by_loose_name; /* of the conditions */
    struct index by_displacement;        /* of the cross curves */
    struct buffer key;
    struct {
        LIST_OF(struct draft); /* by condition */
    } drafts;
    bool conditions_listed; /* a conditions table names every condition there is */
    size_t searches;        /* for the nearest name, which are costly */
};

void reader_init(struct reader *reader, struct arena *arena, const struct input *input,
                 const struct vocabulary *vocabulary, const struct words *words,
                 struct problems *problems);
/* Whether all went well. */
bool reader_finish(struct reader *reader);
/* Whether a limit was passed, or there are too many errors to go on. */
bool reader_stopped(const struct reader *reader);

/* Decodes a file and finds its tables, each ready to read. False where there is none. */
bool reader_open(struct reader *reader, const struct source *source, struct tables *tables);
/* Refuses a record whose cells may have slipped into the wrong columns. */
bool reader_record_fits(struct reader *reader, const struct table *table, size_t record);

#define WARN(reader, origin, ...) \
    warn((reader)->problems, (origin), SAY((reader)->words, &(reader)->scratch, __VA_ARGS__))

const char *reader_excerpt(struct reader *reader, const char *text);
/* NULL where no known name is like it. */
const char *reader_nearest(struct reader *reader, const char *name);
/* Warns that a name is not known, and of the nearest that is; refuses an ambiguous one. */
void reader_unknown(struct reader *reader, const struct heading *heading, const char *name,
                    struct origin origin);
/* The same for a column that is not read, unless it is empty or known to hold nothing. */
void reader_pass_over(struct reader *reader, const struct table *table, size_t column);

#endif
