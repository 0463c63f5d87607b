// The colorings that the rounding makes of a set of deadlines.
//
// A split is good for early deadlines, and blocks are good for late ones. The recipes mix the two
// so that the weighted mean of their profiles is a straight line: 118/73 k on a bipartite graph,
// and 955/536 k below the horizon on a simple one. docs/rounding.md has the tables.
#ifndef MEC_PAPER_ROUNDING_ROUNDING_RECIPES_H
#define MEC_PAPER_ROUNDING_ROUNDING_RECIPES_H

#include <optional>
#include <vector>

#include "model/shape.h"
#include "paper/rounding/blocks.h"

namespace mec {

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

enum class BlockMethod {
    packing,     ///< Quick, and may give up.
    relaxation,  ///< By linear programs. It succeeds on feasible deadlines.
};

/// A coloring with the recipe's profile, on a graph that is bipartite or simple; on any other, just
/// a coloring. Nothing if a split or the blocks fail, or the terminator stops it.
///
/// Throws `library_failure`.
std::optional<Coloring> color_by_recipe(const Instance& instance, const Shape& shape,
                                        const Deadlines& deadlines, const Recipe& recipe,
                                        BlockMethod method, Terminator& terminator);

}  // namespace mec

#endif
