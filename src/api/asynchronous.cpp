// The path of a call for a schedule without rounds: validate, solve, check, report.
#include <mec/mec.h>

#include <algorithm>
#include <cmath>
#include <string>

#include "api/input.h"
#include "api/report.h"
#include "asynchronous/search.h"
#include "base/sum.h"
#include "coloring/classic/first_fit.h"
#include "model/coloring.h"
#include "rules/table.h"
#include "verify/checker/checker.h"
#include "verify/checker/time_checker.h"

namespace mec {
namespace {

void validate_without_rounds(const EdgeView& graph, const WeightView& weights, const Rules& rules) {
    if (graph.edge_count() > asynchronous_size_limit) {
        throw Error(ErrorKind::too_large, "A schedule without rounds may have at most " +
                                              std::to_string(asynchronous_size_limit) + " edges.");
    }
    validate_input(graph, weights, rules);
    refuse_class_counts(rules);
}

/// Infinite unless `start` is a schedule of this problem. Other times still give an order.
double makespan_to_beat(const EdgeView& graph, const WeightView& weights,
                        const AsynchronousOptions& options, Terminator& terminator) {
    const std::vector<double>& start = options.start;
    if (start.empty()) return HUGE_VAL;
    try {
        return check_starts(graph, weights, options.rules, start, ErrorKind::invalid_coloring,
                            terminator);
    } catch (const Error&) {
        const auto is_time = [](double t) { return t >= 0.0; };
        if (count(start) != graph.edge_count() || !std::all_of(start.begin(), start.end(), is_time))
            throw;
        return HUGE_VAL;
    }
}

/// The most work that a resource has per unit of capacity. It needs no ticks, and so no rounding.
double largest_load(const Instance& instance) {
    std::vector<Sum> loads(instance.resource_count());
    for (EdgeId e = 0; e < instance.edge_count(); ++e) {
        for (const Resource r : instance.resources(e)) loads[r].add(instance.price(e));
    }
    double largest = instance.price(0);
    for (Resource r = 0; r < count(loads); ++r)
        largest = std::max(largest, loads[r].value() / instance.capacity(r));
    return largest * (1.0 - 1e-15);
}

/// For when the time is out: the classes of first fit, one after another. The checker of colorings
/// needs no sorting, so this takes no longer than a greedy coloring does.
void run_in_rounds(const EdgeView& graph, const WeightView& weights, const Rules& rules,
                   const Instance& instance, AsynchronousResult& result, Terminator& terminator) {
    const std::vector<int> color =
        in_input_order(instance, color_by_first_fit(instance, terminator).value(), terminator);
    const Verdict verdict = check_coloring(graph, weights, color, rules, terminator);
    if (verdict.breach) expect(false, describe_breach(verdict.breach->rule, rules));
    std::vector<double> class_starts;
    for (const double weight : verdict.class_weights)
        result.cost = class_starts.emplace_back(result.cost + rules.setup) + weight;
    result.start.reserve(color.size());
    for (const int c : color) result.start.push_back(class_starts.at(c));
}

}  // namespace

AsynchronousResult asynchronous_schedule(const EdgeView& graph, const WeightView& weights,
                                         const AsynchronousOptions& options) {
    Terminator terminator(options.control);
    const Rules& rules = options.rules;
    validate_without_rounds(graph, weights, rules);
    validate_gap(options.gap);
    const double given = makespan_to_beat(graph, weights, options, terminator);
    AsynchronousResult result;
    const Instance instance = make_instance(graph, weights, rules, terminator);
    if (instance.edge_count() > 0) {
        result.lower_bound = largest_load(instance);
        asynchronous::search(instance, options, result, terminator);
    }
    if (result.stop_reason != StopReason::gap)
        result.stop_reason = terminator.reason().value_or(StopReason::finished);
    if (count(result.start) < instance.edge_count()) {
        run_in_rounds(graph, weights, rules, instance, result, terminator);
    } else {
        result.cost =
            check_starts(graph, weights, rules, result.start, ErrorKind::internal, terminator);
    }
    if (given < result.cost) {
        result.start = options.start;
        result.cost = given;
    }
    expect(result.lower_bound <= result.cost * (1.0 + 1e-9), "its bound is above its cost.");
    result.optimal = result.optimal || result.cost <= result.lower_bound;
    if (result.optimal) result.lower_bound = result.cost;
    result.gap = result.optimal ? 0.0 : result.cost / result.lower_bound - 1.0;
    if (result.optimal) result.stop_reason = StopReason::optimal;
    result.seconds = terminator.seconds();
    return result;
}

double asynchronous_cost(const EdgeView& graph, const WeightView& weights,
                         const std::vector<double>& start, const Rules& rules,
                         const Control& control) {
    Terminator terminator(control);
    validate_without_rounds(graph, weights, rules);
    return check_starts(graph, weights, rules, start, ErrorKind::invalid_coloring, terminator);
}

}  // namespace mec
