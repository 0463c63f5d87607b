// The path of every call: validate, make the instance, run the method, check, report.
#include <mec/error.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <string>
#include <utility>

#include "api/api.h"
#include "api/dispatch.h"
#include "api/input.h"
#include "bounds/least_leaders.h"
#include "checker/checker.h"
#include "classic/close_up.h"
#include "classic/even_out.h"
#include "model/coloring.h"
#include "rules/table.h"

namespace mec {
namespace {

void require(bool condition, const std::string& message) {
    if (!condition) throw Error(ErrorKind::invalid_argument, message);
}

void validate_options(const Options& options) {
    const bool searches = options.method == Method::automatic || options.method == Method::exact;
    const std::string search_only = R"( works with the methods "auto" and "exact" only.)";
    require(std::isfinite(options.gap) && options.gap >= 0.0,
            "`gap` must be finite and not negative.");
    require(options.max_colors.value_or(0) >= 0, "`max_colors` must not be negative.");
    require(options.p.value_or(1) >= 1, "`p` must be at least 1.");
    require(searches || !options.max_colors, "`max_colors`" + search_only);
    require(searches || !options.start, "`start`" + search_only);
    require(searches || options.gap == 0.0, "`gap`" + search_only);
    require(searches || options.without_techniques.empty(), "`without_techniques`" + search_only);
    require(options.method == Method::ptas || !options.p,
            R"(`p` works with the method "ptas" only.)");
    const std::vector<Rule> rules = rules_in_force(options.rules);
    if (rules.empty() || searches || options.method == Method::greedy) return;
    throw Error(ErrorKind::invalid_argument,
                std::string("`") + name_of(rules.front()) +
                    R"(` works with the methods "auto", "exact" and "greedy" only.)",
                {}, {rules.front()});
}

void validate_start(const EdgeView& graph, const Options& options, Terminator& terminator) {
    if (!options.start) return;
    const Verdict verdict = check_coloring(graph, {}, *options.start, options.rules, terminator);
    if (verdict.breach) throw_breach("`start` is not a coloring: ", *verdict.breach, options.rules);
}

/// No class is ever lighter than its term of the degree bound, so the sums are equal only if each
/// pair is. That test needs no arithmetic.
bool meets_degree_bound(const Instance& instance, const std::vector<EdgeId>& least,
                        const std::vector<double>& class_weights) {
    for (int i = 0; i < count(class_weights); ++i) {
        const bool equal = i < count(least) ? class_weights[i] == instance.weight(least[i])
                                            : class_weights[i] + instance.setup() == 0.0;
        if (!equal) return false;
    }
    return true;
}

void expect(bool condition, const std::string& fault) {
    if (!condition) throw Error(ErrorKind::internal, "The checker refused a result: " + fault);
}

/// Fills in the coloring and its cost, from the checker's own reading of the caller's graph. The
/// class weights are those of the classes that are paid for, heaviest first.
Result checked_result(const EdgeView& graph, const WeightView& weights, const Options& options,
                      const Instance& instance, Coloring coloring, Terminator& terminator) {
    expect(count(coloring) == instance.edge_count() &&
               std::all_of(coloring.begin(), coloring.end(), [](Color c) { return c >= 0; }),
           "an edge has no color.");
    const bool numbered = instance.numbered();
    const int classes = numbered ? close_up(instance, coloring, terminator) : normalize(coloring);
    expect(classes <= options.max_colors.value_or(classes), "it has too many colors.");
    Result result;
    result.color = in_input_order(instance, coloring, terminator);
    Verdict verdict = check_coloring(graph, weights, result.color, options.rules, terminator);
    if (verdict.breach) expect(false, describe_breach(verdict.breach->rule, options.rules));
    if (numbered) {
        verdict.class_weights.insert(verdict.class_weights.end(), verdict.empty_classes,
                                     verdict.empty_weight);
        std::sort(verdict.class_weights.begin(), verdict.class_weights.end(), std::greater<>());
    }
    expect(std::is_sorted(verdict.class_weights.rbegin(), verdict.class_weights.rend()),
           "its classes are out of order.");
    result.class_weights = std::move(verdict.class_weights);
    result.cost = verdict.cost;
    return result;
}

/// The heaviest weight of each class up to the last that has an edge, and `empty` without one.
std::vector<double> by_class_number(const std::vector<int>& color, const WeightView& weights,
                                    double empty) {
    std::vector<double> heaviest(1 + *std::max_element(color.begin(), color.end()), empty);
    for (int e = 0; e < count(color); ++e) {
        heaviest[color[e]] = std::max(heaviest[color[e]], weights[e]);
    }
    return heaviest;
}

StopReason stop_reason(const Outcome& outcome, bool optimal, const Terminator& terminator) {
    if (optimal) return StopReason::optimal;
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

Result max_edge_coloring(const EdgeView& graph, const WeightView& weights, const Options& options) {
    Terminator terminator(options.control);
    validate_options(options);
    const Instance instance =
        make_instance(graph, weights, options.rules, terminator, options.max_colors);
    validate_start(graph, options, terminator);
    Outcome outcome = run_method(instance, options, terminator);
    if (options.rules.balance) balance(instance, outcome.coloring, terminator);
    Result result =
        checked_result(graph, weights, options, instance, std::move(outcome.coloring), terminator);

    const std::vector<EdgeId> least = least_leaders(instance, terminator);
    const double degree = total_price(instance, least);
    const double bound = std::max(outcome.lower_bound, degree);
    expect(bound <= result.cost * (1.0 + 1e-12), "its bound is above its cost.");
    result.optimal = outcome.optimal || meets_degree_bound(instance, least, result.class_weights);
    result.lower_bound = result.optimal ? result.cost : std::min(bound, result.cost);
    result.gap = result.cost == result.lower_bound ? 0.0 : result.cost / result.lower_bound - 1.0;
    result.bound_sources = bound_sources(result.lower_bound, degree, outcome);
    result.guarantee = outcome.guarantee;
    result.stop_reason = stop_reason(outcome, result.optimal, terminator);
    result.trace = std::move(outcome.trace);
    result.techniques = std::move(outcome.techniques);
    if (options.rules.balance && !result.trace.empty() && result.cost < result.trace.back().cost) {
        result.trace.push_back({terminator.seconds(), result.cost, result.lower_bound});
    }
    if (instance.numbered()) {
        const double empty =
            instance.keeps_empty() ? instance.weight(instance.edge_count() - 1) : 0.0;
        result.class_weights = by_class_number(result.color, weights, empty);
    }
    result.seconds = terminator.seconds();
    return result;
}

Result edge_coloring(const EdgeView& graph, const Options& options) {
    return max_edge_coloring(graph, {}, options);
}

}  // namespace mec
