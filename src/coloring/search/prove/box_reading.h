// What a fractional solution of the slot program suggests for a box of caps.
#ifndef MEC_COLORING_SEARCH_PROVE_BOX_READING_H
#define MEC_COLORING_SEARCH_PROVE_BOX_READING_H

#include <vector>

#include "coloring/lp/boxed_lp.h"
#include "coloring/search/prove/cap_box.h"

namespace mec {

SlotRanges ranges_of(const CapBox& box, const std::vector<Level>& tiers);

struct BoxReading {
    /// The solution, rounded. They lie in the box.
    Caps caps;
    /// Where to split the box, into two that are not empty: at the slot that the solution spreads
    /// widest, or else at one that `caps` has above the lightest corner. `none` at that corner.
    Color slot = none;
    Level level = none;
};

/// `cumulative` has the slots up to each tier, and may be any numbers.
BoxReading read_solution(const CapBox& box, const Levels& levels, const std::vector<Level>& tiers,
                         const std::vector<double>& cumulative);

}  // namespace mec

#endif
