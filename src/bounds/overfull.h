// A class holds at most (s - 1) / 2 of the edges among an odd number s of vertices. A set with more
// edges than k classes can hold is overfull, and proves that k classes are too few.
#ifndef MEC_BOUNDS_OVERFULL_H
#define MEC_BOUNDS_OVERFULL_H

#include <vector>

#include "model/instance.h"

namespace mec {

struct OverfullSets {
    std::vector<std::vector<Vertex>> sets;
    /// A larger budget would look further.
    bool out_of_budget = false;
};

/// Odd sets of vertices that are overfull for `classes` classes, among the edges before `end`.
/// Those edges must have no degree above `classes`; `simple` promises that none are parallel.
///
/// It finds one if there is one, unless that hides in a component too large for Padberg and Rao's
/// minimum odd cut. `budget` limits the work on those cuts.
OverfullSets find_overfull_sets(const Instance& instance, EdgeId end, int classes, bool simple,
                                Work budget, Terminator& terminator);

}  // namespace mec

#endif
