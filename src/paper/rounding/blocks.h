// The edges' deadlines among the slots, and blocks: runs of neighboring slots, within which the
// order of the slots is given up.
#ifndef MEC_PAPER_ROUNDING_BLOCKS_H
#define MEC_PAPER_ROUNDING_BLOCKS_H

#include <vector>

#include "base/types.h"

namespace mec {

/// For each edge, the last slot that it fits. Slots count from 1, so they ascend from 1.
///
/// They are *feasible* if every edge can be spread in fractions over the slots up to its deadline,
/// with at most 1 on any vertex in any slot. A coloring has the *profile* p if, for every k, the
/// edges with a deadline up to k meet at most p(k) classes.
using Deadlines = std::vector<int>;

struct Blocks {
    /// Heaviest block first.
    std::vector<int> lengths;
    /// Edge e fits the blocks 0..reach[e]-1.
    std::vector<int> reach;
};

/// A block of `first` slots, then blocks of `length`. An edge fits those that start by its
/// deadline.
inline Blocks cut_into_blocks(const Deadlines& deadlines, int first, int length) {
    Blocks blocks{{first}, {}};
    int covered = first;
    for (const int deadline : deadlines) {
        for (; covered < deadline; covered += length) blocks.lengths.push_back(length);
        blocks.reach.push_back(count(blocks.lengths));
    }
    return blocks;
}

}  // namespace mec

#endif
