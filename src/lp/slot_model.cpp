#include "lp/slot_model.h"

#include <algorithm>
#include <utility>

namespace mec {
namespace {

/// Each pass frees fewer edges than the one before, and stopping early is safe.
constexpr int most_passes = 6;
constexpr Work work_per_edge = 6;

}  // namespace

std::int64_t SlotModel::share_count() const {
    std::int64_t shares = 0;
    for (const Demand& demand : demands) shares += demand.reach;
    return shares;
}

int slots_by_degree(const Levels& levels, const std::vector<EdgeId>& leaders, Level level) {
    const auto end = std::lower_bound(leaders.begin(), leaders.end(), levels.first_edge(level + 1));
    return static_cast<int>(end - leaders.begin());
}

std::vector<EdgeId> contested_edges(const Instance& instance, const Levels& levels,
                                    const std::vector<EdgeId>& leaders, EdgeId end,
                                    Terminator& terminator) {
    std::vector<int> degree(instance.vertex_count());
    std::vector<EdgeId> edges;
    for (EdgeId e = end - 1; e >= 0; --e) {
        ++degree[instance.edge(e).u];
        ++degree[instance.edge(e).v];
        edges.push_back(e);
    }
    for (int pass = 0, before = none; pass < most_passes && count(edges) != before; ++pass) {
        before = count(edges);
        int kept = 0;
        int slots = count(leaders);
        for (const EdgeId e : edges) {
            while (levels.of(leaders[slots - 1]) > levels.of(e)) --slots;
            const auto [u, v] = instance.edge(e);
            if (degree[u] + degree[v] - 2 < slots) {
                --degree[u];
                --degree[v];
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
                          std::vector<Level> tiers, Level floor) {
    SlotModel model;
    model.tiers = std::move(tiers);
    const Ticks floor_price = levels.price(floor);
    for (const EdgeId e : leaders) {
        model.offset += std::min(floor_price, levels.price(levels.of(e)));
    }

    model.vertex_count = 2;
    for (int tier = 0, before = 0; tier < model.tier_count(); ++tier) {
        model.prices.push_back(levels.price(model.tiers[tier]) - floor_price);
        const int slots = slots_by_degree(levels, leaders, model.tiers[tier]);
        if (slots > before) model.demands.push_back({0, 1, tier + 1, slots - before});
        before = slots;
    }

    std::vector<Vertex> number(instance.vertex_count(), none);
    const auto renumbered = [&](Vertex v) {
        if (number[v] == none) number[v] = model.vertex_count++;
        return number[v];
    };
    int tier = 0;
    for (const EdgeId e : edges) {
        while (model.tiers[tier] < levels.of(e)) ++tier;
        const Edge& edge = instance.edge(e);
        model.demands.push_back({renumbered(edge.u), renumbered(edge.v), tier + 1, 1});
    }
    return model;
}

}  // namespace mec
