// Puts whole edges in blocks, by iterated relaxation of their shares in the blocks that they fit.
//
// Fix the shares that are 0 or 1. Drop the limit of each vertex in a block where at most its room
// plus one shares are left, since it can then overflow by one edge at most. Move to a vertex of
// what remains, and repeat. A share lies in two limits only, so by counting some step always
// applies; docs/rounding.md has the proof.
#ifndef MEC_PAPER_ROUNDING_BLOCK_ASSIGNMENT_H
#define MEC_PAPER_ROUNDING_BLOCK_ASSIGNMENT_H

#include <optional>
#include <vector>

#include "model/instance.h"
#include "paper/rounding/blocks.h"

namespace mec {

/// For each edge a block that it fits, such that a block of length s has degree at most s + 1,
/// which is counted in integers. Nothing if the blocks cannot hold the edges or the terminator
/// stops it.
///
/// Throws `library_failure`.
std::optional<std::vector<int>> assign_to_blocks(const Instance& instance, const Blocks& blocks,
                                                 Terminator& terminator);

}  // namespace mec

#endif
