#include "coloring/lp/odd_set_rows.h"

#include <algorithm>
#include <map>
#include <utility>

#include "coloring/bounds/overfull.h"

namespace mec {
namespace {

/// A tier with fewer slots, or a set that is overfull by less, is put down to the solver's error.
constexpr double least_slots = 0.05;
constexpr double least_excess = 0.02;
constexpr int most_new_sets = 20;
/// The sets together may hold each vertex about so often, which keeps the model linear in size.
constexpr Work most_overlap = 24;
constexpr Work cut_work_per_edge = 20'000;

}  // namespace

bool OddSetRows::separate(const SlotModel& model, const std::vector<EdgeId>& edges,
                          const SlotSolution& solution) {
    std::vector<std::vector<EdgeLoad>> loads(model.tier_count());
    for (const auto [demand, tier, amount] : solution.shares) {
        if (demand >= count(edges)) continue;
        const Edge ends = instance_.edge(edges[demand]);
        const double lifted = amount * model.demands[demand].lift_on(tier);
        loads[tier].push_back({ends, amount - lifted});
        if (lifted > 0.0) loads[tier - 1].push_back({ends, lifted});
    }
    // A set is worth the price of the slots in which it is overfull.
    std::map<std::vector<Vertex>, double> worth;
    const Work end = terminator_.work() + cut_work_per_edge * count(edges);
    for (int tier = 0; tier < model.tier_count() && !terminator_.stopped(); ++tier) {
        if (solution.slots[tier] < least_slots) continue;
        OverfullSets found = find_overfull_sets(instance_.vertex_count(), std::move(loads[tier]),
                                                solution.slots[tier], least_excess, 3,
                                                end - terminator_.work(), terminator_);
        for (std::vector<Vertex>& set : found.sets) {
            std::sort(set.begin(), set.end());
            worth[std::move(set)] += solution.slots[tier] * model.relative_price(tier);
        }
    }
    for (const auto& set : sets_) worth.erase(set);
    std::vector<std::pair<double, std::vector<Vertex>>> ranked;
    ranked.reserve(worth.size());
    for (const auto& [set, value] : worth) ranked.emplace_back(-value, set);
    std::sort(ranked.begin(), ranked.end());

    const int before = count(sets_);
    const int most = before + most_new_sets + count(ranked) / 8;
    for (auto& [value, set] : ranked) {
        if (count(sets_) == most || degree_sum_ > 2 * most_overlap * count(edges)) break;
        for (const Vertex v : set) degree_sum_ += instance_.degree(v);
        sets_.push_back(std::move(set));
    }
    return count(sets_) > before;
}

std::vector<SlotModel::Group> OddSetRows::groups(const std::vector<EdgeId>& edges) const {
    std::vector<SlotModel::Group> groups;
    for (const std::vector<Vertex>& set : sets_) {
        groups.push_back({{}, count(set) / 2});
        for (const EdgeId e : edges_within(instance_, set, terminator_)) {
            const auto place = std::lower_bound(edges.begin(), edges.end(), e);
            if (place == edges.end() || *place != e) continue;
            groups.back().demands.push_back(static_cast<int>(place - edges.begin()));
        }
    }
    return groups;
}

}  // namespace mec
