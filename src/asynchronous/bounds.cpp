// Lower bounds on the makespan. Each rests on a set of edges of which only so many run at once.
#include "asynchronous/search.h"
#include "coloring/bounds/implied_resources.h"
#include "coloring/bounds/overfull.h"

namespace mec::asynchronous {
namespace {

constexpr Work odd_set_work = 20'000'000;
constexpr int odd_set_rounds = 8;

/// For `edges`, longest first, of which `capacity` run at once.
Time set_bound(const Shop& shop, Span<EdgeId> edges, int capacity, Terminator& terminator) {
    // Of the k * capacity + 1 longest, some k + 1 run one after another.
    std::vector<Time> sums{0};
    sums.reserve(edges.size() + 1);
    for (const EdgeId e : edges) sums.push_back(sums.back() + shop.length[e]);
    Time bound = (sums.back() + capacity - 1) / capacity;
    for (int k = 1, last = capacity; last < count(edges); ++k, last += capacity) {
        bound = std::max(bound, sums[last + 1] - sums[last - k]);
    }
    terminator.spend(10 + 4 * Work{count(edges)});
    if (shop.instance.order().size() == 0) return bound;

    // The edges with the longest heads all run between the least of those heads and their least
    // tail.
    std::vector<EdgeId> sorted(edges.begin(), edges.end());
    for (const Direction direction : {forward, backward}) {
        const std::vector<Time>& head = shop.head[direction];
        const std::vector<Time>& tails = shop.head[1 - direction];
        std::sort(sorted.begin(), sorted.end(), [&](int a, int b) { return head[a] > head[b]; });
        Time load = 0;
        Time tail = end_of_time;
        for (const EdgeId e : sorted) {
            load += shop.length[e];
            tail = std::min(tail, tails[e]);
            bound = std::max(bound, head[e] + (load + capacity - 1) / capacity + tail);
        }
        terminator.spend(20 * Work{count(edges)});
    }
    return bound;
}

}  // namespace

Time resource_bound(const Shop& shop, const Instance& instance, Terminator& terminator) {
    Time bound = 0;
    for (EdgeId e = 0; e < shop.size(); ++e)
        bound = std::max(bound, shop.head[forward][e] + shop.length[e]);
    for (Resource r = 0; r < instance.resource_count() && !terminator.stopped(); ++r) {
        const Time needed = set_bound(shop, instance.users(r), instance.capacity(r), terminator);
        bound = std::max(bound, needed);
    }
    return bound;
}

Time implied_bound(const Shop& shop, Time bound, Terminator& terminator) {
    const Instance& instance = shop.instance;
    if (!instance.plain()) {
        bound = std::max(
            bound, resource_bound(shop, with_implied_resources(instance, terminator), terminator));
    }
    for (int round = 0; round < odd_set_rounds && !terminator.stopped(); ++round) {
        std::vector<EdgeLoad> loads;
        for (EdgeId e = 0; e < shop.size(); ++e) {
            const Edge ends = instance.edge(e);
            if (shop.length[e] == 0 || instance.ports(ends.u) + instance.ports(ends.v) > 2)
                continue;
            loads.push_back(
                {ends, static_cast<double>(shop.length[e]) / static_cast<double>(bound)});
        }
        const Time before = bound;
        const OverfullSets found =
            find_overfull_sets(instance.vertex_count(), std::move(loads), 1.0 + 1e-10, 1e-9, 3,
                               odd_set_work, terminator);
        for (const std::vector<Vertex>& set : found.sets) {
            bound = std::max(bound, set_bound(shop, edges_within(instance, set, terminator),
                                              count(set) / 2, terminator));
        }
        if (bound == before) break;
    }
    return bound;
}

}  // namespace mec::asynchronous
