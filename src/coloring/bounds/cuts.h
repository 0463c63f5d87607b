// The cuts of the edges into a heavy prefix and a light rest, colored apart.
//
// The paper's proofs cut only between distinct weights, so a cut is a level: the first light one.
// Each cut has a lower bound that takes constant time, by which most are never tried.
#ifndef MEC_COLORING_BOUNDS_CUTS_H
#define MEC_COLORING_BOUNDS_CUTS_H

#include <vector>

#include "model/instance.h"
#include "model/levels.h"

namespace mec {

/// The cuts are 0..levels.closed(), from no heavy edge to no light one.
class Cuts {
public:
    /// The levels must outlive this. Time O(m).
    Cuts(const Instance& instance, const Levels& levels);

    /// The maximum degree of the heavy edges.
    [[nodiscard]] int heavy_degree(Level cut) const;

    /// The last cut whose heavy edges have at most this degree.
    [[nodiscard]] Level last_within(int degree) const;

    /// The degree bound of the heavy edges.
    [[nodiscard]] Ticks heavy_bound(Level cut) const { return sums_[heavy_degree(cut)]; }

    /// No coloring that keeps the heavy and the light edges in different classes costs less.
    [[nodiscard]] Ticks bound(Level cut) const;

private:
    const Levels* levels_;
    /// The level of each term of the degree bound, and the sums of the terms before each.
    std::vector<Level> terms_;
    std::vector<Ticks> sums_;
};

}  // namespace mec

#endif
