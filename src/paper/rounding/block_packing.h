// The quick way to put whole edges in blocks: first fit, and evictions for the edges left over.
//
// It tries to keep every vertex within the blocks' lengths, and allows one edge more only for what
// is still left then. That spare edge is a lot of room, so it seldom fails. But nothing proves
// that; `assign_to_blocks` is the way that cannot fail.
#ifndef MEC_PAPER_ROUNDING_BLOCK_PACKING_H
#define MEC_PAPER_ROUNDING_BLOCK_PACKING_H

#include <optional>
#include <vector>

#include "model/instance.h"
#include "paper/rounding/blocks.h"

namespace mec {

/// For each edge a block that it fits, such that a block of length s has degree at most s + 1.
/// Nothing if it gives up or the terminator stops it. Memory O(m + blocks).
std::optional<std::vector<int>> pack_into_blocks(const Instance& instance, const Blocks& blocks,
                                                 Terminator& terminator);

}  // namespace mec

#endif
