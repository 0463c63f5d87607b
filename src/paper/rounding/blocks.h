// The edges' deadlines among the slots, and blocks: runs of neighboring slots, within which the
// order of the slots is given up.
#ifndef MEC_PAPER_ROUNDING_BLOCKS_H
#define MEC_PAPER_ROUNDING_BLOCKS_H

#include <optional>
#include <vector>

#include "model/instance.h"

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
Blocks cut_into_blocks(const Deadlines& deadlines, int first, int length);

/// Gives each edge a block that it fits, such that a block of length s has degree at most s + 1.
/// Nothing if it fails or the terminator stops it. There are two ways.
using FillBlocks = std::optional<std::vector<int>>(const Instance&, const Blocks&, Terminator&);

/// The quick way: first fit, and evictions for the edges left over. It tries to keep every vertex
/// within the blocks' lengths, and allows one edge more only for what is still left then. That is a
/// lot of room, so it seldom fails, but nothing proves that. Memory O(m + blocks).
FillBlocks pack_into_blocks;

/// The way that succeeds on feasible deadlines: iterated relaxation of the edges' shares in the
/// blocks. Fix the shares that are 0 or 1. Drop the limit of each vertex in a block where at most
/// its room plus one shares are left, since it can then overflow by one edge at most. Move to a
/// vertex of what remains, and repeat. A share lies in two limits only, so by counting some step
/// always applies; docs/rounding.md has the proof. Throws `library_failure`.
FillBlocks assign_to_blocks;

}  // namespace mec

#endif
