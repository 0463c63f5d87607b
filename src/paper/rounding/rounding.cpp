#include "paper/rounding/rounding.h"

#include <mec/error.h>

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>

#include "coloring/bounds/degree_bound.h"
#include "coloring/classic/compact.h"
#include "paper/best_candidate.h"
#include "paper/rounding/line.h"
#include "paper/rounding/recipes.h"
#include "paper/rounding/rounding_guarantee.h"

namespace mec {
namespace {

/// Covers the rounding of a quotient, and of the cost and the bound when they are reported.
constexpr double margin = 1e-12;

/// The colorings whose numbers of classes keep some limits.
struct Group {
    EndLimits limits;
    Ticks bound = 0;
};

/// The tier of the first fractional end before the horizon.
std::optional<int> fractional_tier(const std::vector<double>& ends, int horizon) {
    for (int tier = 0; tier < count(ends) && ends[tier] < horizon; ++tier) {
        if (ends[tier] != std::floor(ends[tier])) return tier;
    }
    return std::nullopt;
}

/// The least horizon, up to `horizon`, that has no `split_by_matching`.
std::optional<int> unmatched_horizon(const Instance& instance, const Deadlines& deadlines,
                                     int horizon, Terminator& terminator) {
    if (split_by_matching(instance, deadlines, horizon, terminator)) return std::nullopt;
    int least = 2;
    while (least < horizon && split_by_matching(instance, deadlines, least, terminator)) ++least;
    return least;
}

/// The last tier whose deadline is before the horizon and that the limits would allow to end past
/// that deadline. A limit on a tier holds for the heavier ones too.
std::optional<int> loose_tier(const std::vector<double>& ends, int horizon,
                              const EndLimits& limits) {
    int most = EndLimits::unlimited;
    for (int tier = count(ends) - 1; tier >= 0; --tier) {
        most = std::min(most, limits.most[tier]);
        if (std::ceil(ends[tier]) < std::min(horizon, most)) return tier;
    }
    return std::nullopt;
}

/// Adds the groups with more than `most` classes on the tiers up to `tier`, and with no more.
void divide(const Group& group, int tier, double most, std::vector<Group>& open) {
    open.push_back(group);
    open.back().limits.least[tier] = static_cast<int>(most) + 1;
    open.push_back(group);
    open.back().limits.most[tier] = static_cast<int>(most);
}

/// The least bound that shows `cost` to be within `ratio` of the optimum.
Ticks bound_needed(Ticks cost, double ratio) {
    const double needed = std::ceil(static_cast<double>(cost) * (1.0 + margin) / ratio);
    return std::min(cost, static_cast<Ticks>(needed));
}

}  // namespace

Ticks branch_on_slots(const Instance& instance, const Levels& levels, Ticks cost, double ratio,
                      int horizon, const std::function<Ticks(const Deadlines&)>& color,
                      Terminator& terminator) {
    const SlotModel model = fine_slot_model(instance, levels, terminator);
    Ticks bound = cost;
    const auto is_open = [&](const Group& group) {
        return !terminator.stopped() && group.bound < bound_needed(cost, ratio);
    };
    std::vector<Group> open{{EndLimits(model.tier_count()), 0}};
    while (!open.empty()) {
        Group group = std::move(open.back());
        open.pop_back();
        SlotLine line;
        if (is_open(group)) {
            const Ticks cutoff = bound_needed(cost, ratio);
            line = settle_line(instance, levels, model, group.limits, cutoff, terminator);
            group.bound = std::max(group.bound, line.bound);
            if (!line.ends.empty()) cost = color(line.deadlines);
        }
        const bool goes_on = !line.ends.empty() && is_open(group);
        const auto unmatched =
            goes_on ? unmatched_horizon(instance, line.deadlines, horizon, terminator)
                    : std::nullopt;
        const auto fractional = fractional_tier(line.ends, horizon);
        if (unmatched && !terminator.stopped()) {
            // No coloring keeps all deadlines before that horizon, so each is late on some tier.
            const auto tier = loose_tier(line.ends, *unmatched, group.limits);
            if (tier) divide(group, *tier, std::ceil(line.ends[*tier]), open);
        } else if (goes_on && fractional) {
            divide(group, *fractional, std::floor(line.ends[*fractional]), open);
        } else {
            bound = std::min(bound, group.bound);
        }
    }
    return bound;
}

Outcome round_within(const Instance& instance, double ratio, Terminator& terminator) {
    const Shape shape = shape_of(instance, terminator);
    const Levels levels(instance, terminator);
    BestCandidate best(instance, levels, terminator);
    Ticks bound = levels.total(degree_leaders(instance));
    // With `insists`, linear programs step in where packing gives up.
    const auto follow_recipes = [&](const Deadlines& deadlines, bool insists) {
        for (const Recipe& recipe : rounding_recipes(shape.bipartite)) {
            if (best.cost() == bound || terminator.stopped()) break;
            const auto color = [&](FillBlocks* fill_blocks) {
                return color_by_recipe(instance, shape, deadlines, recipe, fill_blocks, terminator);
            };
            auto coloring = color(pack_into_blocks);
            if (!coloring && insists) coloring = color(assign_to_blocks);
            if (!coloring) continue;
            compact(instance, *coloring, terminator);
            best.offer(std::move(*coloring));
        }
        return best.cost();
    };
    // Greedy's own ratio holds against the degree bound, often with equality.
    const auto is_shown = [&] {
        return ratio >= greedy_guarantee(instance) || bound >= bound_needed(best.cost(), ratio);
    };

    best.offer(color_greedily(instance, terminator));
    if (best.cost() > bound) {
        const SlotLine line = sketch_line(instance, levels, terminator);
        bound = line.bound;
        if (!line.ends.empty()) follow_recipes(line.deadlines, false);
    }
    const Ticks lp_bound = bound;
    if (!is_shown() && !terminator.stopped()) {
        const auto color = [&](const Deadlines& due) { return follow_recipes(due, true); };
        bound = std::max(lp_bound, branch_on_slots(instance, levels, best.cost(), ratio,
                                                   rounding_horizon, color, terminator));
    }

    // The proof assumes exact arithmetic, so the ratio is claimed on the bound's word alone.
    Outcome outcome = best.finished(is_shown() ? ratio : greedy_guarantee(instance));
    outcome.lower_bound = levels.as_bound(bound);
    outcome.lp_bound = levels.as_bound(lp_bound);
    outcome.optimal = best.cost() == bound;
    outcome.cut_short = !outcome.optimal && terminator.stopped();
    if (outcome.cut_short) outcome.guarantee.reset();
    return outcome;
}

Outcome run_rounding(const Instance& instance, Terminator& terminator) {
    if (instance.edge_count() > rounding_size_limit) {
        throw Error(ErrorKind::too_large,
                    R"(The method "rounding" takes at most )" +
                        std::to_string(rounding_size_limit) + " edges, and this graph has " +
                        std::to_string(instance.edge_count()) +
                        R"(. The methods "auto" and "greedy" take any size.)");
    }
    const double ratio = rounding_guarantee(instance, shape_of(instance, terminator));
    return round_within(instance, ratio, terminator);
}

}  // namespace mec
