// A class holds at most (s - 1) / 2 of the edges among an odd number s of vertices. A set with more
// edges than k classes can hold is overfull, and proves that k classes are too few.
#ifndef MEC_COLORING_BOUNDS_OVERFULL_H
#define MEC_COLORING_BOUNDS_OVERFULL_H

#include <vector>

#include "model/instance.h"

namespace mec {

struct OverfullSets {
    std::vector<std::vector<Vertex>> sets;
    /// A larger budget would look further.
    bool out_of_budget = false;
};

/// Some of an edge, or all of it.
struct EdgeLoad {
    Edge ends;
    double amount = 1.0;
};

/// Odd sets of vertices that hold more than `classes` classes can, by more than `margin`. No vertex
/// may carry more than `classes`, and no overfull set may be smaller than `least_size`.
///
/// It finds one if there is one, unless that hides in a component too large for Padberg and Rao's
/// minimum odd cut. `budget` limits the work on those cuts.
OverfullSets find_overfull_sets(int vertex_count, std::vector<EdgeLoad> loads, double classes,
                                double margin, int least_size, Work budget, Terminator& terminator);

/// The edges with both ends in `set`, heaviest first.
std::vector<EdgeId> edges_within(const Instance& instance, std::vector<Vertex> set,
                                 Terminator& terminator);

}  // namespace mec

#endif
