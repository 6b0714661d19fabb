/* Compliance need not be monotonic in KG, so the search does not halve the whole range. It walks
 * down from the metacentre past whatever blocks her, and the first KG that clears all is the limit.
 */
#include "assess/limit.h"

#include "assess/probe.h"
#include "base/text.h"

#include <math.h>

const char *const LIMIT_STATUS_NAMES[] = {"found", "partial", "none", "unlimited", "unknown", NULL};

/* Heights are whole millimetres. */
enum { PER_METRE = 1000, STRIDE = 25, HIGHEST_RISE = 256 * PER_METRE };
/* A stride grows with GM. It is shorter where a criterion is missed by a small share of its limit,
 * and longer where by a large one. */
static const double STRIDE_SHARE = 0.05, NEAR = 0.1, NEAR_STRIDE = 0.2, FAR = 0.25, FAR_STRIDE = 3;

struct search {
    struct probe probe;
    long own, metacentre;
    long at;                /* the height that the walk has come down to */
    struct outcome outcome; /* of every criterion there, or of the one that still blocks her */
    struct hurdle cleared;  /* the last one, which blocks her just above `at` */
};

static double metres(long height)
{
    return (double)height / PER_METRE;
}

static long millimetres(double height)
{
    return lround(floor(height * PER_METRE + 1e-6));
}

/* Never past her own KG, so that the limit of a condition that complies is not below it. */
static long next_below(const struct search *search)
{
    const double gm = fabs((double)(search->metacentre - search->at));
    const double miss = search->outcome.miss;
    const double scale = miss < NEAR ? NEAR_STRIDE : miss > FAR ? FAR_STRIDE : 1;
    const long next = search->at - lround(scale * fmax(STRIDE, STRIDE_SHARE * gm));
    return search->at > search->own && next < search->own ? search->own : next;
}

/* Down to the highest KG that clears the hurdle now in her way. False where none does. */
static bool clear_hurdle(struct search *search)
{
    const struct hurdle hurdle = search->cleared = search->outcome.hurdle;
    const long keel = search->own < 0 ? search->own : 0;
    long blocked = search->at;
    while (search->outcome.blocked) {
        if (search->outcome.fixed || search->at <= keel)
            return false;
        blocked = search->at;
        const long next = next_below(search);
        search->at = next < keel ? keel : next;
        search->outcome = probe_one(&search->probe, metres(search->at), hurdle);
    }
    while (blocked - search->at > 1) {
        const long middle = search->at + (blocked - search->at) / 2;
        *(probe_one(&search->probe, metres(middle), hurdle).blocked ? &blocked : &search->at) =
            middle;
    }
    return true;
}

static bool walk_down(struct search *search)
{
    while (search->outcome.blocked) {
        if (!clear_hurdle(search))
            return false;
        search->outcome = probe_all(&search->probe, metres(search->at));
    }
    return true;
}

/* The metacentre, or for rules that allow a negative GM, some height above it that fails. */
static bool find_start(struct search *search)
{
    for (long rise = 0; rise <= HIGHEST_RISE; rise = rise ? 4 * rise : PER_METRE / 4) {
        search->at = (search->own > search->metacentre ? search->own : search->metacentre) + rise;
        search->outcome = probe_all(&search->probe, metres(search->at));
        if (search->outcome.blocked)
            return true;
    }
    return false;
}

/* Something of the whole ship that is not assessed, and might bear on KG. */
static bool is_ship_open(const struct probe *probe)
{
    const struct assessment *assessment = probe->assessment;
    for (size_t i = 0; i < assessment->findings.count && !assessment->findings.items[i].condition;
         i++) {
        const struct finding *finding = &assessment->findings.items[i];
        if (finding->status == STATUS_NOT_ASSESSED && !finding->prescribing.count &&
            finding->basis &&
            probe_concerns(probe, (size_t)(finding->basis - assessment->bases.items)))
            return true;
    }
    return false;
}

/* `own` is the worst of her statuses at her own KG. */
static struct limit limit_of(const struct assessment *assessment, const struct evaluation *ship,
                             const struct loading *loading, enum status own)
{
    struct search search = {0};
    struct limit limit = {.status = LIMIT_UNKNOWN, .kg = NAN, .margin = NAN};
    if (!probe_begin(&search.probe, assessment, ship, loading))
        return limit;
    search.own = millimetres(search.probe.kg);
    search.metacentre = millimetres(search.probe.kg + search.probe.gm);
    limit.status = LIMIT_UNLIMITED;
    if (!find_start(&search))
        return limit;
    bool found = walk_down(&search);
    if (found && search.outcome.open && own < STATUS_NOT_ASSESSED) {
        /* She complies as she is, so some lower KG is sure. */
        search.probe.strict = true;
        search.outcome = probe_all(&search.probe, metres(search.at));
        found = walk_down(&search);
    }
    limit.governing = probe_finding(&search.probe, metres(search.at + found), search.cleared);
    const bool open = found ? search.outcome.open || is_ship_open(&search.probe)
                            : limit.governing->status != STATUS_FAIL;
    limit.status = open ? LIMIT_PARTIAL : found ? LIMIT_FOUND : LIMIT_NONE;
    if (found) {
        limit.kg = own < STATUS_NOT_ASSESSED ? fmax(metres(search.at), search.probe.kg)
                                             : metres(search.at);
        limit.margin = number_tidy(limit.kg - search.probe.kg);
        limit.fails_below = own == STATUS_FAIL && limit.margin >= 0;
    }
    return limit;
}

struct limit *limits_find(const struct assessment *assessment, const struct evaluation *ship)
{
    const size_t count = assessment->submission->conditions.count;
    struct limit *limits = NEW_ARRAY(ship->arena, struct limit, count);
    enum status *worst = NEW_ARRAY(ship->arena, enum status, count);
    for (size_t i = 0; i < assessment->findings.count; i++) {
        const struct finding *finding = &assessment->findings.items[i];
        enum status *held =
            finding->condition
                ? &worst[finding->condition - assessment->submission->conditions.items]
                : NULL;
        if (held && finding->status > *held)
            *held = finding->status;
    }
    for (size_t i = 0; i < count; i++)
        limits[i] = limit_of(assessment, ship, &assessment->loadings[i], worst[i]);
    return limits;
}
