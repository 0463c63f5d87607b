// The path of every call: validate, make the instance, run the method, check, report.

#include <mec/mec.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <string>
#include <utility>

#include "api/input.h"
#include "api/report.h"
#include "coloring/bounds/least_leaders.h"
#include "coloring/classic/close_up.h"
#include "coloring/classic/even_out.h"
#include "coloring/classic/first_fit.h"
#include "coloring/classic/greedy.h"
#include "coloring/search/search.h"
#include "coloring/search/starts/infeasible_core.h"
#include "coloring/search/techniques.h"
#include "model/coloring.h"
#include "paper/rounding/rounding.h"
#include "paper/three_parts.h"
#include "paper/trees/scheme.h"
#include "paper/trees/trees.h"
#include "rules/table.h"
#include "verify/checker/checker.h"

namespace mec {
namespace {

void validate_options(const Options& options) {
    const bool searches = options.method == Method::automatic || options.method == Method::exact;
    const std::string search_only = R"( works with the methods "auto" and "exact" only.)";
    validate_gap(options.gap);
    validate_max_colors(options.max_colors);
    require_argument(options.p.value_or(1) >= 1, "`p` must be at least 1.");
    require_argument(searches || !options.max_colors, "`max_colors`" + search_only);
    require_argument(searches || !options.start, "`start`" + search_only);
    require_argument(searches || options.gap == 0.0, "`gap`" + search_only);
    require_argument(searches || options.without_techniques.empty(),
                     "`without_techniques`" + search_only);
    require_argument(options.method == Method::ptas || !options.p,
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

Outcome run_greedy(const Instance& instance, Terminator& terminator) {
    Outcome outcome;
    if (std::optional<Coloring> coloring = color_by_first_fit(instance, terminator)) {
        outcome.coloring = std::move(*coloring);
    } else {
        const Work budget = terminator.time_limit() ? endless : default_work(instance);
        outcome.coloring = color_within_rules(instance, std::nullopt, budget, terminator);
    }
    if (instance.plain()) outcome.guarantee = greedy_guarantee(instance);
    return outcome;
}

/// Each method checks that it suits the graph.
Outcome run_method(const Instance& instance, const Options& options, Terminator& terminator) {
    switch (options.method) {
        case Method::automatic:
        case Method::exact:
            return run_search(instance, options, terminator);
        case Method::greedy:
            return run_greedy(instance, terminator);
        case Method::trees:
            return run_trees(instance, terminator);
        case Method::ptas:
            return run_scheme(instance, options, terminator);
        case Method::bipartite:
        case Method::general:
            return run_three_parts(instance, options, terminator);
        case Method::rounding:
            return run_rounding(instance, terminator);
    }
    throw Error(ErrorKind::invalid_argument, "There is no such method.");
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

/// Gives the classes their final numbers, and fills in the coloring and its cost, from the
/// checker's own reading of the caller's graph. The class weights are those of the classes that are
/// paid for, heaviest first.
Result checked_result(const EdgeView& graph, const WeightView& weights, const Options& options,
                      const Instance& instance, Coloring& coloring, Terminator& terminator) {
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

}  // namespace

Result max_edge_coloring(const EdgeView& graph, const WeightView& weights, const Options& options) {
    Terminator terminator(options.control);
    validate_options(options);
    const Instance instance =
        make_instance(graph, weights, options.rules, terminator, options.max_colors);
    validate_start(graph, options, terminator);
    Outcome outcome = run_method(instance, options, terminator);
    if (options.rules.balance) balance(instance, outcome.coloring, terminator);
    Result result = checked_result(graph, weights, options, instance, outcome.coloring, terminator);

    const std::vector<EdgeId> least = least_leaders(instance, terminator);
    outcome.optimal = outcome.optimal || meets_degree_bound(instance, least, result.class_weights);
    if (instance.numbered()) {
        result.class_weights =
            weights_by_number(instance, outcome.coloring, instance.keeps_empty());
    }
    report_outcome(std::move(outcome), total_price(instance, least), terminator, result);
    if (options.rules.balance && !result.trace.empty() && result.cost < result.trace.back().cost) {
        result.trace.push_back({result.seconds, result.cost, result.lower_bound});
    }
    return result;
}

Result edge_coloring(const EdgeView& graph, const Options& options) {
    return max_edge_coloring(graph, {}, options);
}

}  // namespace mec
