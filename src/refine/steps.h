// The steps of refining a coloring, in the order in which they run.
#ifndef MEC_REFINE_STEPS_H
#define MEC_REFINE_STEPS_H

#include <vector>

#include "base/random.h"
#include "refine/refining.h"

namespace mec {

/// Nothing has a mate yet, and each edge is its own only piece.
Refining pose_refining(const EdgeView& graph, const WeightView& weights, const Instance& instance,
                       const Levels& levels, const Coloring& coloring,
                       const RefineOptions& options);

/// Gives the edges between each two vertices their mates. Where edges may turn, it turns as few as
/// it takes for each of the two to host half of them.
void pair_up(Refining& problem, Plan& plan);

/// The same classes, with hosts that have no more breaks. It stops at `fewest` of them.
Plan with_best_hosts(const Refining& problem, Plan plan, double fewest, Work budget, Random& random,
                     Terminator& terminator);

/// Of gaps, idle classes and breaks.
Values vertex_bounds(const Refining& problem);

/// Of the sum of the edges' ends times their priorities, if each edge holds its resources for its
/// price. It holds with or without rounds, and with splitting.
double completion_bound(const Instance& instance, const std::vector<double>& priorities,
                        Terminator& terminator);

/// A plan that is no worse than `start`, which must keep the rules and the ceiling. It ends early
/// for a measure that meets its bound. Without a time limit it does `effort` times its usual work.
Plan refined_plan(const Refining& problem, const Plan& start, const Values& bounds, double effort,
                  Terminator& terminator);

}  // namespace mec

#endif
