// The odd-set bound. The edges that are heavier than slot k's floor must fit in the k slots before
// it. Where an odd set is overfull with them, the floor rises.
#ifndef MEC_COLORING_SEARCH_PROVE_ODD_SETS_H
#define MEC_COLORING_SEARCH_PROVE_ODD_SETS_H

#include <vector>

#include "coloring/search/state/incumbent.h"

namespace mec {

class OddSets {
public:
    /// `simple` promises that no edges are parallel.
    OddSets(Incumbent& incumbent, Terminator& terminator, bool simple);

    /// Raises the incumbent's floor, from the last slot to the first, and goes on where it left
    /// off.
    void advance(Work budget);
    [[nodiscard]] bool finished() const { return slot_ < 2; }

private:
    /// Raises `floor` to what the edges within an odd set need.
    void apply(const std::vector<Vertex>& set, Caps& floor);
    [[nodiscard]] Color first_closed_slot() const;

    Incumbent& incumbent_;
    bool simple_;
    Terminator& terminator_;
    Color slot_;
};

}  // namespace mec

#endif
