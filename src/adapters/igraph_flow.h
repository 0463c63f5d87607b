// A maximum flow, by igraph's push-relabel method. igraph does not return until it is done, so
// callers keep the network small.
#ifndef MEC_ADAPTERS_IGRAPH_FLOW_H
#define MEC_ADAPTERS_IGRAPH_FLOW_H

#include <vector>

#include "model/types.h"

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

}  // namespace mec

#endif
