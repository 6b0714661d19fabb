/* A folder's names come once each and in order, whatever the size of a batch. */
#include "fleet/roll.h"
#include "base/folder.h"
#include "base/text.h"
#include "tap.h"

#include <stdlib.h>
#include <unistd.h>

enum { SHIPS = 48, COPRIME = 29 };

static const char *name_of(struct arena *arena, int number)
{
    return arena_format(arena, "%02d.csv", number);
}

int main(void)
{
    struct arena arena = {0};
    struct problems problems = {0};
    const char *folder = mkdtemp(
        arena_format(&arena, "%s/rollXXXXXX", getenv("TMPDIR") ? getenv("TMPDIR") : "/tmp"));
    for (int i = 0; folder && i < SHIPS; i++)
        file_write(folder_path(&arena, folder, name_of(&arena, i * COPRIME % SHIPS)),
                   (struct bytes){"", 0}, &problems);
    static const size_t SIZES[] = {1, 2, 5, SHIPS / 2, SHIPS - 1, SHIPS, SHIPS + 1};
    for (size_t i = 0; folder && i < COUNT_OF(SIZES); i++) {
        struct roll roll = {.folder = folder, .batch_size = SIZES[i]};
        bool right = roll_open(&roll, &problems) && roll.total == SHIPS;
        for (int number = 0; right && number < SHIPS; number++)
            right = text_equal(roll_next(&roll, &problems), name_of(&arena, number)) &&
                    roll.batch.count <= SIZES[i];
        ok(right && !roll_next(&roll, &problems), arena_format(&arena, "batches of %zu", SIZES[i]));
        roll_release(&roll);
    }
    for (int i = 0; folder && i < SHIPS; i++)
        unlink(folder_path(&arena, folder, name_of(&arena, i)));
    ok(folder && rmdir(folder) == 0 && !problems_errors(&problems), "with no error");
    problems_release(&problems);
    arena_release(&arena);
    return done_testing();
}
