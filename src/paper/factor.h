// A (g,f)-factor: a set of edges with at least g(v) and at most f(v) of them at each vertex.
//
// The lightest edges that meet a need are taken first, which is often a factor already. What is
// still missing is a flow in a bipartite graph, and a perfect matching in any other.
#ifndef MEC_PAPER_FACTOR_H
#define MEC_PAPER_FACTOR_H

#include <optional>
#include <vector>

#include "model/instance.h"

namespace mec {

/// The degrees that a vertex may have: 0 <= least <= most <= its degree in the graph.
struct DegreeRange {
    int least = 0;
    int most = 0;
};

/// No library call is made past these, since it would be too long to interrupt.
inline constexpr int flow_edge_limit = 100'000;
inline constexpr int matching_node_limit = 100'000;
inline constexpr int matching_link_limit = 4'000'000;

/// Whether each edge is in the factor. Nothing if there is none, or if the terminator has stopped.
/// Throws `too_large` past the limits.
std::optional<std::vector<bool>> find_factor(const Instance& graph,
                                             const std::vector<DegreeRange>& ranges,
                                             Terminator& terminator);

/// Whether the matching keeps its limits on every part of this graph, whatever the ranges.
bool matchings_fit(const Instance& graph);

}  // namespace mec

#endif
