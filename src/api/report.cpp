#include "api/report.h"

#include <mec/error.h>

#include <algorithm>
#include <utility>

namespace mec {
namespace {

StopReason stop_reason(const Outcome& outcome, const Terminator& terminator) {
    if (outcome.optimal) return StopReason::optimal;
    if (outcome.reached_gap) return StopReason::gap;
    if (outcome.cut_short) return terminator.reason().value_or(StopReason::time_limit);
    return StopReason::finished;
}

BoundSources bound_sources(double bound, double degree, const Outcome& outcome) {
    double proved = 0.0;
    const auto step_to = [&](double next) {
        // Sums of the same prices in another order differ in their last digits.
        if (next >= bound * (1.0 - 1e-14)) next = bound;
        if (next <= proved * (1.0 + 1e-14) && next < bound) return 0.0;
        const double before = std::exchange(proved, next);
        return next - before;
    };
    return {step_to(degree), step_to(outcome.odd_set_bound), step_to(outcome.lp_bound),
            step_to(bound)};
}

}  // namespace

void expect(bool condition, const std::string& fault) {
    if (!condition) throw Error(ErrorKind::internal, "The checker refused a result: " + fault);
}

std::vector<double> weights_by_number(const Instance& instance, const Coloring& coloring,
                                      bool keep_empty) {
    std::vector<double> weights;
    for (EdgeId e = count(coloring) - 1; e >= 0; --e) {
        const double empty = keep_empty ? instance.weight(count(coloring) - 1) : 0.0;
        if (coloring[e] >= count(weights)) weights.resize(coloring[e] + 1, empty);
        weights[coloring[e]] = instance.weight(e);
    }
    return weights;
}

void report_outcome(Outcome outcome, double degree_bound, const Terminator& terminator,
                    Result& result) {
    const double bound = std::max(outcome.lower_bound, degree_bound);
    expect(bound <= result.cost * (1.0 + 1e-12), "its bound is above its cost.");
    result.optimal = outcome.optimal;
    result.lower_bound = result.optimal ? result.cost : std::min(bound, result.cost);
    result.gap = result.cost == result.lower_bound ? 0.0 : result.cost / result.lower_bound - 1.0;
    result.bound_sources = bound_sources(result.lower_bound, degree_bound, outcome);
    result.guarantee = outcome.guarantee;
    result.stop_reason = stop_reason(outcome, terminator);
    result.trace = std::move(outcome.trace);
    result.techniques = std::move(outcome.techniques);
    result.seconds = terminator.seconds();
}

}  // namespace mec
