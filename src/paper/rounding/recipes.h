// The colorings that the rounding makes of a set of deadlines.
//
// A *split* gives the first few classes to edges that relieve the fullest vertices, and leaves the
// other edges to first fit. It is good for early deadlines, and blocks are good for late ones. The
// recipes mix the two so that the weighted mean of their profiles is a straight line: 118/73 k on a
// bipartite graph, and 955/536 k below the horizon on a simple one. docs/rounding.md has the
// tables.
#ifndef MEC_PAPER_ROUNDING_RECIPES_H
#define MEC_PAPER_ROUNDING_RECIPES_H

#include <optional>
#include <vector>

#include "model/shape.h"
#include "paper/rounding/blocks.h"

namespace mec {

// Each split returns its edges in ascending order, or nothing if there is no such set.

/// At most `slots` edges at each vertex of a bipartite graph, such that for every k >= slots no
/// vertex has more than k - slots other edges with a deadline up to k. Feasible deadlines have
/// them.
std::optional<std::vector<EdgeId>> split_by_flow(const Instance& bipartite,
                                                 const std::vector<bool>& side,
                                                 const Deadlines& deadlines, int slots,
                                                 Terminator& terminator);

/// A matching of edges with deadlines below `horizon`, such that for every k below `horizon` no
/// vertex has more than k - 1 other edges with a deadline up to k. There is one if some coloring
/// keeps all deadlines below `horizon`. Also nothing if the terminator stops it.
std::optional<std::vector<EdgeId>> split_by_matching(const Instance& instance,
                                                     const Deadlines& deadlines, int horizon,
                                                     Terminator& terminator);

/// Colors `split`, which must be bipartite, with as many classes as its degree, and then all other
/// edges by first fit, heaviest first. Nothing if the terminator stops it.
///
/// After `split_by_flow` with a slots, the profile is a up to k = a, and then 2k - a - 1. After
/// `split_by_matching` it is 1, then 2k - 2, and 2k - 1 from the horizon on.
std::optional<Coloring> color_after_split(const Instance& instance,
                                          const std::vector<EdgeId>& split, Terminator& terminator);

struct Recipe {
    /// In the proof's mean. The method itself keeps the cheapest coloring.
    int multiplier = 0;
    /// A(a) has `split` = a, and no blocks.
    int split = 0;
    /// B(t, f) colors the edges with a deadline up to `prefix` = t by themselves, and the others
    /// in a block of `first_block` = f slots and then blocks of `block` slots.
    int prefix = 0;
    int first_block = 0;
    int block = 0;
};

std::vector<Recipe> rounding_recipes(bool bipartite);

/// A coloring with the recipe's profile, on a graph that is bipartite or simple; on any other, just
/// a coloring. Nothing if a split or the blocks fail, or the terminator stops it.
///
/// Throws `library_failure`.
std::optional<Coloring> color_by_recipe(const Instance& instance, const Shape& shape,
                                        const Deadlines& deadlines, const Recipe& recipe,
                                        FillBlocks* fill_blocks, Terminator& terminator);

}  // namespace mec

#endif
