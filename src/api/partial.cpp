// The path of a call for what fits: validate, choose, check, report.
#include <mec/mec.h>

#include <algorithm>

#include "api/input.h"
#include "api/report.h"
#include "base/sum.h"
#include "coloring/classic/even_out.h"
#include "coloring/classic/greedy.h"
#include "model/coloring.h"
#include "partial/search.h"
#include "rules/table.h"
#include "verify/checker/checker.h"

namespace mec {
namespace {

void check_callers(const EdgeView& graph, const std::vector<int>& color, const Rules& rules,
                   const std::string& opening, Terminator& terminator) {
    if (count(color) != graph.edge_count())
        throw Error(ErrorKind::invalid_coloring, "There must be a color for each edge.");
    const std::optional<Breach> breach = find_partial_breach(graph, color, rules, terminator);
    if (breach) throw_breach(opening, *breach, rules);
}

double value_of(const WeightView& weights, const std::vector<int>& color) {
    Sum value;
    for (int e = 0; e < count(color); ++e) value.add(color[e] < 0 ? 0.0 : weights[e]);
    return value.value();
}

/// Closes up the classes where their numbers do not matter, and evens them out if that is asked.
void tidy_classes(const Instance& instance, bool balances, Coloring& coloring,
                  Terminator& terminator) {
    std::vector<EdgeId> edges;
    Coloring classes;
    for (EdgeId e = 0; e < count(coloring); ++e) {
        if (coloring[e] == none) continue;
        edges.push_back(e);
        classes.push_back(coloring[e]);
    }
    if (balances && !edges.empty()) {
        balance(with_unit_weights(subinstance(instance, edges, terminator), terminator), classes,
                terminator);
    }
    if (!instance.numbered()) normalize(classes);
    for (int i = 0; i < count(edges); ++i) coloring[edges[i]] = classes[i];
}

}  // namespace

PartialResult partial_edge_coloring(const EdgeView& graph, const WeightView& weights,
                                    const PartialOptions& options) {
    Terminator terminator(options.control);
    require_argument(options.max_colors >= 1, "`max_colors` must be at least 1.");
    require_argument(options.rules.setup == 0.0, "Values take no `setup`.");
    validate_gap(options.gap);
    // Empty classes take no value away.
    Rules rules = options.rules;
    rules.keep_empty = false;
    const Instance instance = with_own_numbers(
        make_instance(graph, weights, rules, terminator, options.max_colors), terminator);
    PartialResult result{Coloring(instance.edge_count(), none)};
    if (options.start) {
        check_callers(graph, *options.start, rules, "`start` is not a coloring: ", terminator);
        result.color = read_class_numbers(instance, *options.start, left_out);
        tidy_classes(instance, false, result.color, terminator);
    } else if (instance.plain()) {
        result.color = color_greedily(instance, terminator);
    }
    for (Color& c : result.color) c = c < options.max_colors ? c : none;
    result.upper_bound = value_of(weights, Coloring(result.color.size()));
    result.optimal = std::count(result.color.begin(), result.color.end(), none) == 0;
    if (!result.optimal && !(instance.plain() && terminator.poll()))
        partial::choose(instance, options, result, terminator);
    result.stop_reason = terminator.reason().value_or(StopReason::finished);
    tidy_classes(instance, rules.balance, result.color, terminator);
    result.color = in_input_order(instance, result.color, terminator);

    const auto breach = find_partial_breach(graph, result.color, rules, terminator);
    if (breach) expect(false, describe_breach(breach->rule, rules));
    expect(std::all_of(result.color.begin(), result.color.end(),
                       [&](Color c) { return c < options.max_colors; }),
           "it has too many colors.");
    result.value = value_of(weights, result.color);
    expect(result.value * (1.0 - 1e-12) <= result.upper_bound, "its bound is below its value.");
    // The search has counted in ticks, which may not tell light edges apart beside a heavy one.
    result.optimal = result.optimal && result.upper_bound <= result.value * (1.0 + 1e-12);
    result.upper_bound = result.optimal ? result.value : std::max(result.upper_bound, result.value);
    result.gap = result.upper_bound == result.value ? 0.0 : result.upper_bound / result.value - 1.0;
    if (result.gap <= options.gap)
        result.stop_reason = result.optimal ? StopReason::optimal : StopReason::gap;
    result.seconds = terminator.seconds();
    return result;
}

double partial_value(const EdgeView& graph, const WeightView& weights,
                     const std::vector<int>& color, const Rules& rules) {
    validate_input(graph, weights, rules);
    Terminator terminator;
    check_callers(graph, color, rules, "", terminator);
    return value_of(weights, color);
}

}  // namespace mec
