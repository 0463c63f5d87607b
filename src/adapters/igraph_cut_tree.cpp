#include "adapters/cut_tree.h"
#include "adapters/igraph_handles.h"

namespace mec {

CutTree cut_tree(int vertex_count, const std::vector<Edge>& edges,
                 const std::vector<double>& capacities) {
    const IgraphGraph graph = make_graph(vertex_count, edges, false);
    const IgraphReals capacity = make_reals(capacities);
    IgraphReals flows = make_reals(0);
    const IgraphGraph tree([&](igraph_t* result) {
        return igraph_gomory_hu_tree(graph.get(), result, flows.get(), capacity.get());
    });
    CutTree cuts;
    for (igraph_integer_t e = 0; e < igraph_ecount(tree.get()); ++e) {
        cuts.edges.push_back({static_cast<Vertex>(IGRAPH_FROM(tree.get(), e)),
                              static_cast<Vertex>(IGRAPH_TO(tree.get(), e))});
        cuts.cut_values.push_back(VECTOR(*flows)[e]);
    }
    return cuts;
}

}  // namespace mec
