// Maximum flows and cut trees, by the push-relabel method: igraph's, or Boost's in a build without
// igraph. The two may choose different flows of the same value. Neither returns until it is done,
// so callers keep the network small.
#ifndef MEC_ADAPTERS_FLOW_H
#define MEC_ADAPTERS_FLOW_H

#include <vector>

#include "base/types.h"

namespace mec {

struct Network {
    int node_count = 0;
    std::vector<Edge> arcs;
    std::vector<double> capacities;

    void add_arc(int from, int to, int capacity) {
        arcs.push_back({from, to});
        capacities.push_back(capacity);
    }
};

struct Flow {
    int value = 0;
    std::vector<int> on_arc;
};

Flow maximum_flow(const Network& network, int source, int sink);

/// A tree on a graph's vertices. Taking out one of its edges splits them into a minimum cut
/// between that edge's ends.
struct CutTree {
    std::vector<Edge> edges;
    std::vector<double> cut_values;
};

/// The Gomory-Hu tree of an undirected graph: one maximum flow for each vertex.
CutTree cut_tree(int vertex_count, const std::vector<Edge>& edges,
                 const std::vector<double>& capacities);

}  // namespace mec

#endif
