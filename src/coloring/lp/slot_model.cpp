#include "coloring/lp/slot_model.h"

#include <algorithm>
#include <utility>

namespace mec {
namespace {

int tier_for(const SlotModel& model, Level level) {
    const auto first = model.tiers.begin();
    return static_cast<int>(std::lower_bound(first, model.tiers.end() - 1, level) - first);
}

}  // namespace

int SlotModel::add_resource(int capacity) {
    capacities.push_back(capacity);
    return count(capacities) - 1;
}

void SlotModel::add_demand(const std::vector<int>& resources, int reach, int copies, int lift) {
    demands.push_back({count(uses), count(uses) + count(resources), reach, copies, lift});
    uses.insert(uses.end(), resources.begin(), resources.end());
}

void SlotModel::add_groups(const std::vector<Group>& groups) {
    if (groups.empty()) return;
    std::vector<std::vector<int>> added(demands.size());
    for (const Group& group : groups) {
        const int resource = add_resource(group.capacity);
        for (const int demand : group.demands) added[demand].push_back(resource);
    }
    const std::vector<int> old = std::exchange(uses, {});
    for (int i = 0; i < count(demands); ++i) {
        const int first = std::exchange(demands[i].first_use, count(uses));
        uses.insert(uses.end(), old.begin() + first, old.begin() + demands[i].end_use);
        uses.insert(uses.end(), added[i].begin(), added[i].end());
        demands[i].end_use = count(uses);
    }
}

void SlotModel::require_slots(int tier, int least) {
    if (least > 0) add_demand({add_resource()}, tier + 1, least);
}

void SlotModel::limit_slots(int tier, int most) {
    const auto later = std::find_if(limits.begin(), limits.end(),
                                    [tier](const Limit& limit) { return limit.tier >= tier; });
    if (later != limits.end() && later->tier == tier) {
        later->most = std::min(later->most, most);
    } else {
        limits.insert(later, {tier, most});
    }
}

std::int64_t SlotModel::share_count() const {
    std::int64_t shares = 0;
    for (const Demand& demand : demands) shares += demand.reach;
    return shares;
}

std::vector<double> SlotModel::slots_for(const std::vector<double>& loads) const {
    std::vector<double> slots(tier_count());
    for (int resource = 0, i = 0; resource < resource_count(); ++resource) {
        for (double& most : slots) most = std::max(most, loads[i++] / capacities[resource]);
    }
    return slots;
}

bool same_demands(const SlotModel& from, const SlotModel& to) {
    return count(from.demands) == count(to.demands) && from.offset == to.offset &&
           from.resource_count() <= to.resource_count();
}

std::vector<double> carry_over(const std::vector<double>& multipliers, const SlotModel& from,
                               const SlotModel& to) {
    std::vector<double> carried(to.load_count());
    for (int tier = 0; tier < to.tier_count(); ++tier) {
        const int below = tier_for(from, to.tiers[tier]);
        const int above = std::max(0, below - 1);
        const auto span = static_cast<double>(from.prices[above] - from.prices[below]);
        const double lift =
            span > 0.0 ? static_cast<double>(to.prices[tier] - from.prices[below]) / span : 0.0;
        for (int resource = 0; resource < from.resource_count(); ++resource) {
            const double* row = &multipliers[resource * from.tier_count()];
            carried[resource * to.tier_count() + tier] =
                row[below] + lift * (row[above] - row[below]);
        }
    }
    return carried;
}

std::optional<SlotSolution> carry_over(const SlotSolution& solution, const SlotModel& from,
                                       const SlotModel& to) {
    if (solution.shares.empty() || !same_demands(from, to)) return std::nullopt;
    SlotSolution start;
    start.multipliers = carry_over(solution.multipliers, from, to);
    for (const auto [demand, tier, amount] : solution.shares) {
        const int last = to.demands[demand].reach - 1;
        const bool at_own_price = tier + 1 == from.demands[demand].reach;
        const int next = at_own_price ? last : std::min(last, tier_for(to, from.tiers[tier]));
        start.shares.push_back({demand, next, amount});
    }
    return start;
}

}  // namespace mec
