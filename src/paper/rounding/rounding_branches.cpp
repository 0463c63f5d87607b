#include "paper/rounding/rounding_branches.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>
#include <vector>

#include "paper/rounding/rounding_line.h"
#include "paper/rounding/split.h"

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

}  // namespace

Ticks bound_needed(Ticks cost, double ratio) {
    const double needed = std::ceil(static_cast<double>(cost) * (1.0 + margin) / ratio);
    return std::min(cost, static_cast<Ticks>(needed));
}

Branches branch_on_slots(const Instance& instance, const Levels& levels, Ticks cost,
                         const Branching& branching, Terminator& terminator) {
    const SlotModel model = fine_slot_model(instance, levels, terminator);
    Branches branches;
    branches.bound = cost;
    const auto is_open = [&](const Group& group) {
        return !terminator.stopped() && group.bound < bound_needed(cost, branching.ratio);
    };
    std::vector<Group> open{{EndLimits(model.tier_count()), 0}};
    while (!open.empty()) {
        Group group = std::move(open.back());
        open.pop_back();
        SlotLine line;
        if (is_open(group)) {
            const Ticks cutoff = bound_needed(cost, branching.ratio);
            line = settle_line(instance, levels, model, group.limits, cutoff, terminator);
            ++branches.solved;
            group.bound = std::max(group.bound, line.bound);
            if (!line.ends.empty()) cost = branching.color(line.deadlines);
        }
        const bool goes_on = !line.ends.empty() && is_open(group);
        const auto unmatched =
            goes_on ? unmatched_horizon(instance, line.deadlines, branching.horizon, terminator)
                    : std::nullopt;
        const auto fractional = fractional_tier(line.ends, branching.horizon);
        if (unmatched && !terminator.stopped()) {
            // No coloring keeps all deadlines before that horizon, so each is late on some tier.
            const auto tier = loose_tier(line.ends, *unmatched, group.limits);
            if (tier) {
                divide(group, *tier, std::ceil(line.ends[*tier]), open);
            } else {
                ++branches.empty;
            }
        } else if (goes_on && fractional) {
            divide(group, *fractional, std::floor(line.ends[*fractional]), open);
        } else {
            branches.bound = std::min(branches.bound, group.bound);
        }
    }
    return branches;
}

}  // namespace mec
