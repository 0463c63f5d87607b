#ifndef MEC_SOLVE_H
#define MEC_SOLVE_H

#include <mec/options.h>
#include <mec/result.h>
#include <mec/views.h>

namespace mec {

/// Splits the edges into matchings so that the sum of each one's heaviest weight is small.
///
/// `weights` has a finite value >= 0 for each edge, or is null for all 1. Parallel edges get
/// different colors; a loop occupies its vertex once. Memory is O(n + m), plus a bounded amount
/// for linear programs and branching. Every method honors `duplex`, `setup` and `balance`; only
/// `automatic`, `exact` and `greedy` honor the other rules.
///
/// Throws `Error`: `invalid_weights`; `invalid_argument` for an option that the method cannot
/// honor; `invalid_coloring` for a bad `start`; `wrong_graph`; `too_large`; and `infeasible`
/// or `undecided` for `max_colors` and `Rules::allowed`. Under rules, `infeasible` lists a few
/// edges that have no coloring even on their own.
Result max_edge_coloring(const EdgeView& graph, const WeightView& weights,
                         const Options& options = {});

/// Colors the edges with few colors: `max_edge_coloring` with all weights 1.
///
/// With maximum degree D and largest multiplicity u, `automatic` and `exact` take exactly D colors
/// on a bipartite multigraph (Koenig) and at most min(D + u, floor(3D/2)) on any other (Vizing,
/// Shannon), unless a time limit cuts them short.
Result edge_coloring(const EdgeView& graph, const Options& options = {});

}  // namespace mec

#endif
