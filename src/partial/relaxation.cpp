// What bounds the value, and guides the search: forget which class an edge takes, and keep only how
// many edges of each set fit into all classes together. Any prices on those limits give a bound
// (Lagrangian relaxation), which is added up in whole numbers, however the prices were found.
#include <map>
#include <set>

#include "model/shape.h"
#include "partial/search.h"

namespace mec::partial {
namespace {

constexpr int short_sweeps = 4;
constexpr int exact_sweeps = 20;
/// The long sweeps are at most so many, and read at most so many entries together.
constexpr int most_long_sweeps = 200;
constexpr int most_long_entries = 2'000'000;
/// So many different lists at one resource get a limit of their own.
constexpr int most_lists = 16;

void add_limit(Resources& limits, std::int64_t most, Span<EdgeId> edges) {
    if (most < count(edges)) limits.add({}, static_cast<int>(most), edges);
}

/// Hall's condition: the users whose lists lie within a set of slots fit only into those. The sets
/// are the lists themselves, and their union.
void add_list_limits(const Instance& instance, Resource r, Resources& limits,
                     Terminator& terminator) {
    const ClassLists& lists = instance.lists();
    std::set<std::vector<Color>> sets;
    std::set<Color> all;
    for (const EdgeId e : instance.users(r)) {
        if (count(sets) < most_lists) sets.emplace(lists.of(e).begin(), lists.of(e).end());
        all.insert(lists.of(e).begin(), lists.of(e).end());
        if (terminator.spend(Work{2} * most_lists * count(lists.of(e)))) return;
    }
    sets.emplace(all.begin(), all.end());
    for (const std::vector<Color>& slots : sets) {
        std::vector<EdgeId> within;
        for (const EdgeId e : instance.users(r)) {
            const Span<Color> own = lists.of(e);
            if (count(own) > 0 &&
                std::includes(slots.begin(), slots.end(), own.begin(), own.end())) {
                within.push_back(e);
            }
        }
        add_limit(limits, std::int64_t{count(slots)} * instance.capacity(r), within);
    }
}

/// A component with an odd number of ports leaves one idle in every class. In a bipartite graph
/// the vertices' limits say as much.
void add_odd_limits(const Packing& packing, Resources& limits, Terminator& terminator) {
    const Instance& instance = packing.instance;
    const std::vector<Vertex> roots = component_roots(instance, terminator);
    std::vector<std::int64_t> ports(roots.size());
    std::vector<std::int64_t> ends(roots.size());
    for (Vertex v = 0; v < count(roots); ++v) {
        const std::int64_t own = instance.ports(v);
        ports[roots[v]] += own;
        ends[roots[v]] += std::min<std::int64_t>(instance.degree(v), packing.slots * own);
    }
    std::map<Vertex, std::vector<EdgeId>> crowded;
    for (EdgeId e = 0; e < instance.edge_count(); ++e) {
        const Vertex root = roots[instance.edge(e).u];
        if (ports[root] / 2 * packing.slots * 2 < ends[root]) crowded[root].push_back(e);
    }
    if (crowded.empty() || shape_of(instance, terminator).bipartite) return;
    for (const auto& [root, edges] : crowded)
        add_limit(limits, ports[root] / 2 * packing.slots, edges);
}

/// Coordinate descent: each price in turn steps towards a place between the last user that fits and
/// the next. The first steps are short, so that the limits of an edge come to share its value. Long
/// ones then overshoot (successive over-relaxation), out of corners that no single price can leave.
void descend(Relaxation& relaxed, int long_sweeps, Work end, Terminator& terminator) {
    std::vector<Ticks> bids;
    for (int sweep = -short_sweeps; sweep < long_sweeps + exact_sweeps; ++sweep) {
        const int percent = sweep < 0 ? 25 : sweep < long_sweeps ? 190 : 100;
        for (Resource r = relaxed.limits.size() - 1; r >= 0; --r) {
            const Ticks price = relaxed.prices[r];
            bids.clear();
            for (const EdgeId e : relaxed.limits.users(r))
                bids.push_back(std::max(Ticks{0}, relaxed.profits[e] + price));
            const auto next = bids.begin() + relaxed.limits.capacity(r);
            std::nth_element(bids.begin(), next, bids.end(), std::greater<>());
            const Ticks best = (*next + *std::min_element(bids.begin(), next)) / 2;
            relaxed.set_price(r, std::max(Ticks{0}, price + (best - price) * percent / 100));
            if (terminator.spend(12 * Work{count(bids)})) return;
        }
        if (terminator.work() > end) return;
    }
}

}  // namespace

Relaxation relax(const Packing& packing, Work budget, Terminator& terminator) {
    const Instance& instance = packing.instance;
    Relaxation relaxed{{}, {}, packing.values, {}};
    Resources& limits = relaxed.limits;
    for (Resource r = 0; r < instance.resource_count(); ++r) {
        add_limit(limits, std::int64_t{packing.slots} * instance.capacity(r), instance.users(r));
        if (instance.lists().any()) add_list_limits(instance, r, limits, terminator);
    }
    const int vertices = limits.size();
    const Order& order = instance.order();
    for (OrderGroup t = 0; t < order.size(); ++t) {
        if (order.gap(t) > 1)
            add_limit(limits, 1 + (packing.slots - 1) / order.gap(t), order.members(t));
    }
    add_odd_limits(packing, limits, terminator);
    relaxed.prices.resize(limits.size());
    // Alternating paths make the prices of vertices exact. Only other limits need long sweeps.
    const bool has_others = !instance.plain() || limits.size() > vertices;
    const int long_sweeps =
        std::min(most_long_sweeps, most_long_entries / (1 + limits.use_count()));
    descend(relaxed, has_others ? long_sweeps : 0, terminator.work() + budget / 3, terminator);
    for (const Ticks profit : relaxed.profits) relaxed.chosen.push_back(profit > 0 ? 1 : 0);
    if (instance.plain() && !terminator.stopped())
        balance_vertices(relaxed, vertices, terminator.work() + budget, terminator);
    for (Resource r = 0; r < limits.size(); ++r)
        relaxed.bound += relaxed.prices[r] * limits.capacity(r);
    for (const Ticks profit : relaxed.profits) relaxed.bound += std::max(Ticks{0}, profit);
    return relaxed;
}

}  // namespace mec::partial
