// TREES (Bourgeois, Lucarelli, Milis and Paschos 2010).
//
// From the root down, a vertex gives its child edges, heaviest first, the first colors that its
// edge upward leaves free. So the i-th heaviest edge at a vertex lands in class i + 1 at the
// latest.
#ifndef MEC_PAPER_TREES_TREES_H
#define MEC_PAPER_TREES_TREES_H

#include <vector>

#include "model/instance.h"
#include "model/outcome.h"

namespace mec {

/// A forest hung from its roots, so that loops can do the work of recursion. It also serves any
/// subset of the edges: a vertex whose edge upward is left out is a root there.
struct Rooting {
    /// Every vertex, each after its parent. Some are missing if the graph has a cycle.
    std::vector<Vertex> top_down;
    /// The edge from each vertex to its parent; `none` at a root.
    std::vector<EdgeId> edge_above;
};

/// An end of the heaviest edge is a root. It always finishes. Time O(m).
Rooting root_forest(const Instance& forest, Terminator& terminator);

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
/// Once the terminator has stopped, it leaves TREES out if a lower bound shows greedy to be so.
Outcome run_trees(const Instance& instance, Terminator& terminator);

/// Roots a forest for `method`. On any other graph it throws `wrong_graph`, naming what fits.
Rooting require_forest(const Instance& instance, const char* method, Terminator& terminator);

}  // namespace mec

#endif
