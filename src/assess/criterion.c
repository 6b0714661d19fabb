#include "assess/criterion.h"

#include "base/text.h"

#include <math.h>

enum { MOST_DECIMALS = 11 };

static double rank_of(const struct criterion *criterion, struct result result)
{
    if (result.kind != RESULT_TEXT)
        return result.kind == RESULT_NUMBER ? number_tidy(result.number) : NAN;
    const int rank = strings_index(&criterion->scale, result.text);
    return rank < 0 ? NAN : (double)rank;
}

static double rounded(double number, int decimals)
{
    return round(number * pow(10, decimals));
}

static void explain_comparison(const struct trial *trial, struct finding *finding, bool met)
{
    const struct words *words = trial->evaluation.words;
    struct arena *arena = trial->evaluation.arena;
    const struct criterion *criterion = finding->criterion;
    /* Two figures that differ must not be printed alike. */
    while (finding->margin != 0 && isfinite(finding->margin) && finding->decimals < MOST_DECIMALS &&
           (rounded(finding->actual.number, finding->decimals) ==
                rounded(finding->required.number, finding->decimals) ||
            rounded(finding->margin, finding->decimals) == 0))
        finding->decimals++;
    const char *actual = finding_figure(words, arena, finding->actual, finding->decimals);
    const char *required = finding_figure(words, arena, finding->required, finding->decimals);
    const bool endless = finding->actual.kind == RESULT_NUMBER && isinf(finding->actual.number);
    const char *key =
        endless ? (met ? "met.endless" : "unmet.endless")
                : arena_format(arena, "%s.%s", met ? "met" : "unmet",
                               criterion->scale.count ? "scale"
                                                      : COMPARISON_NAMES[criterion->comparison]);
    finding->comparison =
        SAY(words, arena, key, figure_with_unit(words, arena, actual, criterion->unit),
            figure_with_unit(words, arena, required, criterion->unit));
}

static enum truth compare(struct trial *trial, struct finding *finding)
{
    const struct criterion *criterion = finding->criterion;
    finding->required =
        formula_value(&trial->evaluation, criterion->required, trial_working(trial, finding));
    const double actual = rank_of(criterion, finding->actual),
                 required = rank_of(criterion, finding->required);
    if (isnan(actual) || isnan(required))
        return TRUTH_UNKNOWN;
    const bool floor = criterion->comparison == COMPARISON_AT_LEAST ||
                       criterion->comparison == COMPARISON_MORE_THAN;
    const bool inclusive =
        criterion->comparison == COMPARISON_AT_LEAST || criterion->comparison == COMPARISON_AT_MOST;
    /* An endless figure meets no ceiling, not even one that is "none". */
    const double margin = isinf(actual)
                              ? (floor ? actual : -actual)
                              : number_tidy(floor ? actual - required : required - actual);
    const bool met = margin > 0 || (inclusive && margin == 0);
    finding->margin = criterion->scale.count ? NAN : margin;
    if (trial->explained)
        explain_comparison(trial, finding, met);
    return met ? TRUTH_YES : TRUTH_NO;
}

static void explain(struct trial *trial, struct finding *finding, enum truth met)
{
    const struct words *words = trial->evaluation.words;
    struct arena *arena = trial->evaluation.arena;
    const struct criterion *criterion = finding->criterion;
    if (met == TRUTH_NO)
        finding->remedy = criterion->remedy;
    if (criterion->comparison == COMPARISON_NONE && finding->actual.kind != RESULT_UNKNOWN)
        finding->comparison =
            SAY(words, arena, "reason.computed",
                figure_with_unit(words, arena,
                                 finding_figure(words, arena, finding->actual, finding->decimals),
                                 criterion->unit));
    struct working unshown = {0};
    if (formula_truth(&trial->evaluation, criterion->note_when, &unshown) == TRUTH_YES)
        finding_add_reason(finding, arena, criterion->note);
    for (size_t i = 0; i < finding->working.remarks.count; i++)
        finding_add_reason(finding, arena, finding->working.remarks.items[i]);
    if (!finding->reason && !finding->comparison)
        finding->reason = SAY(words, arena,
                              met == TRUTH_YES                            ? "met.holds"
                              : criterion->comparison == COMPARISON_HOLDS ? "unmet.holds"
                              : finding->status == STATUS_MANUAL          ? "reason.surveyor"
                                                                          : "reason.not_encoded");
}

static void test(struct trial *trial, struct finding *finding)
{
    const struct criterion *criterion = finding->criterion;
    struct working *working = trial_working(trial, finding);
    if (criterion->actual)
        finding->actual = formula_value(&trial->evaluation, criterion->actual, working);
    enum truth met = TRUTH_NO;
    if (criterion->comparison == COMPARISON_HOLDS)
        met = formula_truth(&trial->evaluation, criterion->required, working);
    else if (criterion->comparison != COMPARISON_NONE)
        met = compare(trial, finding);

    if (met == TRUTH_UNKNOWN) {
        finding->status = criterion->declared && finding->actual.kind == RESULT_UNKNOWN
                              ? STATUS_MANUAL
                              : STATUS_NOT_ASSESSED;
        trial_explain_gaps(trial, finding);
        return;
    }
    finding->status = met == TRUTH_YES ? STATUS_PASS : criterion->unmet;
    if (trial->explained)
        explain(trial, finding, met);
}

struct finding criterion_judge(struct trial *trial, const struct rule *rule,
                               const struct criterion *criterion)
{
    const struct words *words = trial->evaluation.words;
    struct arena *arena = trial->evaluation.arena;
    struct finding finding = trial_finding(trial, rule, criterion);
    struct working *working = trial_working(trial, &finding);
    const enum truth paragraph = trial_applies(trial, rule, working);
    const enum truth own = paragraph == TRUTH_NO
                               ? TRUTH_NO
                               : formula_truth(&trial->evaluation, criterion->applies, working);
    const bool for_surveyor =
        criterion->comparison == COMPARISON_NONE && criterion->unmet == STATUS_MANUAL;
    if (paragraph == TRUTH_NO || own == TRUTH_NO) {
        finding.status = STATUS_NOT_APPLICABLE;
        finding.reason = trial->explained ? SAY(words, arena, "reason.not_applicable") : NULL;
    } else if (!rule_is_usable(rule)) {
        finding.status = for_surveyor ? STATUS_MANUAL : STATUS_NOT_ASSESSED;
        finding.reason = trial->explained ? rule_doubt(words, arena, rule) : NULL;
    } else if (paragraph == TRUTH_UNKNOWN || own == TRUTH_UNKNOWN) {
        finding.status = for_surveyor ? STATUS_MANUAL : STATUS_NOT_ASSESSED;
        finding.reason =
            SAY(words, arena, "reason.may_apply", words_paragraph(words, arena, finding.paragraph));
        trial_explain_gaps(trial, &finding);
    } else {
        test(trial, &finding);
    }
    return finding;
}
