// TREES (Bourgeois, Lucarelli, Milis and Paschos 2010).
//
// From the root down, a vertex gives its child edges, heaviest first, the first colors that its
// edge upward leaves free. So the i-th heaviest edge at a vertex lands in class i + 1 at the
// latest.
#ifndef MEC_PAPER_TREES_TREES_H
#define MEC_PAPER_TREES_TREES_H

#include "model/instance.h"
#include "model/outcome.h"
#include "paper/trees/rooting.h"

namespace mec {

/// The ratio of the better of TREES and greedy on a forest.
inline constexpr double trees_guarantee = 1.5;

/// Colors a forest with exactly max_degree() classes.
///
/// Class i weighs no more than class i - 1 of an optimal coloring. It always finishes. Time O(m).
Coloring color_forest(const Instance& forest, Terminator& terminator);

/// TREES on the edges from `first` on. The heavier edges keep what they have in `coloring`.
void color_light_edges(const Instance& forest, const Rooting& rooting, EdgeId first,
                       Coloring& coloring, Terminator& terminator);

/// The better of TREES and greedy, which is within 3/2. Throws `wrong_graph` unless on a forest.
Outcome run_trees(const Instance& instance, Terminator& terminator);

/// Roots a forest for `method`. On any other graph it throws `wrong_graph`, naming what fits.
Rooting require_forest(const Instance& instance, const char* method, Terminator& terminator);

}  // namespace mec

#endif
