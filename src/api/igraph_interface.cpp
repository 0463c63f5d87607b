// The public interface: each function views igraph's types and calls its namesake in api.h.
#include <mec/mec.h>

#include "api/api.h"

namespace mec {
namespace {

class IgraphEdges final : public EdgeView {
public:
    explicit IgraphEdges(const igraph_t& graph)
        : EdgeView(igraph_vcount(&graph), igraph_ecount(&graph), igraph_is_directed(&graph)),
          graph_(&graph) {}

    [[nodiscard]] Edge ends(int e) const override {
        return {static_cast<Vertex>(IGRAPH_FROM(graph_, e)),
                static_cast<Vertex>(IGRAPH_TO(graph_, e))};
    }

private:
    const igraph_t* graph_;
};

WeightView view_of(const igraph_vector_t* weights) {
    if (weights == nullptr) return {};
    return {VECTOR(*weights), VECTOR(*weights) + igraph_vector_size(weights)};
}

}  // namespace

Result max_edge_coloring(const igraph_t& graph, const igraph_vector_t* weights,
                         const Options& options) {
    return max_edge_coloring(IgraphEdges(graph), view_of(weights), options);
}

Result edge_coloring(const igraph_t& graph, const Options& options) {
    return edge_coloring(IgraphEdges(graph), options);
}

std::optional<Clash> find_clash(const igraph_t& graph, const std::vector<int>& color,
                                const Rules& rules, const Control& control) {
    return find_clash(IgraphEdges(graph), color, rules, control);
}

double coloring_cost(const igraph_t& graph, const igraph_vector_t* weights,
                     const std::vector<int>& color, const Rules& rules, const Control& control) {
    return coloring_cost(IgraphEdges(graph), view_of(weights), color, rules, control);
}

double lower_bound(const igraph_t& graph, const igraph_vector_t* weights, BoundMethod method,
                   const Rules& rules, const Control& control) {
    return lower_bound(IgraphEdges(graph), view_of(weights), method, rules, control);
}

std::optional<std::vector<int>> list_edge_coloring(const igraph_t& graph,
                                                   const std::vector<std::vector<int>>& lists,
                                                   const Control& control) {
    return list_edge_coloring(IgraphEdges(graph), lists, control);
}

std::optional<std::vector<int>> optimal_forest_coloring(const igraph_t& forest,
                                                        const igraph_vector_t* weights,
                                                        int max_colors, const Control& control) {
    return optimal_forest_coloring(IgraphEdges(forest), view_of(weights), max_colors, control);
}

std::optional<std::vector<std::int64_t>> critical_set(const igraph_t& graph,
                                                      const igraph_vector_t* weights,
                                                      std::int64_t p, std::int64_t q,
                                                      const Control& control) {
    return critical_set(IgraphEdges(graph), view_of(weights), p, q, control);
}

}  // namespace mec
