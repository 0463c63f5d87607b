// Boost would use std::auto_ptr, of which current compilers warn.
#define BOOST_NO_AUTO_PTR

#include "adapters/boost_matching.h"

#include <algorithm>
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/max_cardinality_matching.hpp>
#include <utility>

namespace mec {

bool Matching::complete(Terminator& terminator) {
    // Edmonds' algorithm reads only out-edges, so an arc each way stands for a link.
    using Graph = boost::compressed_sparse_row_graph<>;
    using Node = Graph::vertex_descriptor;
    std::vector<std::pair<int, int>> arcs;
    arcs.reserve(2 * links.size());
    for (const Edge& link : links) {
        arcs.emplace_back(link.u, link.v);
        arcs.emplace_back(link.v, link.u);
    }
    const Graph graph(boost::edges_are_unsorted_multi_pass, arcs.begin(), arcs.end(), mate.size());

    std::vector<Node> partner(mate.size(), Graph::null_vertex());
    for (int node = 0; node < count(mate); ++node) {
        if (mate[node] != none) partner[node] = static_cast<Node>(mate[node]);
    }
    const auto index = get(boost::vertex_index, graph);
    boost::edmonds_augmenting_path_finder<Graph, Node*, decltype(get(boost::vertex_index, graph))>
        finder(graph, partner.data(), index);
    for (auto unmatched = std::count(mate.begin(), mate.end(), none); unmatched > 0;
         unmatched -= 2) {
        if (terminator.spend(Work{4} * count(mate) + count(arcs))) return false;
        if (!finder.augment_matching()) return false;
    }
    finder.get_current_matching(partner.data());
    std::transform(partner.begin(), partner.end(), mate.begin(),
                   [](Node node) { return static_cast<int>(node); });
    return true;
}

}  // namespace mec
