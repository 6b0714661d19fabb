/* Numbers as people write them: either decimal mark, grouped thousands, any minus sign. */
#ifndef KEELMARK_INPUT_NUMERAL_H
#define KEELMARK_INPUT_NUMERAL_H

#include <stdbool.h>
#include <stddef.h>

struct numeral {
    double number;
    double grouped; /* the other reading of one such as "1,234"; else NAN */
    char mark;      /* the decimal mark of `number`, or 0 */
};

/* Gives what follows the number, less spaces. NULL where the text starts with no finite number. */
const char *numeral_scan(struct numeral *numeral, const char *text);
/* Whether the text is a number, with at most a short word or sign after it. */
bool is_numeral(const char *text);

/* How many of a file's numbers can only have each decimal mark. */
struct decimal_marks {
    size_t points, commas;
};

void decimal_marks_count(struct decimal_marks *marks, const char *text);

#endif
