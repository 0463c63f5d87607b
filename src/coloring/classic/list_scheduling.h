// First fit under an order: each edge in turn takes the first class that its list, its resources
// and its distances from the edges before it allow.
#ifndef MEC_COLORING_CLASSIC_LIST_SCHEDULING_H
#define MEC_COLORING_CLASSIC_LIST_SCHEDULING_H

#include <vector>

#include "model/instance.h"

namespace mec {

/// `turn` has each edge after all that must come before it. An edge that finds no class below
/// `colors` gets `none`. The instance must be ordered.
Coloring color_in_turn(const Instance& instance, const std::vector<EdgeId>& turn, int colors,
                       Terminator& terminator);

/// A turn by the latest class that each edge can take, and then heaviest first.
std::vector<EdgeId> most_urgent_first(const Instance& instance, Terminator& terminator);

}  // namespace mec

#endif
