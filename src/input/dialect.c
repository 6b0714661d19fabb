#include "input/dialect.h"

#include "base/arena.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

static const char SEPARATORS[] = {'\t', ';', '|'};

/* Counts of lines. */
struct votes {
    size_t has[COUNT_OF(SEPARATORS)], between_cells[COUNT_OF(SEPARATORS)];
    /* Of those with none of the separators above. A bare comma can be no decimal mark or prose. */
    size_t comma, bare_comma, padded;
};

static bool is_digit(char byte)
{
    return byte >= '0' && byte <= '9';
}

bool dialect_is_note(const char *text, char separator)
{
    if (*text != '#')
        return false;
    const char after = text[1 + strspn(text + 1, "ABCDEFGHIJKLMNOPQRSTUVWXYZ/0")];
    const bool error = strncmp(text, "#N/A", 4) == 0 ||
                       (isupper((unsigned char)text[1]) && (after == '!' || after == '?'));
    return !error && !is_digit(text[1]) && (separator == PADDED || text[1] != separator);
}

/* Gives the end of the line, which a quoted cell may carry past a line end. */
static const char *vote(struct votes *votes, const char *at, const char *end)
{
    bool has[COUNT_OF(SEPARATORS)] = {0}, between[COUNT_OF(SEPARATORS)] = {0};
    bool quoted = false, comma = false, bare = false, gap = false, space = false, words = false;
    char last = 0; /* that is not white */
    for (; at < end && (quoted || (*at != '\n' && *at != '\r')); at++) {
        if (*at == '"' && (quoted || !last || at[-1] == '\t' || strchr(",;|\"", last)))
            quoted = !quoted;
        const bool inside = last && last != ',' && at[1] && !strchr(" \t\r\n,;", at[1]);
        for (size_t i = 0; i < COUNT_OF(SEPARATORS) && !quoted; i++) {
            const bool here = *at == SEPARATORS[i] && (*at != '\t' || (last != ',' && last != ';'));
            has[i] |= here;
            between[i] |= here && last && at[1] && at[1] != *at && !strchr("\r\n", at[1]);
        }
        if (!quoted && *at == ',') {
            comma = true;
            bare |= at[1] != ' ' && !(is_digit(last) && is_digit(at[1]));
        }
        space |= !quoted && *at == ' ' && inside;
        gap |= !quoted && *at == ' ' && inside && at[-1] == ' ';
        words |= isalpha((unsigned char)*at) && !strchr("eE", *at);
        last = (char)(*at == ' ' || *at == '\t' ? last : *at);
    }
    bool other = false;
    for (size_t i = 0; i < COUNT_OF(SEPARATORS); i++) {
        votes->has[i] += has[i];
        votes->between_cells[i] += between[i];
        other |= between[i];
    }
    votes->comma += comma && !other;
    votes->bare_comma += bare && !other;
    votes->padded += (gap || (space && !words)) && !other;
    return at;
}

static char declared_separator(const char **text)
{
    const char *at = *text + (**text == '"');
    if (strncasecmp(at, "sep=", 4) != 0 || !at[4] || !strchr(",;\t|: ", at[4]))
        return 0;
    *text += strcspn(*text, "\r\n");
    return at[4];
}

char dialect_separator(const char **text)
{
    enum { SAMPLE = 256 * 1024 };
    const char declared = declared_separator(text);
    if (declared)
        return declared;
    struct votes votes = {0};
    const char *end = *text + strnlen(*text, SAMPLE);
    for (const char *at = *text; at < end; at++)
        at = dialect_is_note(at, PADDED) ? at + strcspn(at, "\r\n") : vote(&votes, at, end);

    size_t best = 0;
    for (size_t i = 1; i < COUNT_OF(SEPARATORS); i++)
        best = votes.between_cells[i] > votes.between_cells[best] ? i : best;
    const size_t rival = votes.comma > votes.padded ? votes.comma : votes.padded;
    if (votes.between_cells[best] && votes.has[best] >= rival &&
        votes.between_cells[best] >= votes.bare_comma)
        return SEPARATORS[best];
    return votes.padded * 2 > votes.comma && votes.padded > votes.bare_comma * 2 ? PADDED : ',';
}
