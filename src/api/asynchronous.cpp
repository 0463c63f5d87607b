// The path of a call for a schedule without rounds: validate, solve, check, report.
#include <mec/mec.h>

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>

#include "api/input.h"
#include "api/report.h"
#include "asynchronous/bounds.h"
#include "asynchronous/list_annealing.h"
#include "asynchronous/solve.h"
#include "handout/list_schedule.h"
#include "refine/steps.h"
#include "rules/table.h"
#include "verify/checker/time_checker.h"

namespace mec {
namespace {

using asynchronous::Shop;

/// Relative: how far the rounding of sums may set two times apart.
constexpr double time_tolerance = 1e-12;

void validate_without_rounds(const EdgeView& graph, const WeightView& weights, const Rules& rules) {
    if (graph.edge_count() > asynchronous_size_limit) {
        throw Error(ErrorKind::too_large, "A schedule without rounds may have at most " +
                                              std::to_string(asynchronous_size_limit) + " edges.");
    }
    validate_input(graph, weights, rules);
    refuse_class_counts(rules);
}

/// The makespan of a caller's schedule.
double callers_makespan(const EdgeView& graph, const WeightView& weights, const Rules& rules,
                        const std::vector<double>& start, Terminator& terminator) {
    validate_without_rounds(graph, weights, rules);
    if (count(start) != graph.edge_count()) {
        throw Error(ErrorKind::invalid_coloring, "`start` must have a time for each edge.");
    }
    return check_starts(graph, weights, rules, start, ErrorKind::invalid_coloring, terminator);
}

/// Infinite unless `start` is a schedule of this problem. Other times still give an order.
double makespan_to_beat(const EdgeView& graph, const WeightView& weights,
                        const AsynchronousOptions& options, Terminator& terminator) {
    const std::vector<double>& start = options.start;
    try {
        if (!start.empty())
            return callers_makespan(graph, weights, options.rules, start, terminator);
    } catch (const Error& error) {
        const bool is_order =
            count(start) == graph.edge_count() &&
            std::all_of(start.begin(), start.end(), [](double t) { return t >= 0.0; });
        if (error.kind() != ErrorKind::invalid_coloring || !is_order) throw;
    }
    return HUGE_VAL;
}

template <class Value>
std::vector<Value> by_rank(const Instance& instance, const std::vector<Value>& values) {
    std::vector<Value> ranked(values.size());
    for (EdgeId e = 0; e < count(values); ++e) ranked[e] = values[instance.origin(e)];
    return ranked;
}

std::vector<EdgeId> list_of(const Shop& shop, const std::vector<double>& start,
                            Terminator& terminator) {
    return start.empty()
               ? std::vector<EdgeId>{}
               : shop.list_by(by_rank(shop.instance, start), asynchronous::forward, terminator);
}

/// The plan's order, timed with the caller's own weights.
std::vector<double> starts_of(const Shop& shop, const asynchronous::Plan& plan,
                              Terminator& terminator) {
    return list_schedule(shop.instance, shop.list_by(plan.begin, asynchronous::forward, terminator),
                         terminator);
}

/// Fills in the start, the bound and the techniques. True if the search has reached the gap.
bool search_without_rounds(const Instance& instance, const AsynchronousOptions& options,
                           AsynchronousResult& result, Terminator& terminator) {
    const Shop shop(instance, terminator);
    asynchronous::Solution solution =
        solve(shop, list_of(shop, options.start, terminator), options.gap, terminator);
    result.start = starts_of(shop, solution.plan, terminator);
    result.lower_bound = shop.as_bound(solution.bound);
    if (shop.is_rounded())
        result.lower_bound = std::max(result.lower_bound, asynchronous::largest_load(instance));
    result.optimal = solution.bound == solution.plan.makespan &&
                     shop.value_of(solution.bound) <= result.lower_bound * (1.0 + time_tolerance);
    result.techniques = std::move(solution.techniques);
    return solution.reached_gap && options.gap > 0.0;
}

}  // namespace

AsynchronousResult asynchronous_schedule(const EdgeView& graph, const WeightView& weights,
                                         const AsynchronousOptions& options) {
    Terminator terminator(options.control);
    const Rules& rules = options.rules;
    validate_without_rounds(graph, weights, rules);
    if (!std::isfinite(options.gap) || options.gap < 0.0) {
        throw Error(ErrorKind::invalid_argument, "`gap` must be finite and not negative.");
    }
    const double given = makespan_to_beat(graph, weights, options, terminator);
    AsynchronousResult result;
    result.optimal = graph.edge_count() == 0;
    const bool reached_gap =
        result.optimal || search_without_rounds(make_instance(graph, weights, rules, terminator),
                                                options, result, terminator);
    const std::optional<StopReason> stopped = terminator.reason();
    result.cost =
        check_starts(graph, weights, rules, result.start, ErrorKind::internal, terminator);
    if (given < result.cost) {
        result.start = options.start;
        result.cost = given;
    }
    expect(result.lower_bound <= result.cost * (1.0 + 1e-9), "its bound is above its cost.");
    result.optimal = result.optimal || result.cost <= result.lower_bound;
    if (result.optimal) result.lower_bound = result.cost;
    result.gap = result.optimal ? 0.0 : result.cost / result.lower_bound - 1.0;
    result.stop_reason = result.optimal ? StopReason::optimal
                         : reached_gap  ? StopReason::gap
                                        : stopped.value_or(StopReason::finished);
    result.seconds = terminator.seconds();
    return result;
}

double asynchronous_cost(const EdgeView& graph, const WeightView& weights,
                         const std::vector<double>& start, const Rules& rules,
                         const Control& control) {
    Terminator terminator(control);
    return callers_makespan(graph, weights, rules, start, terminator);
}

CompletionResult minimize_completion(const EdgeView& graph, const WeightView& weights,
                                     const std::vector<double>& start,
                                     const CompletionOptions& options) {
    Terminator terminator(options.control);
    CompletionResult result;
    result.start = start;
    result.cost = callers_makespan(graph, weights, options.rules, start, terminator);
    std::vector<double> priority = options.priority;
    if (priority.empty()) priority.assign(start.size(), 1.0);
    const auto value_of = [&](const std::vector<double>& times) {
        double value = 0.0;
        for (int e = 0; e < count(times); ++e) value += priority[e] * (times[e] + weights[e]);
        return value;
    };
    const bool is_valid =
        priority.size() == start.size() && std::isfinite(value_of(start)) &&
        std::all_of(priority.begin(), priority.end(), [](double p) { return p >= 0.0; });
    if (!is_valid || !(options.slack >= 0.0)) {
        throw Error(ErrorKind::invalid_argument,
                    is_valid ? "`slack` must not be negative."
                             : "`priority` must have a finite number >= 0 for each edge.");
    }
    result.before = result.value = value_of(start);
    if (result.before > 0.0) {
        const Instance instance = make_instance(graph, weights, options.rules, terminator);
        const Shop shop(instance, terminator);
        const std::vector<double> ranked = by_rank(instance, priority);
        const double longest = result.cost * (1.0 + options.slack) * (1.0 + 1e-14);
        result.lower_bound = completion_bound(instance, ranked, terminator);
        std::vector<double> sooner =
            starts_of(shop,
                      complete_sooner(shop, list_of(shop, start, terminator), ranked, longest,
                                      result.lower_bound, terminator),
                      terminator);
        const double cost =
            check_starts(graph, weights, options.rules, sooner, ErrorKind::internal, terminator);
        if (value_of(sooner) < result.before && cost <= longest * (1.0 + time_tolerance)) {
            result.value = value_of(sooner);
            result.cost = cost;
            result.start = std::move(sooner);
        }
    }
    result.optimal = result.value <= result.lower_bound * (1.0 + time_tolerance);
    if (result.optimal) result.lower_bound = result.value;
    result.stop_reason =
        result.optimal ? StopReason::optimal : terminator.reason().value_or(StopReason::finished);
    result.seconds = terminator.seconds();
    return result;
}

}  // namespace mec
