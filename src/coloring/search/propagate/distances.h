// What one group of an order rules out.
//
// The next group starts no sooner than this one can end, and the last one ends no later than this
// one can start. Under a gap, a member that is confined to a few slots keeps the others away from
// them, and the members' slots together must have room for them all.
#ifndef MEC_COLORING_SEARCH_PROPAGATE_DISTANCES_H
#define MEC_COLORING_SEARCH_PROPAGATE_DISTANCES_H

#include <vector>

#include "coloring/search/propagate/domains.h"
#include "model/order.h"

namespace mec {

/// False if an edge has no slot left. Adds those that lost one to `changed`. Once every edge is
/// down to one slot, passing all groups means keeping the order.
bool filter_distances(const Order& order, OrderGroup t, Domains& domains,
                      std::vector<EdgeId>& changed, Work& work);

}  // namespace mec

#endif
