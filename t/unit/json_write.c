/* Our JSON writer gives the bytes that jansson's does. */
#include "report/json.h"
#include "tap.h"

#include <stdlib.h>

static void agrees(json_t *value, const char *name)
{
    struct buffer ours = {0}, theirs = {0};
    char *dumped = json_dumps(value, JSON_INDENT(1) | JSON_REAL_PRECISION(15) | JSON_ENCODE_ANY);
    buffer_format(&theirs, "%s\n", dumped);
    json_write(&ours, value);
    same(buffer_string(&ours), buffer_string(&theirs), name);
    free(dumped);
    buffer_release(&ours);
    buffer_release(&theirs);
    json_decref(value);
}

int main(void)
{
    agrees(json_pack("{s[]s{}s[bbnis]s{s[{si}]}}", "a", "b", "c", 1, 0, -7, "", "d\"", "e", "f", 1),
           "objects, arrays and plain values");
    char ascii[128];
    for (size_t i = 0; i < sizeof ascii; i++)
        ascii[i] = (char)i;
    agrees(json_pack("[s%s]", ascii, sizeof ascii, "ё ≥ 𝜃"), "every ASCII character, and others");

    json_t *deep = json_array();
    for (int depth = 0; depth < 40; depth++)
        deep = json_pack("[oi]", deep, depth);
    agrees(deep, "deep nesting");

    json_t *numbers =
        json_pack("[ffffffff]", 0.055, 2.0, -0.0, 1e15, 1e-5, 1e100, 1e-300, 0.1 + 0.2);
    uint64_t seed = 1;
    for (int i = 0; i < 2000; i++) {
        const double number = random_between(&seed, -1, 1) * pow(10, i % 40 - 20);
        append(numbers, json_real(number));
        append(numbers, json_real(round(random_between(&seed, -500, 500) * 1000) / 1000));
        append(numbers, json_integer((json_int_t)fmod(number, 1e18)));
    }
    agrees(numbers, "numbers of every size");
    return done_testing();
}
