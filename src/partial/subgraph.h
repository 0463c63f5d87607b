// The heaviest subgraph of degree at most k, as a minimum-cost flow.
//
// Each vertex has a price. An edge is taken if it is worth more than the prices of its ends, and a
// vertex with a price must have k edges. From prices that are close, few and short
// augmenting paths make them exact. A graph with odd cycles is replaced by its bipartite
// double cover, which gives the optimum of the linear program, in halves of edges.
//
// Boost's flows search the whole network for each path. GLPK's have 32-bit costs, and cannot be
// stopped.
#ifndef MEC_PARTIAL_SUBGRAPH_H
#define MEC_PARTIAL_SUBGRAPH_H

#include <cstdint>
#include <vector>

#include "model/instance.h"

namespace mec::partial {

struct Subgraph {
    /// The optimum with its halves rounded, if the work sufficed.
    std::vector<bool> chosen;
    /// Twice the price of each vertex.
    std::vector<std::int64_t> double_prices;
};

/// For values below 2^58 and k >= 1, from a guess of `double_prices`. It gives up exactness after
/// `budget` work.
Subgraph heaviest_subgraph(const Instance& instance, const std::vector<std::int64_t>& values,
                           const std::vector<std::int64_t>& prices, int k, Work budget,
                           Terminator& terminator);

}  // namespace mec::partial

#endif
