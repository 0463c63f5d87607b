#include "partial/relaxation.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <map>
#include <set>
#include <utility>

#include "adapters/glpk_program.h"
#include "model/shape.h"
#include "partial/subgraph.h"

namespace mec::partial {
namespace {

constexpr int descent_sweeps = 24;
constexpr int short_sweeps = 4;
constexpr int most_program_entries = 40'000;
/// So many different lists at one resource get a limit of their own.
constexpr int most_lists = 16;

void add_limit(Resources& limits, int key, std::int64_t most, Span<EdgeId> edges) {
    if (most < count(edges)) limits.add({{}, {}, key}, static_cast<int>(most), edges);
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
        add_limit(limits, none, std::int64_t{count(slots)} * instance.capacity(r), within);
    }
}

/// A component with an odd number of ports leaves one idle in every class.
void add_odd_limits(const Packing& packing, Resources& limits, Terminator& terminator) {
    const Instance& instance = packing.instance;
    const std::vector<Vertex> roots = component_roots(instance, terminator);
    std::vector<std::int64_t> ports(roots.size());
    std::vector<std::int64_t> ends(roots.size());
    for (Vertex v = 0; v < count(roots); ++v) {
        ports[roots[v]] += instance.ports(v);
        ends[roots[v]] += std::min<std::int64_t>(instance.degree(v),
                                                 std::int64_t{packing.slots} * instance.ports(v));
    }
    std::map<Vertex, std::vector<EdgeId>> crowded;
    for (EdgeId e = 0; e < instance.edge_count(); ++e) {
        const Vertex root = roots[instance.edge(e).u];
        if (ports[root] / 2 * packing.slots * 2 < ends[root]) crowded[root].push_back(e);
    }
    for (const auto& [root, edges] : crowded)
        add_limit(limits, none, ports[root] / 2 * packing.slots, edges);
}

/// The key of a limit is its resource, if it is no more than that.
Resources limits_of(const Packing& packing, Terminator& terminator) {
    const Instance& instance = packing.instance;
    Resources limits;
    for (Resource r = 0; r < instance.resource_count(); ++r) {
        add_limit(limits, r, std::int64_t{packing.slots} * instance.capacity(r), instance.users(r));
        if (instance.lists().any()) add_list_limits(instance, r, limits, terminator);
    }
    const Order& order = instance.order();
    for (OrderGroup t = 0; t < order.size(); ++t) {
        if (order.gap(t) > 1)
            add_limit(limits, none, 1 + (packing.slots - 1) / order.gap(t), order.members(t));
    }
    add_odd_limits(packing, limits, terminator);
    limits.index(instance.edge_count(), terminator);
    return limits;
}

void set_price(Relaxation& relaxed, Resource r, Ticks price) {
    const Ticks rise = price - std::exchange(relaxed.prices[r], price);
    if (rise == 0) return;
    relaxed.bound += rise * relaxed.limits.capacity(r);
    for (const EdgeId e : relaxed.limits.users(r)) {
        relaxed.bound -= std::max(Ticks{0}, relaxed.profits[e]);
        relaxed.bound += std::max(Ticks{0}, relaxed.profits[e] -= rise);
    }
}

/// Coordinate descent: each price in turn goes between the last user that fits and the next. The
/// first steps are short, so that the limits of an edge come to share its value.
void descend(Relaxation& relaxed, Work end, Terminator& terminator) {
    std::vector<Ticks> bids;
    for (int sweep = 0; sweep < descent_sweeps && terminator.work() < end; ++sweep) {
        for (Resource r = relaxed.limits.size() - 1; r >= 0; --r) {
            bids.clear();
            for (const EdgeId e : relaxed.limits.users(r)) {
                bids.push_back(std::max(Ticks{0}, relaxed.profits[e] + relaxed.prices[r]));
            }
            const auto next = bids.begin() + relaxed.limits.capacity(r);
            std::nth_element(bids.begin(), next, bids.end(), std::greater<>());
            const Ticks best = (*next + *std::min_element(bids.begin(), next)) / 2;
            set_price(relaxed, r, sweep < short_sweeps ? (3 * relaxed.prices[r] + best) / 4 : best);
            if (terminator.spend(12 * Work{count(bids)})) return;
        }
    }
}

void solve_program(const Packing& packing, Relaxation& relaxed, Work budget,
                   Terminator& terminator) {
    const auto scale =
        static_cast<double>(*std::max_element(packing.values.begin(), packing.values.end()));
    LinearProgram program(LinearProgram::Goal::maximize);
    program.set_tolerance(1e-10);
    for (const Ticks value : packing.values)
        program.add_column(static_cast<double>(value) / scale, {0.0, 1.0});
    for (Resource r = 0; r < relaxed.limits.size(); ++r) {
        std::vector<Term> terms;
        for (const EdgeId e : relaxed.limits.users(r)) terms.push_back({e, 1.0});
        program.add_row(Range::at_most(relaxed.limits.capacity(r)), terms);
    }
    if (program.solve(terminator, LinearProgram::Simplex::primal, budget) !=
        LinearProgram::Status::optimal)
        return;
    const std::vector<double> duals = program.row_duals();
    for (Resource r = 0; r < count(duals); ++r) {
        set_price(relaxed, r,
                  static_cast<Ticks>(std::round(std::clamp(duals[r], 0.0, 1.0) * scale)));
    }
    const std::vector<double> shares = program.column_values();
    for (EdgeId e = 0; e < count(shares); ++e) relaxed.chosen[e] = shares[e] > 0.5;
}

}  // namespace

Relaxation relax(const Packing& packing, Work budget, Terminator& terminator) {
    const Instance& instance = packing.instance;
    Relaxation relaxed{limits_of(packing, terminator), {}, packing.values, {}};
    const Resources& limits = relaxed.limits;
    relaxed.prices.resize(limits.size());
    for (const Ticks value : packing.values) relaxed.bound += value;
    descend(relaxed, terminator.work() + budget / 3, terminator);
    for (const Ticks profit : relaxed.profits) relaxed.chosen.push_back(profit > 0);
    if (instance.plain() && !terminator.stopped()) {
        std::vector<std::int64_t> prices(instance.vertex_count());
        int vertices = 0;
        for (; vertices < limits.size() && limits.source(vertices).key != none; ++vertices) {
            prices[limits.source(vertices).key] =
                static_cast<std::int64_t>((2 * relaxed.prices[vertices] + grain / 2) / grain);
        }
        std::vector<std::int64_t> values;
        for (const Ticks value : packing.values)
            values.push_back(static_cast<std::int64_t>(value / grain));
        Subgraph subgraph =
            heaviest_subgraph(instance, values, prices, packing.slots, budget, terminator);
        relaxed.chosen = std::move(subgraph.chosen);
        for (Resource r = 0; r < vertices; ++r) {
            set_price(relaxed, r, subgraph.double_prices[limits.source(r).key] * (grain / 2));
        }
        if (vertices == limits.size()) return relaxed;
    }
    const bool is_small = limits.use_count() + instance.edge_count() <= most_program_entries;
    if (is_small && limits.size() > 0 && !terminator.stopped())
        solve_program(packing, relaxed, budget / 4, terminator);
    return relaxed;
}

}  // namespace mec::partial
