// Block rounding: a ratio below 2 that holds at every degree.
//
// Cut the line of fractional slots into blocks, give each edge a block, and color each block by
// itself with a color or two to spare. The spare colors make that dear where the heaviest weight
// dominates, which is just where greedy is good, so the best of greedy and a few ways to cut is
// good everywhere. docs/rounding.md has the proof.
#ifndef MEC_PARTITION_ROUNDING_H
#define MEC_PARTITION_ROUNDING_H

#include <optional>

#include "model/outcome.h"
#include "model/shape.h"
#include "partition/block_spread.h"
#include "partition/rounding_line.h"

namespace mec {

/// The most edges that `run_rounding` takes.
inline constexpr int rounding_size_limit = 2000;

/// A first block of `first` slots, then blocks of `length` to the end of the line.
Blocks cut_into_blocks(const SlotLine& line, int first, int length);

/// Colors each block with classes of its own: at most its length plus 1 on a bipartite graph, and
/// plus 2 on a simple one. Nothing if the terminator stops it or the blocks cannot hold the edges.
std::optional<Coloring> color_in_blocks(const Instance& instance, const Shape& shape,
                                        const Blocks& blocks, Terminator& terminator);

/// The best of greedy and block rounding, with the bound of the slot program.
///
/// It reports `rounding_guarantee` only after checking the cost against that bound. Cut short, it
/// reports no guarantee. Throws `too_large` and `library_failure`.
Outcome run_rounding(const Instance& instance, Terminator& terminator);

}  // namespace mec

#endif
