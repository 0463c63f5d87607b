#include "paper/rounding/split.h"

#include <algorithm>

#include "adapters/boost_matching.h"
#include "adapters/flow.h"
#include "coloring/classic/koenig.h"
#include "engine/tables/used_colors.h"

namespace mec {
namespace {

constexpr Work work_per_arc = 50;

/// A network whose arcs have lower bounds. Each becomes a supply at one end and a demand at the
/// other, and a maximum flow has to meet them all.
class Circulation {
public:
    int add_node() {
        supply_.push_back(0);
        return network_.node_count++;
    }

    /// Returns the arc's number.
    int add_arc(Edge arc, int least, int most) {
        supply_[arc.u] -= least;
        supply_[arc.v] += least;
        network_.add_arc(arc.u, arc.v, most - least);
        return count(network_.arcs) - 1;
    }

    /// What each arc carries beyond its lower bound. Call it once.
    std::optional<std::vector<int>> solve(Terminator& terminator) {
        const int source = add_node();
        const int sink = add_node();
        int needed = 0;
        for (int node = 0; node < source; ++node) {
            if (supply_[node] > 0) network_.add_arc(source, node, supply_[node]);
            if (supply_[node] < 0) network_.add_arc(node, sink, -supply_[node]);
            needed += std::max(0, supply_[node]);
        }
        const Flow flow = maximum_flow(network_, source, sink);
        terminator.spend(work_per_arc * count(network_.arcs));
        return flow.value == needed ? std::optional(flow.on_arc) : std::nullopt;
    }

private:
    Network network_;
    std::vector<int> supply_;
};

/// For each vertex, the least k below `horizon` at which it has k edges with a deadline up to k;
/// `horizon` if there is none.
std::vector<int> tight_slots(const Instance& instance, const Deadlines& deadlines, int horizon) {
    std::vector<int> tight(instance.vertex_count(), horizon);
    for (Vertex v = 0; v < instance.vertex_count(); ++v) {
        int seen = 0;
        for (const EdgeId e : instance.incident(v)) {
            if (++seen >= deadlines[e]) tight[v] = std::min(tight[v], deadlines[e]);
        }
    }
    return tight;
}

}  // namespace

// Flow runs from a hub down the chain of a left vertex, along an edge, and up the chain of a right
// vertex back to the hub. An edge hangs lower the earlier its deadline, so each arc of a chain
// counts the chosen edges among its vertex's first few. A chain has a link wherever that count has
// to rise.
std::optional<std::vector<EdgeId>> split_by_flow(const Instance& bipartite,
                                                 const std::vector<bool>& side,
                                                 const Deadlines& deadlines, int slots,
                                                 Terminator& terminator) {
    Circulation circulation;
    const int hub = circulation.add_node();
    std::vector<Edge> arcs(bipartite.edge_count());
    for (Vertex v = 0; v < bipartite.vertex_count(); ++v) {
        int node = circulation.add_node();
        int needed = 0;
        const auto link_to = [&](int above, int least) {
            circulation.add_arc(side[v] ? Edge{node, above} : Edge{above, node}, least, slots);
            node = above;
        };
        int seen = 0;
        for (const EdgeId e : bipartite.incident(v)) {
            (side[v] ? arcs[e].v : arcs[e].u) = node;
            const int need = ++seen - std::max(0, deadlines[e] - slots);
            if (need > slots) return std::nullopt;
            if (need <= needed) continue;
            needed = need;
            link_to(circulation.add_node(), needed);
        }
        link_to(hub, 0);
    }
    std::vector<int> numbers;
    numbers.reserve(arcs.size());
    for (const Edge arc : arcs) numbers.push_back(circulation.add_arc(arc, 0, 1));

    const auto flow = circulation.solve(terminator);
    if (!flow) return std::nullopt;
    std::vector<EdgeId> split;
    for (EdgeId e = 0; e < bipartite.edge_count(); ++e) {
        if ((*flow)[numbers[e]] > 0) split.push_back(e);
    }
    return split;
}

// The matching has to cover the tight vertices, each with an edge that is due by its tight slot.
// That is a perfect matching of two copies of the graph, in which the other vertices may take
// their own copy.
std::optional<std::vector<EdgeId>> split_by_matching(const Instance& instance,
                                                     const Deadlines& deadlines, int horizon,
                                                     Terminator& terminator) {
    const int copy = instance.vertex_count();
    const std::vector<int> tight = tight_slots(instance, deadlines, horizon);
    std::vector<Edge> links;
    std::vector<int> mate(2 * tight.size(), none);
    const auto link = [&](int a, int b) {
        links.push_back({a, b});
        if (mate[a] != none || mate[b] != none) return;
        mate[a] = b;
        mate[b] = a;
    };
    std::vector<EdgeId> eligible;
    for (EdgeId e = 0; e < instance.edge_count(); ++e) {
        const auto [u, v] = instance.edge(e);
        const int due = std::min(tight[u], tight[v]);
        if (due == horizon || deadlines[e] > due) continue;
        eligible.push_back(e);
        link(u, v);
        link(copy + u, copy + v);
    }
    for (Vertex v = 0; v < copy; ++v) {
        if (tight[v] == horizon) link(v, copy + v);
    }
    terminator.spend(Work{4} * instance.edge_count());
    if (!complete_matching(links, mate, terminator)) return std::nullopt;

    std::vector<EdgeId> split;
    for (const EdgeId e : eligible) {
        const auto [u, v] = instance.edge(e);
        if (mate[u] != v) continue;
        split.push_back(e);
        mate[u] = mate[v] = none;
    }
    return split;
}

std::optional<Coloring> color_after_split(const Instance& instance,
                                          const std::vector<EdgeId>& split,
                                          Terminator& terminator) {
    const auto first_colors = color_koenig(subinstance(instance, split, terminator), terminator);
    if (!first_colors) return std::nullopt;
    const int capacity = 2 * instance.max_degree();
    UsedColors used(instance, capacity);
    Coloring coloring(instance.edge_count(), none);
    const auto paint = [&](EdgeId e, Color color) {
        coloring[e] = color;
        used.insert(instance.edge(e).u, color);
        used.insert(instance.edge(e).v, color);
        terminator.spend(4);
    };
    for (int i = 0; i < count(split); ++i) paint(split[i], (*first_colors)[i]);
    for (EdgeId e = 0; e < instance.edge_count(); ++e) {
        const auto [u, v] = instance.edge(e);
        if (coloring[e] == none) paint(e, used.first_free(u, v, 0, capacity));
    }
    return coloring;
}

}  // namespace mec
