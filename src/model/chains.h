// Paths through an order: the cycle that leaves no coloring, and the long chains that bound the
// cost.
#ifndef MEC_MODEL_CHAINS_H
#define MEC_MODEL_CHAINS_H

#include <vector>

#include "model/order.h"

namespace mec {

/// Edges of which each must come before the next, and the rules that say so.
struct Chain {
    std::vector<EdgeId> edges;
    /// In ascending order.
    std::vector<Rule> rules;
};

/// A short cycle of an indexed order that has one.
Chain find_cycle(const Order& order, int edge_count, Terminator& terminator);

/// A chain whose edges' `lengths` add up to the most. Time O(m + the order's size).
Chain heaviest_chain(const Order& order, const std::vector<double>& lengths,
                     Terminator& terminator);

/// A chain with the most edges whose id is below `limit`: those edges alone, in ascending order.
Chain longest_chain(const Order& order, EdgeId limit, Terminator& terminator);

}  // namespace mec

#endif
