#include "coloring/search/search.h"

#include <algorithm>

#include "coloring/bounds/implied_resources.h"
#include "coloring/bounds/least_leaders.h"
#include "coloring/classic/greedy.h"
#include "coloring/search/starts/feasibility.h"
#include "coloring/search/starts/infeasible_core.h"
#include "coloring/search/starts/starts.h"
#include "coloring/search/techniques.h"
#include "paper/rounding/rounding_guarantee.h"
#include "paper/trees/trees.h"

namespace mec {
namespace {

/// `unconstrained` is the cost of the quick methods, whose ratios hold with or without a limit on
/// the colors, since a limit can only raise the optimum.
std::optional<double> guarantee_of(const Incumbent& incumbent, const Shape& shape,
                                   double unconstrained) {
    std::optional<double> guarantee;
    const auto claim = [&](double ratio) {
        guarantee = std::min(ratio, guarantee.value_or(ratio));
    };
    const Instance& instance = incumbent.instance();
    if (!instance.plain()) return std::nullopt;
    if (incumbent.cost() <= unconstrained) {
        claim(greedy_guarantee(instance));
        if (shape.forest) claim(trees_guarantee);
    }
    const double rounding = rounding_guarantee(instance, shape);
    if (incumbent.cost() <= rounding * incumbent.lower_bound()) claim(rounding);
    return guarantee;
}

}  // namespace

Outcome run_search(const Instance& given, const Options& options, Terminator& terminator) {
    const Tuning tuning{options.without_techniques};
    validate_tuning(tuning);
    std::optional<Instance> tightened;
    if (!given.plain()) tightened = with_implied_resources(given, terminator);
    const Instance& instance = tightened ? *tightened : given;
    const bool exact = options.method == Method::exact;
    Outcome outcome;
    if (instance.edge_count() == 0) {
        outcome.guarantee = 1.0;
        outcome.optimal = true;
        outcome.trace = {{terminator.seconds(), 0.0, 0.0}};
        return outcome;
    }
    const Work budget = exact || options.control.time_limit ? endless : default_work(instance);
    const Shape shape = shape_of(instance, terminator);
    // Only the given resources can tell which rule stands in the way.
    const auto any_coloring = [&] {
        return given.plain() ? color_within(given, shape, *options.max_colors, budget, terminator)
                             : color_within_rules(given, options.max_colors, budget, terminator);
    };
    const int least = least_colors(instance, terminator);
    if (available_colors(instance, options.max_colors) < least) {
        if (!given.plain() && terminator.poll()) refuse_in_haste(given, options.max_colors, least);
        any_coloring();  // Throws, and says why.
    }

    const Levels levels(instance, terminator);
    Incumbent incumbent(instance, levels, {options.max_colors, options.gap, {}, false, tuning},
                        terminator);
    const double quick = offer_starts(incumbent, shape, terminator, options.start, any_coloring);
    const Work left = budget < endless ? std::max(budget / 3, budget - terminator.work()) : endless;
    outcome.techniques = run_portfolio(incumbent, shape, left, terminator);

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
