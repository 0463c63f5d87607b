#include "adapters/flow.h"
#include "adapters/igraph_handles.h"

namespace mec {

// igraph only adds and subtracts capacities, so whole ones give whole flows.
Flow maximum_flow(const Network& network, int source, int sink) {
    const IgraphGraph graph = make_graph(network.node_count, network.arcs, true);
    const IgraphReals capacities = make_reals(network.capacities);
    IgraphReals on_arc = make_reals(0);
    igraph_real_t value = 0.0;
    igraph_maxflow_stats_t statistics;
    call_igraph([&] {
        return igraph_maxflow(graph.get(), &value, on_arc.get(), nullptr, nullptr, nullptr, source,
                              sink, capacities.get(), &statistics);
    });
    Flow flow{static_cast<int>(value), std::vector<int>(network.arcs.size())};
    for (int arc = 0; arc < count(network.arcs); ++arc) {
        flow.on_arc[arc] = static_cast<int>(VECTOR(*on_arc)[arc]);
    }
    return flow;
}

}  // namespace mec
