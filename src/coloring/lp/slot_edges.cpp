#include "coloring/lp/slot_edges.h"

#include <algorithm>
#include <utility>

namespace mec {
namespace {

/// Each pass frees fewer edges than the one before, and stopping early is safe.
constexpr int most_pruning_passes = 6;
constexpr Work work_per_edge = 6;

/// Adds `copies` edges of `level`, which must not be lighter than the last tier.
void add_edges(SlotModel& model, const Levels& levels, Between between,
               const std::vector<int>& resources, Level level, int copies) {
    const std::vector<Level>& tiers = model.tiers;
    const auto tier =
        static_cast<int>(std::lower_bound(tiers.begin(), tiers.end(), level) - tiers.begin());
    Ticks lift = 0;
    if (between == Between::interpolated && tier > 0) {
        const Ticks below = levels.price(tiers[tier]);
        lift = ((levels.price(level) - below) << SlotModel::lift_bits) /
               (levels.price(tiers[tier - 1]) - below);
    }
    model.add_demand(resources, tier + 1, copies, static_cast<int>(lift));
}

}  // namespace

std::vector<EdgeId> contested_edges(const Instance& instance, const Levels& levels,
                                    const std::vector<EdgeId>& leaders, EdgeId end,
                                    Terminator& terminator) {
    std::vector<int> others(instance.resource_count(), -1);
    std::vector<EdgeId> edges;
    for (EdgeId e = end - 1; e >= 0; --e) {
        for (const Resource r : instance.resources(e)) ++others[r];
        edges.push_back(e);
    }
    for (int pass = 0, before = none; pass < most_pruning_passes && count(edges) != before;
         ++pass) {
        before = count(edges);
        int kept = 0;
        int slots = count(leaders);
        for (const EdgeId e : edges) {
            while (levels.of(leaders[slots - 1]) > levels.of(e)) --slots;
            const Uses uses = instance.resources(e);
            double filled = 0.0;
            for (const Resource r : uses) filled += 1.0 * others[r] / instance.capacity(r);
            if (filled + 1.0 <= slots) {
                for (const Resource r : uses) --others[r];
            } else {
                edges[kept++] = e;
            }
        }
        edges.resize(kept);
        terminator.spend(work_per_edge * before);
    }
    std::reverse(edges.begin(), edges.end());
    return edges;
}

SlotModel make_slot_model(const Instance& instance, const Levels& levels,
                          const std::vector<EdgeId>& leaders, const std::vector<EdgeId>& edges,
                          std::vector<Level> tiers, Level floor, Between between) {
    SlotModel model;
    model.tiers = std::move(tiers);
    const Ticks floor_price = levels.price(floor);
    for (const Level tier : model.tiers) model.prices.push_back(levels.price(tier) - floor_price);
    for (const EdgeId e : leaders) {
        model.offset += std::min(floor_price, levels.price(levels.of(e)));
    }

    std::vector<int> resources{model.add_resource()};
    std::vector<int> number(instance.resource_count(), none);
    for (const EdgeId e : edges) {
        resources.clear();
        for (const Resource r : instance.resources(e)) {
            if (number[r] == none) number[r] = model.add_resource(instance.capacity(r));
            resources.push_back(number[r]);
        }
        if (resources.empty()) resources.push_back(model.add_resource());
        add_edges(model, levels, between, resources, levels.of(e), 1);
    }
    for (int i = 0, first = 0; i < count(leaders); first = i) {
        const Level level = levels.of(leaders[i]);
        if (level > model.tiers.back()) break;
        while (i < count(leaders) && levels.of(leaders[i]) == level) ++i;
        add_edges(model, levels, between, {0}, level, i - first);
    }
    return model;
}

}  // namespace mec
