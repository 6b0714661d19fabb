#include "assess/probe.h"

#include "assess/hearing.h"
#include "base/text.h"

#include <math.h>

/* What one publication keeps from one KG to the next. */
struct bench {
    struct steady steady;
    struct docket docket;
};

static const struct {
    const char *name;
    double sign;
} MOVING[] = {{"kg", +1}, {"gm", -1}, {"kg_solid", +1}, {"gm_solid", -1}};

static double sign_of(const struct field *field)
{
    for (size_t i = 0; i < COUNT_OF(MOVING); i++)
        if (text_equal(MOVING[i].name, field->name))
            return MOVING[i].sign;
    return 0;
}

/* The condition at one KG. */
struct raised {
    struct evaluation like;
    struct loading loading;
};

static struct raised raise_to(const struct probe *probe, struct arena *arena, double kg)
{
    const double rise = kg - probe->kg;
    struct raised raised = {*probe->ship, *probe->loading};
    raised.like.arena = arena;
    raised.like.trying = (struct values){NEW_ARRAY(arena, struct value, probe->own.count),
                                         probe->own.count, probe->own.count};
    for (size_t i = 0; i < probe->own.count; i++) {
        struct value *value = &raised.like.trying.items[i];
        *value = probe->own.items[i];
        value->number = number_tidy(value->number + sign_of(value->field) * rise);
    }
    const struct points *own = &probe->loading->spline.points;
    if (probe->loading->spline.state == LEVERS_SOUND) {
        const struct points points = {NEW_ARRAY(arena, struct point, own->count), own->count,
                                      own->count};
        for (size_t i = 0; i < own->count; i++)
            points.items[i] =
                (struct point){own->items[i].heel, own->items[i].lever - rise * probe->sines[i]};
        raised.loading.spline = levers_make(arena, points, INTERPOLATION_SPLINE);
    }
    return raised;
}

static struct trial trial_at(const struct probe *probe, const struct raised *raised, size_t basis)
{
    struct trial trial = trial_begin(probe->assessment->standards[basis].items, &raised->like,
                                     probe->loading->condition, &raised->loading.spline, false);
    trial.evaluation.steady = &probe->benches[basis].steady;
    return trial;
}

bool probe_begin(struct probe *probe, const struct assessment *assessment,
                 const struct evaluation *ship, const struct loading *loading)
{
    struct arena *arena = ship->arena;
    const struct points *points = &loading->spline.points;
    *probe = (struct probe){assessment,
                            ship,
                            loading,
                            submission_number(ship->submission, loading->condition, "kg"),
                            submission_number(ship->submission, loading->condition, "gm"),
                            .sines = NEW_ARRAY(arena, double, points->count),
                            .benches = NEW_ARRAY(arena, struct bench, assessment->bases.count)};
    if (isnan(probe->kg) || isnan(probe->gm))
        return false;
    for (size_t i = 0; i < COUNT_OF(MOVING); i++) {
        const struct value *value =
            submission_value(ship->submission, loading->condition, MOVING[i].name);
        if (value)
            *PUSH(arena, &probe->own) = *value;
    }
    for (size_t i = 0; i < points->count; i++)
        probe->sines[i] = sin(points->items[i].heel * RADIANS_PER_DEGREE);
    for (size_t basis = 0; basis < assessment->bases.count; basis++) {
        struct bench *bench = &probe->benches[basis];
        struct trial trial = trial_begin(assessment->standards[basis].items, ship,
                                         loading->condition, &loading->spline, false);
        bench->steady.arena = arena;
        trial.evaluation.trying = probe->own;
        trial.evaluation.steady = &bench->steady;
        bench->docket = docket_make(&trial, arena, false);
    }
    return true;
}

bool probe_concerns(const struct probe *probe, size_t basis)
{
    const struct rules *rules = &probe->assessment->standards[basis].items->rules;
    for (const struct rule *rule = rules->items; rule < rules->items + rules->count; rule++)
        for (size_t i = 0; rule->provision && i < rule->provision->criteria.count; i++)
            if (!rule->provision->criteria.items[i].per_ship)
                return true;
    return false;
}

static void weigh(const struct probe *probe, const struct finding *finding, struct hurdle hurdle,
                  struct outcome *outcome)
{
    outcome->open |= finding->status == STATUS_NOT_ASSESSED;
    outcome->blocked = finding->status >= (probe->strict ? STATUS_NOT_ASSESSED : STATUS_FAIL);
    outcome->hurdle = hurdle;
    outcome->miss = fabs(finding->margin / finding->required.number);
}

struct outcome probe_one(struct probe *probe, double kg, struct hurdle hurdle)
{
    struct arena arena = {0};
    struct outcome outcome = {0};
    const struct raised raised = raise_to(probe, &arena, kg);
    struct trial trial = trial_at(probe, &raised, hurdle.basis);
    struct hearing hearing = hearing_begin(&trial, &probe->benches[hurdle.basis].docket);
    weigh(probe, hearing_decide(&hearing, hurdle.id), hurdle, &outcome);
    outcome.fixed = !trial.evaluation.moved;
    arena_release(&arena);
    return outcome;
}

/* Whether a short table or an undetermined letter leaves a status in doubt. */
static bool is_doubtful(const struct probe *probe, const struct raised *raised, size_t basis)
{
    const struct findings findings =
        doubt_statuses(&probe->assessment->standards[basis], &raised->like, &raised->loading);
    for (size_t i = 0; i < findings.count; i++)
        if (findings.items[i].status == STATUS_NOT_ASSESSED)
            return true;
    return false;
}

struct outcome probe_all(struct probe *probe, double kg)
{
    struct arena arena = {0};
    struct outcome outcome = {0};
    const struct raised raised = raise_to(probe, &arena, kg);
    for (size_t basis = 0; !outcome.blocked && basis < probe->assessment->bases.count; basis++) {
        const struct docket *docket = &probe->benches[basis].docket;
        struct trial trial = trial_at(probe, &raised, basis);
        struct hearing hearing = hearing_begin(&trial, docket);
        for (size_t id = 0; !outcome.blocked && id < docket->ids.count; id++)
            weigh(probe, hearing_decide(&hearing, id), (struct hurdle){basis, id}, &outcome);
        if (!outcome.blocked && !outcome.open &&
            (trial.evaluation.stopped_short || probe->assessment->standards[basis].count > 1))
            outcome.open = is_doubtful(probe, &raised, basis);
    }
    arena_release(&arena);
    return outcome;
}

const struct finding *probe_finding(struct probe *probe, double kg, struct hurdle hurdle)
{
    const struct raised raised = raise_to(probe, probe->ship->arena, kg);
    struct trial trial = trial_at(probe, &raised, hurdle.basis);
    struct hearing hearing = hearing_begin(&trial, &probe->benches[hurdle.basis].docket);
    struct finding *finding = NEW(probe->ship->arena, struct finding);
    *finding = *hearing_decide(&hearing, hurdle.id);
    const struct standards *standards = &probe->assessment->standards[hurdle.basis];
    if (trial.evaluation.stopped_short || standards->count > 1) {
        const struct findings doubted = doubt_statuses(standards, &raised.like, &raised.loading);
        const struct finding *twin = findings_find(&doubted, finding->id, finding->condition);
        finding->status = twin ? twin->status : STATUS_NOT_ASSESSED;
    }
    return finding;
}
