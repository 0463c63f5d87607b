#ifndef MEC_COLORING_LP_SLOT_COUNTS_H
#define MEC_COLORING_LP_SLOT_COUNTS_H

#include <vector>

#include "model/levels.h"

namespace mec {

/// From the `slots` that a model buys on each of its `tiers`, the slots at each level or heavier.
/// Never fewer than the degree bound's `leaders`.
std::vector<double> slots_by_level(const Levels& levels, const std::vector<EdgeId>& leaders,
                                   const std::vector<Level>& tiers,
                                   const std::vector<double>& slots);

}  // namespace mec

#endif
