// The fractional slots that block rounding starts from, laid along a line, heaviest first.
//
// The slot program is solved on tiers of prices that lie within a percent of each other. Its dual,
// at each tier's lowest price, certifies a bound. Its primal, at each tier's highest price, holds
// every edge. Solving goes on until the second is within 1 + epsilon of the first.
#ifndef MEC_PARTITION_ROUNDING_LINE_H
#define MEC_PARTITION_ROUNDING_LINE_H

#include <vector>

#include "model/levels.h"

namespace mec {

struct SlotLine {
    /// For each edge, where the slots that it fits end; ascending. Empty if the terminator stopped
    /// the work.
    std::vector<double> ends;
    /// Certified, and never below the degree bound.
    Ticks bound = 0;
};

/// Needs an edge with a price above 0. Throws `library_failure`.
SlotLine lay_slots(const Instance& instance, const Levels& levels, Terminator& terminator);

}  // namespace mec

#endif
