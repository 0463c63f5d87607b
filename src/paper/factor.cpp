#include "paper/factor.h"

#include <mec/error.h>

#include <algorithm>
#include <cstdint>
#include <string>
#include <utility>

#include "adapters/boost_matching.h"
#include "model/shape.h"
#include "paper/circulation.h"

namespace mec {
namespace {

/// Some edges of a graph, and how many of them each vertex has.
struct Subgraph {
    std::vector<bool> has;
    std::vector<int> degree;
};

/// Takes edges, lightest first, that both ends need; then those that one needs and the other has
/// room for.
Subgraph light_start(const Instance& graph, const std::vector<DegreeRange>& ranges,
                     Terminator& terminator) {
    Subgraph start{std::vector<bool>(graph.edge_count()), std::vector<int>(graph.vertex_count())};
    const auto needs = [&](Vertex v) { return start.degree[v] < ranges[v].least ? 1 : 0; };
    const auto has_room = [&](Vertex v) { return start.degree[v] < ranges[v].most; };
    for (const int needy_ends : {2, 1}) {
        for (EdgeId e = graph.edge_count() - 1; e >= 0; --e) {
            terminator.spend();
            const auto [u, v] = graph.edge(e);
            if (start.has[e] || needs(u) + needs(v) < needy_ends) continue;
            if (!has_room(u) || !has_room(v)) continue;
            start.has[e] = true;
            ++start.degree[u];
            ++start.degree[v];
        }
    }
    return start;
}

[[noreturn]] void refuse_factor(const std::string& need) {
    throw Error(ErrorKind::too_large,
                "This critical set takes " + need + ". Bring `p` and `q` closer together.");
}

// A factor of a bipartite graph is a circulation: from a hub to the left side, along its edges to
// the right side, and back to the hub. The network holds the changes to the start. An edge that
// the start has can only be given back, so it points right to left.
bool finish_by_flow(const Instance& graph, const std::vector<bool>& side,
                    const std::vector<DegreeRange>& ranges, Subgraph& start,
                    Terminator& terminator) {
    if (graph.edge_count() > flow_edge_limit) {
        refuse_factor("a flow on " + std::to_string(graph.edge_count()) +
                      " edges, and the limit is " + std::to_string(flow_edge_limit));
    }
    const int hub = graph.vertex_count();
    Circulation circulation(hub + 1);
    for (Vertex v = 0; v < hub; ++v) {
        const Edge gain = side[v] ? Edge{v, hub} : Edge{hub, v};
        const int need = ranges[v].least - start.degree[v];
        circulation.add_arc(gain, std::max(0, need), ranges[v].most - start.degree[v]);
        circulation.add_arc({gain.v, gain.u}, 0, std::max(0, -need));
    }
    std::vector<Edge> arcs(graph.edge_count());
    for (EdgeId e = 0; e < count(arcs); ++e) {
        const auto [u, v] = graph.edge(e);
        arcs[e] = side[u] == start.has[e] ? Edge{u, v} : Edge{v, u};
    }
    const auto changes = circulation.choose(arcs, terminator);
    for (EdgeId e = 0; changes && e < count(arcs); ++e) {
        if ((*changes)[e] > 0) start.has[e].flip();
    }
    return changes.has_value();
}

struct GadgetSize {
    std::int64_t nodes = 1;
    std::int64_t links = 1;

    void add_vertex(std::int64_t degree, DegreeRange range) {
        const std::int64_t spare = range.most - range.least;
        nodes += degree + range.most + 2 * spare;
        links += degree + range.most * (degree - range.least + 1) + 4 * spare;
    }
    [[nodiscard]] bool fits() const {
        return nodes <= matching_node_limit && links <= matching_link_limit;
    }
};

// A factor of any graph is a perfect matching in Tutte's gadget.
//
// Edge e is the linked nodes 2e and 2e + 1, one for each end, and a vertex is `most` ports. The
// edge is in the factor if both its nodes are matched to ports, and out of it if they are matched
// to each other. A vertex's edges take its ports in order, so a port is linked only to the edges
// that can come at its place. The ports past `least` may go unused: they hang on a chain of
// triangles, which can match any even number of them.
bool finish_by_matching(const Instance& graph, const std::vector<DegreeRange>& ranges,
                        Subgraph& start, Terminator& terminator) {
    GadgetSize size;
    for (Vertex v = 0; v < graph.vertex_count(); ++v) size.add_vertex(graph.degree(v), ranges[v]);
    if (!size.fits()) {
        refuse_factor("a matching on " + std::to_string(size.nodes) + " nodes and " +
                      std::to_string(size.links) + " links, and the limits are " +
                      std::to_string(matching_node_limit) + " and " +
                      std::to_string(matching_link_limit));
    }
    Matching gadget(2 * graph.edge_count());
    auto extend_chain = [&gadget, chain_end = none]() mutable {
        const int node = gadget.add_node();
        if (chain_end != none) gadget.link(chain_end, node);
        return chain_end = node;
    };
    for (EdgeId e = 0; e < graph.edge_count(); ++e) gadget.link(2 * e, 2 * e + 1, !start.has[e]);
    for (Vertex v = 0; v < graph.vertex_count(); ++v) {
        const auto edges = graph.incident(v);
        for (int place = 0; place < ranges[v].most; ++place) {
            const int port = gadget.add_node();
            const int last = std::min(count(edges) - 1, count(edges) - ranges[v].least + place);
            for (int i = place; i <= last; ++i) {
                const EdgeId e = edges[i];
                gadget.link(port, 2 * e + (graph.edge(e).u == v ? 0 : 1), start.has[e]);
            }
            if (place < ranges[v].least) continue;
            const int first = extend_chain();
            gadget.link(port, first);
            gadget.link(port, extend_chain());
        }
    }
    if (count(gadget.mate) % 2 != 0) extend_chain();
    terminator.spend(4 * size.links);
    if (!gadget.complete(terminator)) return false;
    for (EdgeId e = 0; e < graph.edge_count(); ++e) start.has[e] = gadget.mate[2 * e] != 2 * e + 1;
    return true;
}

}  // namespace

bool matchings_fit(const Instance& graph) {
    GadgetSize size;
    for (Vertex v = 0; v < graph.vertex_count() && size.fits(); ++v) {
        size.add_vertex(graph.degree(v), {0, graph.degree(v)});
    }
    return size.fits();
}

std::optional<std::vector<bool>> find_factor(const Instance& graph,
                                             const std::vector<DegreeRange>& ranges,
                                             Terminator& terminator) {
    Subgraph start = light_start(graph, ranges, terminator);
    const auto is_met = [](DegreeRange range, int degree) { return degree >= range.least; };
    if (!std::equal(ranges.begin(), ranges.end(), start.degree.begin(), is_met)) {
        const Shape shape = shape_of(graph, terminator);
        if (terminator.stopped()) return std::nullopt;
        const bool found = shape.bipartite
                               ? finish_by_flow(graph, shape.side, ranges, start, terminator)
                               : finish_by_matching(graph, ranges, start, terminator);
        if (!found) return std::nullopt;
    }
    return std::move(start.has);
}

}  // namespace mec
