// Branching on the line of slots, which makes the rounding's ratio certain.
//
// Rounding an end up to a deadline can nearly double it, but only near the start of the line. A
// coloring has a whole number of classes on each tier, so at a fractional end before the horizon
// the colorings fall into two groups, and each gets a line of its own. A group is closed once the
// best coloring is within the ratio of the group's bound, which a line of whole ends brings about.
// With odd cycles the line may also be too short for any coloring, and is then divided likewise.
#ifndef MEC_PAPER_ROUNDING_ROUNDING_BRANCHES_H
#define MEC_PAPER_ROUNDING_ROUNDING_BRANCHES_H

#include <functional>

#include "model/levels.h"
#include "paper/rounding/blocks.h"

namespace mec {

/// The least bound that shows `cost` to be within `ratio` of the optimum.
Ticks bound_needed(Ticks cost, double ratio);

struct Branching {
    double ratio = 1.0;
    /// At most `rounding_horizon`.
    int horizon = 0;
    /// Makes colorings from feasible deadlines, and returns the least cost of any so far.
    std::function<Ticks(const Deadlines&)> color;
};

struct Branches {
    /// No coloring costs less, even if the terminator stopped the work.
    Ticks bound = 0;
    /// The groups whose line was solved.
    int solved = 0;
    /// The groups that a missing matching showed to hold no coloring.
    int empty = 0;
};

/// Starts from a coloring of `cost`, and ends with a bound of at least `bound_needed` for the last
/// cost. That takes a `color` that is within the ratio on every line whose ends before the horizon
/// are whole and which has a `split_by_matching`.
///
/// Needs an edge with a price above 0. Throws `library_failure`.
Branches branch_on_slots(const Instance& instance, const Levels& levels, Ticks cost,
                         const Branching& branching, Terminator& terminator);

}  // namespace mec

#endif
