// Boost would use std::auto_ptr, of which current compilers warn.
#define BOOST_NO_AUTO_PTR

// flow.h for a build without igraph, on Boost's push-relabel method.
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/push_relabel_max_flow.hpp>
#include <cstddef>
#include <numeric>
#include <utility>
#include <vector>

#include "adapters/flow.h"

namespace mec {
namespace {

/// Each link as a pair of opposite arcs, which is how Boost wants a network.
class ResidualNetwork {
public:
    ResidualNetwork(int node_count, const std::vector<Edge>& links,
                    const std::vector<double>& capacities)
        : forward_(links.size()),
          reverse_(2 * links.size()),
          capacity_(2 * links.size()),
          residual_(2 * links.size()) {
        // The graph numbers its arcs in order of their tails.
        std::vector<Index> next(node_count + 1);
        for (const Edge& link : links) {
            ++next[link.u + 1];
            ++next[link.v + 1];
        }
        std::partial_sum(next.begin(), next.end(), next.begin());
        std::vector<std::pair<Index, Index>> arcs(2 * links.size());
        for (int i = 0; i < count(links); ++i) {
            const auto u = static_cast<Index>(links[i].u);
            const auto v = static_cast<Index>(links[i].v);
            const Index there = next[u]++;
            const Index back = next[v]++;
            arcs[there] = {u, v};
            arcs[back] = {v, u};
            reverse_[there] = Arc(v, back);
            reverse_[back] = Arc(u, there);
            capacity_[there] = capacities[i];
            forward_[i] = there;
        }
        graph_ = Graph(boost::edges_are_sorted, arcs.begin(), arcs.end(), node_count);
    }

    /// Replaces the flow by a maximum one, and returns its value.
    double saturate(int source, int sink) {
        const auto by_arc = [this](auto& values) {
            return boost::make_iterator_property_map(values.data(), get(boost::edge_index, graph_));
        };
        return boost::push_relabel_max_flow(graph_, source, sink, by_arc(capacity_),
                                            by_arc(residual_), by_arc(reverse_),
                                            get(boost::vertex_index, graph_));
    }

    [[nodiscard]] double flow_on(int link) const {
        return capacity_[forward_[link]] - residual_[forward_[link]];
    }

    /// The nodes to which `source` could send more: its side of a minimum cut.
    [[nodiscard]] std::vector<bool> side_of(int source) const {
        std::vector<bool> reached(num_vertices(graph_));
        std::vector<Index> open{static_cast<Index>(source)};
        reached[source] = true;
        while (!open.empty()) {
            auto [arc, end] = out_edges(open.back(), graph_);
            open.pop_back();
            for (; arc != end; ++arc) {
                const Index head = target(*arc, graph_);
                if (reached[head] || residual_[get(boost::edge_index, graph_, *arc)] <= 0) continue;
                reached[head] = true;
                open.push_back(head);
            }
        }
        return reached;
    }

private:
    using Index = std::size_t;
    using Graph = boost::compressed_sparse_row_graph<>;
    using Arc = Graph::edge_descriptor;

    Graph graph_;
    std::vector<Index> forward_;
    std::vector<Arc> reverse_;
    std::vector<double> capacity_;
    std::vector<double> residual_;
};

}  // namespace

// Boost only adds and subtracts capacities, so whole ones give whole flows.
Flow maximum_flow(const Network& network, int source, int sink) {
    ResidualNetwork residual(network.node_count, network.arcs, network.capacities);
    Flow flow{static_cast<int>(residual.saturate(source, sink)),
              std::vector<int>(network.arcs.size())};
    for (int arc = 0; arc < count(network.arcs); ++arc) {
        flow.on_arc[arc] = static_cast<int>(residual.flow_on(arc));
    }
    return flow;
}

// Gusfield's method (1990), which contracts nothing. The tree starts as a star. Each vertex in turn
// is cut from its parent, and takes over those of the parent's neighbors that fall on its side.
CutTree cut_tree(int vertex_count, const std::vector<Edge>& edges,
                 const std::vector<double>& capacities) {
    std::vector<Edge> links = edges;
    std::vector<double> both_ways = capacities;
    for (const Edge& edge : edges) links.push_back({edge.v, edge.u});
    both_ways.insert(both_ways.end(), capacities.begin(), capacities.end());
    ResidualNetwork network(vertex_count, links, both_ways);

    std::vector<Vertex> parent(vertex_count, 0);
    std::vector<double> cut_value(vertex_count);
    for (Vertex v = 1; v < vertex_count; ++v) {
        const Vertex above = parent[v];
        cut_value[v] = network.saturate(v, above);
        const std::vector<bool> with_v = network.side_of(v);
        for (Vertex other = 0; other < vertex_count; ++other) {
            if (other != v && with_v[other] && parent[other] == above) parent[other] = v;
        }
        if (with_v[parent[above]]) {
            parent[v] = std::exchange(parent[above], v);
            std::swap(cut_value[v], cut_value[above]);
        }
    }
    CutTree tree;
    for (Vertex v = 1; v < vertex_count; ++v) {
        tree.edges.push_back({v, parent[v]});
        tree.cut_values.push_back(cut_value[v]);
    }
    return tree;
}

}  // namespace mec
