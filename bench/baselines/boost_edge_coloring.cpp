// Boost's edge_coloring as a baseline. It ignores weights, and needs a simple graph.
// [[Rcpp::depends(BH)]]
#include <Rcpp.h>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/edge_coloring.hpp>
#include <cstddef>
#include <vector>

// [[Rcpp::export]]
std::vector<int> boost_edge_coloring(const std::vector<int>& from, const std::vector<int>& to) {
    using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS,
                                        boost::no_property, std::size_t>;
    Graph graph;
    for (std::size_t e = 0; e < from.size(); ++e) boost::add_edge(from[e], to[e], 0, graph);
    boost::edge_coloring(graph, boost::get(boost::edge_bundle, graph));
    std::vector<int> color(from.size());
    for (std::size_t e = 0; e < from.size(); ++e) {
        color[e] = static_cast<int>(graph[boost::edge(from[e], to[e], graph).first]);
    }
    return color;
}
