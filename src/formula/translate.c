#include "formula/translate.h"

#include "base/text.h"
#include "formula/functions.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

enum { LONGEST = 8000, DEEPEST = 24 };

enum token { TOKEN_END, TOKEN_NUMBER, TOKEN_STRING, TOKEN_WORD, TOKEN_SIGN };

struct translation {
    struct arena *arena;
    const struct library *library;
    const char *rest;
    enum token kind;
    const char *token;
    struct buffer sql;
    const char *fault;
    int depth;
};

static const char *const ARITHMETIC[] = {"+", "-", "*", "/", NULL};
static const char *const RELATIONS[] = {"=", "<>", "<", "<=", ">", ">=", NULL};
/* SQLite's own. All but ifnull give NULL for a NULL argument. */
static const char *const MATHEMATICS[] = {
    "abs",  "min",  "max",     "sqrt",    "pow",   "exp",  "ln",    "sin", "cos",    "tan", "asin",
    "acos", "atan", "radians", "degrees", "floor", "ceil", "round", "pi",  "ifnull", NULL};

static void refuse(struct translation *t, const char *format)
{
    if (!t->fault)
        t->fault = arena_format(
            t->arena, "%s %s",
            t->kind == TOKEN_END ? "the end"
                                 : arena_format(t->arena, "'%s'", text_excerpt(t->arena, t->token)),
            format);
    t->kind = TOKEN_END;
    t->token = t->rest = "";
}

static size_t number_length(const char *text)
{
    size_t length = strspn(text, "0123456789.");
    if (tolower((unsigned char)text[length]) == 'e') {
        length += text[length + 1] == '-' || text[length + 1] == '+' ? 2 : 1;
        length += strspn(text + length, "0123456789");
    }
    return length;
}

static void advance(struct translation *t)
{
    const char *start = t->rest + strspn(t->rest, " \t\r\n"), *end = start;
    if (!*start) {
        t->kind = TOKEN_END;
    } else if (isdigit((unsigned char)*start)) {
        t->kind = TOKEN_NUMBER;
        end += number_length(start);
    } else if (isalpha((unsigned char)*start)) {
        t->kind = TOKEN_WORD;
        while (isalnum((unsigned char)*end) || *end == '_')
            end++;
    } else if (*start == '\'' && strchr(start + 1, '\'')) {
        t->kind = TOKEN_STRING;
        end = strchr(start + 1, '\'') + 1;
    } else {
        t->kind = TOKEN_SIGN;
        utf8_next(&end);
        end += text_starts(start, "<>") || text_starts(start, "<=") || text_starts(start, ">=");
    }
    t->token = arena_span(t->arena, start, (size_t)(end - start));
    t->rest = end;
}

static bool is(const struct translation *t, const char *token)
{
    return strcasecmp(t->token, token) == 0;
}

/* Takes `token` if it comes next, and writes `sql` for it. */
static bool take(struct translation *t, const char *token, const char *sql)
{
    if (!is(t, token))
        return false;
    buffer_text(&t->sql, sql);
    advance(t);
    return true;
}

static bool take_any(struct translation *t, const char *const *tokens)
{
    return name_index(tokens, t->token) >= 0 &&
           take(t, t->token, arena_format(t->arena, " %s ", t->token));
}

static void expect(struct translation *t, const char *token, const char *sql)
{
    if (!take(t, token, sql))
        refuse(t, arena_format(t->arena, "stands where '%s' is expected", token));
}

static void expression(struct translation *t);

/* From its opening bracket. Gives the number of items. */
static size_t bracketed_list(struct translation *t)
{
    size_t count = 0;
    expect(t, "(", "(");
    if (!is(t, ")")) {
        do {
            expression(t);
            count++;
        } while (take(t, ",", ","));
    }
    expect(t, ")", ")");
    return count;
}

static void choice(struct translation *t)
{
    if (!is(t, "WHEN")) {
        buffer_text(&t->sql, "known(");
        expression(t);
        buffer_text(&t->sql, ")");
    }
    expect(t, "WHEN", " WHEN known(");
    do {
        expression(t);
        expect(t, "THEN", ") THEN ");
        expression(t);
    } while (take(t, "WHEN", " WHEN known("));
    if (take(t, "ELSE", " ELSE "))
        expression(t);
    expect(t, "END", " END");
}

static void call(struct translation *t)
{
    const char *name = t->token;
    const struct function *function = function_named(name);
    if (!function && name_index(MATHEMATICS, name) < 0) {
        refuse(t, "is not a known function");
        return;
    }
    take(t, name, name);
    const size_t count = bracketed_list(t);
    const bool extreme = text_equal(name, "min") || text_equal(name, "max");
    if (!t->fault &&
        (function ? count < function->least || count > function->most : extreme && count < 2))
        t->fault = arena_format(t->arena, "'%s' cannot take %zu arguments", name, count);
}

static void symbol(struct translation *t, bool input_only)
{
    const struct vocabulary *vocabulary = &t->library->vocabulary;
    const struct field *field = vocabulary_find(vocabulary, t->token);
    const int quantity = input_only ? -1 : strings_index(&t->library->quantity_names, t->token);
    if (!field && quantity < 0) {
        refuse(t, input_only ? "is not an input" : "is neither an input nor a quantity");
        return;
    }
    buffer_format(&t->sql, "%zu",
                  field ? (size_t)(field - vocabulary->items)
                        : vocabulary->count + (size_t)quantity);
    advance(t);
}

/* A misspelt word would quietly never match. */
static void string(struct translation *t)
{
    const char *word = arena_span(t->arena, t->token + 1, strlen(t->token) - 2);
    bool known = date_parse(word) != NO_DATE;
    for (size_t i = 0; !known && i < t->library->vocabulary.count; i++)
        known = strings_index(&t->library->vocabulary.items[i].choices, word) >= 0;
    if (known)
        take(t, t->token, t->token);
    else
        refuse(t, "is neither a date nor a word that any input takes");
}

static void operand(struct translation *t)
{
    double number = 0;
    while (take(t, "-", " - "))
        continue;
    if (t->kind == TOKEN_NUMBER && number_parse(t->token, &number)) {
        take(t, t->token,
             arena_format(t->arena, "%s%s", t->token, strpbrk(t->token, ".eE") ? "" : ".0"));
    } else if (t->kind == TOKEN_STRING) {
        string(t);
    } else if (take(t, "(", "(")) {
        expression(t);
        expect(t, ")", ")");
    } else if (t->kind != TOKEN_WORD) {
        refuse(t, "stands where a value is expected");
    } else if (take(t, "CASE", "CASE ")) {
        choice(t);
    } else if (is(t, "given") || is(t, "somewhere")) {
        const bool input_only = is(t, "given");
        take(t, t->token, input_only ? "given" : "somewhere");
        expect(t, "(", "(");
        symbol(t, input_only);
        expect(t, ")", ")");
    } else if (t->rest[strspn(t->rest, " ")] == '(') {
        call(t);
    } else if (!take(t, "NULL", "NULL") && !take(t, "none", "1e999")) {
        buffer_text(&t->sql, "value(");
        symbol(t, false);
        buffer_text(&t->sql, ")");
    }
}

/* Leaves room for "tidy(", which is filled in if it turns out to be needed. */
static size_t leave_room(struct translation *t)
{
    buffer_text(&t->sql, "     ");
    return t->sql.size - strlen("tidy(");
}

static void tidy_from(struct translation *t, size_t room)
{
    for (const char *letter = "tidy("; *letter; letter++)
        t->sql.data[room++] = *letter;
    buffer_text(&t->sql, ")");
}

static void sum(struct translation *t)
{
    const size_t room = leave_room(t);
    bool computed = false;
    for (operand(t); take_any(t, ARITHMETIC); operand(t))
        computed = true;
    if (computed)
        tidy_from(t, room);
}

static void relation(struct translation *t)
{
    while (take(t, "NOT", " NOT "))
        continue;
    sum(t);
    const bool negated = take(t, "NOT", " NOT");
    if (take(t, "IN", " IN ")) {
        if (bracketed_list(t) == 0)
            refuse(t, "follows an empty list");
    } else if (take(t, "BETWEEN", " BETWEEN ")) {
        sum(t);
        expect(t, "AND", " AND ");
        sum(t);
    } else if (negated) {
        refuse(t, "stands where IN or BETWEEN is expected");
    } else if (take_any(t, RELATIONS)) {
        sum(t);
    }
}

static void insert(struct buffer *sql, size_t at, const char *text)
{
    const size_t length = strlen(text), moved = sql->size - at;
    buffer_text(sql, text);
    memmove(sql->data + at + length, sql->data + at, moved);
    for (size_t i = 0; i < length; i++)
        sql->data[at + i] = text[i];
}

/* Terms joined by OR, or by AND. SQLite's own would work out every term, needed or not. */
static void chain(struct translation *t, bool of_or, void (*term)(struct translation *))
{
    const size_t start = t->sql.size;
    const char *word = of_or ? "OR" : "AND";
    const int number = 2 * t->depth + of_or;
    term(t);
    if (!is(t, word))
        return;
    insert(&t->sql, start, "CASE WHEN decides(");
    buffer_format(&t->sql, ",%d) THEN %d.0", number, of_or);
    while (take(t, word, " WHEN decides(")) {
        term(t);
        buffer_format(&t->sql, ",%d) THEN %d.0", number, of_or);
    }
    buffer_format(&t->sql, " ELSE unsettled(%d) END", number);
}

static void conjunction(struct translation *t)
{
    chain(t, false, relation);
}

static void expression(struct translation *t)
{
    if (++t->depth > DEEPEST)
        refuse(t, "is nested too deep");
    else
        chain(t, true, conjunction);
    t->depth--;
}

const char *formula_translate(struct arena *arena, const struct library *library, const char *text,
                              const char **fault)
{
    struct translation t = {.arena = arena, .library = library, .rest = text};
    if (strlen(text) > LONGEST) {
        *fault = arena_format(arena, "it is longer than %d bytes", LONGEST);
        return NULL;
    }
    buffer_text(&t.sql, "SELECT ");
    advance(&t);
    expression(&t);
    if (t.kind != TOKEN_END)
        refuse(&t, "is not expected here");
    *fault = t.fault;
    const char *sql = buffer_finish(&t.sql, arena);
    return t.fault ? NULL : sql;
}
