#include "search/search.h"

#include <algorithm>
#include <unordered_map>
#include <utility>

#include "classic/greedy.h"
#include "model/coloring.h"
#include "partition/rounding_guarantee.h"
#include "search/color_limit.h"
#include "search/rounds.h"
#include "trees/trees.h"

namespace mec {
namespace {

/// From any integers in the caller's edge order.
Coloring import_coloring(const Instance& instance, const std::vector<int>& labels,
                         Terminator& terminator) {
    std::unordered_map<int, Color> colors;
    Coloring coloring(instance.edge_count());
    for (EdgeId e = 0; e < instance.edge_count(); ++e) {
        coloring[e] = colors.try_emplace(labels[instance.origin(e)], count(colors)).first->second;
        terminator.spend(4);
    }
    return coloring;
}

/// `unconstrained` is the cost of the quick methods, whose ratios hold with or without a limit on
/// the colors, since a limit can only raise the optimum.
std::optional<double> guarantee_of(const Incumbent& incumbent, const Shape& shape,
                                   double unconstrained) {
    std::optional<double> guarantee;
    const auto claim = [&](double ratio) {
        guarantee = std::min(ratio, guarantee.value_or(ratio));
    };
    const Instance& instance = incumbent.instance();
    if (incumbent.cost() <= unconstrained) {
        claim(greedy_guarantee(instance));
        if (shape.forest) claim(trees_guarantee);
    }
    const double rounding = rounding_guarantee(instance, shape);
    if (incumbent.cost() <= rounding * incumbent.lower_bound()) claim(rounding);
    return guarantee;
}

/// Offers the quick methods' colorings, and returns the least of their costs.
double offer_quick_colorings(Incumbent& incumbent, Coloring greedy, const Shape& shape,
                             Terminator& terminator) {
    const Instance& instance = incumbent.instance();
    double least = cost(instance, greedy);
    incumbent.offer(std::move(greedy));
    if (shape.forest && !incumbent.optimal()) {
        Coloring trees = color_forest(instance, terminator);
        least = std::min(least, cost(instance, trees));
        incumbent.offer(std::move(trees));
    }
    return least;
}

}  // namespace

Outcome run_search(const Instance& instance, const Options& options, Terminator& terminator) {
    const bool exact = options.method == Method::exact;
    Outcome outcome;
    if (instance.edge_count() == 0) {
        outcome.guarantee = 1.0;
        outcome.trace = {{terminator.seconds(), 0.0, 0.0}};
        return outcome;
    }
    const Work budget = exact || options.control.time_limit ? endless : default_work(instance);
    const Shape shape = shape_of(instance, terminator);
    if (options.max_colors && *options.max_colors < instance.max_degree()) {
        color_within(instance, shape, *options.max_colors, budget, terminator);  // Throws.
    }

    const Levels levels(instance, terminator);
    Goal goal;
    goal.max_colors = options.max_colors;
    goal.gap = options.gap;
    Incumbent incumbent(instance, levels, goal, terminator);
    const double quick =
        offer_quick_colorings(incumbent, color_greedily(instance, terminator), shape, terminator);
    if (options.start) incumbent.offer(import_coloring(instance, *options.start, terminator));
    if (!incumbent.has_coloring()) {
        incumbent.offer(color_within(instance, shape, *options.max_colors, budget, terminator));
    }
    offer_few_colors(incumbent, shape, terminator);
    search_in_rounds(incumbent, shape, budget, terminator);

    outcome.coloring = incumbent.coloring();
    outcome.optimal = incumbent.optimal();
    outcome.lower_bound = incumbent.lower_bound();
    outcome.odd_set_bound = incumbent.lower_bound_by(Proof::odd_sets);
    outcome.lp_bound = incumbent.lower_bound_by(Proof::lp);
    outcome.reached_gap = incumbent.within_gap();
    outcome.cut_short = terminator.stopped();
    outcome.guarantee = exact && outcome.optimal ? 1.0 : guarantee_of(incumbent, shape, quick);
    outcome.trace = incumbent.trace();
    return outcome;
}

}  // namespace mec
