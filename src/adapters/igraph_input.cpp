#include "adapters/igraph_input.h"

#include <mec/error.h>

#include <cmath>
#include <string>
#include <utility>
#include <vector>

#include "model/large_vectors.h"

namespace mec {
namespace {

void validate_weights(igraph_integer_t edge_count, const igraph_vector_t* weights, double setup) {
    if (weights != nullptr && igraph_vector_size(weights) != edge_count) {
        throw Error(ErrorKind::invalid_weights,
                    "There are " + std::to_string(igraph_vector_size(weights)) + " weights for " +
                        std::to_string(edge_count) + " edges.");
    }
    double sum = 0.0;
    for (igraph_integer_t e = 0; e < edge_count; ++e) {
        const double weight = weights == nullptr ? 1.0 : VECTOR(*weights)[e];
        if (!std::isfinite(weight) || weight < 0.0) {
            throw Error(ErrorKind::invalid_weights, "Weights must be finite and not negative.",
                        {e});
        }
        sum += weight + setup;
        if (!std::isfinite(sum)) {
            throw Error(ErrorKind::invalid_weights,
                        setup > 0.0 ? "The sum of the weights and setups overflows."
                                    : "The sum of the weights overflows.",
                        {e});
        }
    }
}

}  // namespace

void validate_input(const igraph_t& graph, const igraph_vector_t* weights, const Rules& rules) {
    if (igraph_ecount(&graph) > size_limit || igraph_vcount(&graph) > size_limit) {
        throw Error(ErrorKind::too_large, "A graph may have at most " + std::to_string(size_limit) +
                                              " edges, and as many vertices.");
    }
    if (rules.duplex && !igraph_is_directed(&graph)) {
        throw Error(ErrorKind::wrong_graph,
                    "`duplex` needs a directed graph, to tell senders from receivers.");
    }
    if (!std::isfinite(rules.setup) || rules.setup < 0.0) {
        throw Error(ErrorKind::invalid_argument, "`setup` must be finite and not negative.");
    }
    validate_weights(igraph_ecount(&graph), weights, rules.setup);
}

Instance make_instance(const igraph_t& graph, const igraph_vector_t* weights, const Rules& rules,
                       Terminator& terminator) {
    validate_input(graph, weights, rules);
    const auto edge_count = static_cast<int>(igraph_ecount(&graph));
    const auto receivers = rules.duplex ? static_cast<int>(igraph_vcount(&graph)) : 0;
    int vertex_count = static_cast<int>(igraph_vcount(&graph)) + receivers;
    std::vector<Edge> edges;
    reserve_large(edges, edge_count);
    for (int e = 0; e < edge_count; ++e) {
        const auto from = static_cast<Vertex>(IGRAPH_FROM(&graph, e));
        const auto to = static_cast<Vertex>(IGRAPH_TO(&graph, e)) + receivers;
        edges.push_back({from, from == to ? vertex_count++ : to});
        terminator.spend();
    }
    auto values = weights == nullptr ? large_vector(edge_count, 1.0)
                                     : large_copy(VECTOR(*weights), edge_count);
    return {vertex_count, std::move(edges), std::move(values), rules.setup, terminator};
}

}  // namespace mec
