#include "web/site.h"

#include "store/stores.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <sys/random.h>

const char *const LANGUAGES[LANGUAGE_COUNT] = {"en", "ru"};

static bool make_token(struct site *site, struct problems *problems)
{
    unsigned char random[TOKEN_BYTES];
    if (getentropy(random, sizeof random) != 0)
        return fail(problems, NOWHERE, NULL, "the system gives no random bytes: %s",
                    strerror(errno));
    for (size_t i = 0; i < sizeof random; i++)
        snprintf(site->token + 2 * i, 3, "%02x", random[i]);
    return true;
}

bool site_open(struct site *site, const char *templates, struct problems *problems)
{
    pthread_mutex_init(&site->lock, NULL);
    pthread_cond_init(&site->vacated, NULL);
    for (size_t i = 0; i < LANGUAGE_COUNT; i++)
        if (!words_load(&site->words[i], &site->arena, LANGUAGES[i], templates, problems))
            return false;
    return make_token(site, problems) && desk_assessor(site->desks, site, 0, problems);
}

static void clear_shelf(struct shelf *shelf)
{
    assessor_release(&shelf->assessor);
    arena_release(&shelf->arena);
    *shelf = (struct shelf){0};
}

void site_close(struct site *site)
{
    for (size_t i = 0; i < LANGUAGE_COUNT; i++)
        for (size_t k = 0; k < DESK_COUNT; k++)
            clear_shelf(&site->desks[k].shelves[i]);
    pthread_cond_destroy(&site->vacated);
    pthread_mutex_destroy(&site->lock);
    arena_release(&site->arena);
}

static struct desk *free_desk(struct site *site)
{
    for (size_t i = 0; i < DESK_COUNT; i++)
        if (!site->desks[i].taken)
            return &site->desks[i];
    return NULL;
}

struct desk *site_take_desk(struct site *site)
{
    struct desk *desk;
    pthread_mutex_lock(&site->lock);
    while (!(desk = free_desk(site)))
        pthread_cond_wait(&site->vacated, &site->lock);
    desk->taken = true;
    pthread_mutex_unlock(&site->lock);
    return desk;
}

void site_leave_desk(struct site *site, struct desk *desk)
{
    pthread_mutex_lock(&site->lock);
    desk->taken = false;
    pthread_cond_signal(&site->vacated);
    pthread_mutex_unlock(&site->lock);
}

static bool is_unchanged(const struct stat *a, const struct stat *b)
{
    return a->st_ino == b->st_ino && a->st_size == b->st_size &&
           a->st_ctim.tv_sec == b->st_ctim.tv_sec && a->st_ctim.tv_nsec == b->st_ctim.tv_nsec;
}

struct assessor *desk_assessor(struct desk *desk, const struct site *site, size_t language,
                               struct problems *problems)
{
    struct shelf *shelf = &desk->shelves[language];
    const unsigned imports = site->imports;
    struct stat store;
    if (!site->store || stat(site->store, &store) != 0)
        store = (struct stat){0};
    if (shelf->loaded && shelf->imports == imports && is_unchanged(&shelf->store, &store))
        return &shelf->assessor;

    clear_shelf(shelf);
    shelf->store = store;
    shelf->imports = imports;
    struct stores stores;
    shelf->loaded =
        stores_open(&stores, site->store, STORE_READ, problems) &&
        stores_load(&stores, &shelf->library, &shelf->arena, LANGUAGES[language], problems);
    stores_close(&stores);
    if (!shelf->loaded)
        return NULL;
    assessor_init(&shelf->assessor, &shelf->library, &site->words[language]);
    return &shelf->assessor;
}
