// From the edges of an instance to a slot model.
//
// Leaving edges out and rounding prices down both keep the model a bound. To keep what the degree
// bound knows of the missing edges, its leaders join the model as the users of one more resource.
#ifndef MEC_COLORING_LP_SLOT_EDGES_H
#define MEC_COLORING_LP_SLOT_EDGES_H

#include <vector>

#include "coloring/lp/slot_model.h"

namespace mec {

/// What becomes of a price that lies between two tiers.
enum class Between {
    rounded_down,
    /// It is kept, as a lift. The first tier must be no lighter than any edge.
    interpolated,
};

/// The edges below `end`, less those that fit wherever the others go: an edge whose
/// neighbors cannot fill all the slots that the degree bound gives it. The program's value stays.
std::vector<EdgeId> contested_edges(const Instance& instance, const Levels& levels,
                                    const std::vector<EdgeId>& leaders, EdgeId end,
                                    Terminator& terminator);

/// The model of `edges`, none of them lighter than the last of `tiers`; demand i is `edges[i]`.
/// The part of each price that lies below the price of `floor`, a level no heavier than the last
/// tier and cheaper than the first, is left to the degree bound.
SlotModel make_slot_model(const Instance& instance, const Levels& levels,
                          const std::vector<EdgeId>& leaders, const std::vector<EdgeId>& edges,
                          std::vector<Level> tiers, Level floor,
                          Between between = Between::rounded_down);

}  // namespace mec

#endif
