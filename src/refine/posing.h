// From the caller's coloring and options to the problem of refining it.
#ifndef MEC_REFINE_POSING_H
#define MEC_REFINE_POSING_H

#include "refine/refining.h"

namespace mec {

/// `ids` has the caller's id of each edge of the instance, and `coloring` its class. Nothing has a
/// mate yet, and each edge is its own only piece.
Refining pose_refining(const EdgeView& graph, const WeightView& weights, const Instance& instance,
                       const Levels& levels, const std::vector<int>& ids, const Coloring& coloring,
                       const RefineOptions& options);

}  // namespace mec

#endif
